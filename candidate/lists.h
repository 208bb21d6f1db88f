/* Files that hold lists. Each parser adds the values at the top of the file to `root`, and returns
   whether the text is of its kind. If not, it adds nothing. */
#ifndef CANDIDATE_LISTS_H
#define CANDIDATE_LISTS_H

#include "candidate/item.h"

/* JSON, or one JSON value after another. */
int candidate_parse_json(candidate_item *root, const char *text);

/* Lists as Python, Julia and Mathematica spell them, with any names given to them. For lists that
   are damaged it returns 0, and sets *fault to the line and `cause` to the reason. */
int candidate_parse_literals(candidate_item *root, const char *text, long *fault, message *cause);

#endif
