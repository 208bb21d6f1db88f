/* From bytes in any usual encoding to plain UTF-8. */
#ifndef CANDIDATE_TEXT_H
#define CANDIDATE_TEXT_H

#include "candidate/remarks.h"

/* Reads the whole stream as UTF-8 whose lines end in '\n'. Free *text with flint_free. */
long candidate_load(char **text, FILE *stream, message *cause);

/* Gives typographic spaces, dashes and quotes their ASCII forms, and leaves no control characters
   but the tab and the newline. */
void candidate_make_plain(char *text);

/* The start of the next line, or the end of the text. */
const char *candidate_next_line(const char *line);

/* A copy of some bytes, to be freed with flint_free. */
char *candidate_copy(const char *text, size_t length);

/* Is the character, other than NUL, in the set? */
int candidate_is_in(char c, const char *set);

/* Is the word, in either case, in a list of lower-case words that each stand between spaces? */
int candidate_is_listed(const char *list, const char *word, size_t length);

#endif
