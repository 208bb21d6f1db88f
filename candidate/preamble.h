/* The lines above the table: titles, comments and the header, up to the first row. */
#ifndef CANDIDATE_PREAMBLE_H
#define CANDIDATE_PREAMBLE_H

#include "candidate/header.h"

typedef struct {
    slong first;             /* the place of the first row among the lines, or -1 */
    candidate_header header; /* the caller clears its names */
    int is_binding;          /* the header cannot be a sentence, so the rows must fit it */
    char separator;          /* as Excel's "sep=;" gives it, or NUL */
} candidate_preamble;

candidate_preamble candidate_read_preamble(const candidate_item *lines);

#endif
