/* Small certificates for the verifier's tests. */
#ifndef TESTS_VERIFIER_SAMPLES_H
#define TESTS_VERIFIER_SAMPLES_H

#include <stddef.h>
#include "tests/support/shell.h"

typedef enum { STEP, LINEAR, GRID_LIMIT, CEILING } sample_kind;

/* Writes a certificate whose data lines are `lines`. A ceiling ignores the rate. */
void write_certificate(const char *path, sample_kind kind, int dimension, const char *density,
                       const char *rate, const char *lines);

/* Writes the examples of docs/format.md, as step, linear, grid, ceiling, gap and overlap. */
void write_examples(void);

/* Writes the file c, runs the verifier on it, and demands an exit code and a piece of text. */
shell_result expect_verdict(int status, const char *text, sample_kind kind, int dimension,
                            const char *density, const char *rate, const char *lines);

/* Data lines for `count` points. The text lasts until the next call. */
const char *data_lines(const double *l, const double *value, size_t count);

#endif
