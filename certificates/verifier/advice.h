/* What to try after a common mistake. */
#ifndef VERIFY_ADVICE_H
#define VERIFY_ADVICE_H

#include "lines.h"

/* For a refused file. The advice is empty if there is none. */
void advise_on_file(char *out, size_t size, const char *path, const reader *r);

/* For text such as 15% or 0,15, writes "; write 0.15". For other text, writes nothing. */
void advise_on_number(FILE *out, const char *text);

#endif
