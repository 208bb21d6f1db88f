/* The lines above the table: titles, comments and the header, up to the first row. */
#ifndef CANDIDATE_PREAMBLE_H
#define CANDIDATE_PREAMBLE_H

#include "candidate/layout.h"

/* The most lines of text, other than comments, above a table or below it. */
enum { CANDIDATE_MOST_TITLES = 1000 };

/* Leaves the first row in in->text. Returns 0, or the line at fault with the cause. */
long candidate_find_table(candidate_layout *layout, candidate_lines *in, message *cause);

#endif
