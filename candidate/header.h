/* Recognising a line that names the columns. */
#ifndef CANDIDATE_HEADER_H
#define CANDIDATE_HEADER_H

#include "candidate/fields.h"

typedef enum { COLUMN_UNNAMED, COLUMN_OTHER, COLUMN_LENGTH, COLUMN_VALUE } candidate_role;

typedef enum {
    HEADER_NONE,
    HEADER_HALF, /* two names, of which one is known */
    HEADER_FULL  /* both l and d are named */
} candidate_header_kind;

typedef struct {
    candidate_header_kind kind;
    char separator;
    int count;           /* without unnamed columns at the end */
    char objection[256]; /* why no table can be read under these names, or empty */
    unsigned char roles[CANDIDATE_LINE_SIZE];
} candidate_header;

void candidate_header_parse(candidate_header *header, const char *line);

#endif
