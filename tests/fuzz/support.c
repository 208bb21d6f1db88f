#include "tests/fuzz/fuzz.h"

#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);

/* Small edits seldom reach a limit, so one mutation in sixteen repeats a byte until its number
   has about 1,000 digits or its line about 4,096 bytes. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed)
{
    if (size == 0 || seed % 16 != 0)
        return LLVMFuzzerMutate(data, size, room);
    const size_t limit = seed / 16 % 4 == 0 ? 4096 : 1000;
    const size_t extra = limit - seed / 64 % 24;
    const size_t place = seed / 2048 % size;
    if (size + extra > room)
        return LLVMFuzzerMutate(data, size, room);
    memmove(data + place + extra, data + place, size - place);
    memset(data + place, data[place + extra], extra);
    return size + extra;
}

_Noreturn void fuzz_fail(const char *file, int line, const char *property)
{
    fprintf(stderr, "%s:%d: broken property: %s\n", file, line, property);
    abort();
}

FILE *fuzz_open(const void *data, size_t size)
{
    FILE *stream = size > 0 ? fmemopen((void *)data, size, "r") : fopen("/dev/null", "r");
    FUZZ_REQUIRE(stream != NULL);
    return stream;
}

void fuzz_text_open(fuzz_text *text)
{
    text->stream = open_memstream(&text->bytes, &text->size);
    FUZZ_REQUIRE(text->stream != NULL);
}

void fuzz_text_close(fuzz_text *text)
{
    FUZZ_REQUIRE(fclose(text->stream) == 0);
}

int fuzz_names_line(const char *text)
{
    char *rest = NULL;
    return strncmp(text, "input:", 6) == 0 && strtol(text + 6, &rest, 10) >= 1 &&
           strncmp(rest, ": ", 2) == 0 && rest[2] != '\0';
}
