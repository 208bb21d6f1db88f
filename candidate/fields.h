/* The fields of a line, and the numbers in them. */
#ifndef CANDIDATE_FIELDS_H
#define CANDIDATE_FIELDS_H

#include "certificates/format/number.h"
#include "candidate/lines.h"

/* In the order in which they are tried. The space stands for any run of spaces and tabs. */
#define CANDIDATE_SEPARATORS ";,\t| "

typedef struct {
    int count;
    int used; /* the count without the empty fields at the end */
    size_t size;
    unsigned short starts[CANDIDATE_LINE_SIZE];
    char text[CANDIDATE_LINE_SIZE];
} candidate_fields;

/* Removes quotes and the blanks around each field. Returns -1 if a quote is left open. */
int candidate_split(candidate_fields *fields, const char *line, char separator);

/* Empty past the last field. */
const char *candidate_field(const candidate_fields *fields, int column);

/* number_parse, with decimal commas and Fortran's exponents. */
const char *candidate_number(fmpq_t value, const char *field, char separator);
int candidate_is_number(const char *field, char separator);

/* The start of a text, cut between characters, to quote in a message. */
typedef struct {
    char text[48];
} candidate_excerpt;
candidate_excerpt candidate_quote(const char *text);

#endif
