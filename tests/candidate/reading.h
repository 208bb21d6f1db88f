/* Reading candidates from memory, and asserting what comes of it. */
#ifndef TESTS_CANDIDATE_READING_H
#define TESTS_CANDIDATE_READING_H

#include <criterion/criterion.h>
#include <string.h>

#include "candidate/candidate.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* The table that most tests spell in different ways. */
#define THREE_STEPS "1/2 1/4, 2 4/5, 4 1"

typedef struct {
    slong count;    /* -1 if refused */
    message rows;   /* "l d, l d", in fractions */
    message lines;  /* "2 3" */
    message notes;  /* "2: text\n3: text\n" */
    message remedy; /* "column 2" */
    message error;
} reading;

/* The file is called "t". Closes the stream. */
reading read_stream(shape_kind shape, FILE *stream);
reading read_bytes(shape_kind shape, const char *bytes, size_t size);

reading read_column(shape_kind shape, const char *text, const char *column);

void expect_rows(shape_kind shape, const char *text, const char *rows);
void expect_three_steps(const char *const *texts, size_t count);

/* The same values without their lengths, which a note must own up to. */
void expect_equal_steps(const char *const *texts, size_t count);

/* The message must start with "t:line: " and contain `cause`. */
void expect_error(const reading *result, long line, const char *cause, const char *label);

typedef struct {
    const char *text;
    long line;
    const char *cause;
} refusal;

void expect_refusals(shape_kind shape, const refusal *cases, size_t count);

#endif
