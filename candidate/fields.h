/* The fields of a line. */
#ifndef CANDIDATE_FIELDS_H
#define CANDIDATE_FIELDS_H

#include "candidate/item.h"

/* In the order in which they are tried. The space stands for any run of spaces and tabs. */
#define CANDIDATE_SEPARATORS ";,\t| "

/* Replaces the list with the fields of `line`, without their quotes and the blanks around them.
   Returns -1 if a quote is left open. */
int candidate_split(candidate_item *fields, const candidate_item *line, char separator);

#endif
