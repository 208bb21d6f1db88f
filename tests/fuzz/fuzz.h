/* What the libFuzzer targets share. A broken property aborts, and libFuzzer keeps the input. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define FUZZ_REQUIRE(property) ((property) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #property))
_Noreturn void fuzz_fail(const char *file, int line, const char *property);

/* A stream that yields these bytes, which must outlive it. */
FILE *fuzz_open(const void *data, size_t size);

/* Text that is written to `stream`. After fuzz_text_close, the caller frees `bytes`. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} fuzz_text;

void fuzz_text_open(fuzz_text *text);
void fuzz_text_close(fuzz_text *text);

/* Does the message have the form "input:line: cause"? */
int fuzz_names_line(const char *text);

/* Has the verifier's parser read the bytes. If it accepts them, writes the claim, the
   dimension, the density, the rate and the witness to `out`, all numbers as fractions. */
int fuzz_verifier_describe(FILE *out, const uint8_t *data, size_t size);

#endif
