/* What the reader has to say. Its stages return 0, or the line at fault with the cause. */
#ifndef CANDIDATE_REMARKS_H
#define CANDIDATE_REMARKS_H

#include "candidate/candidate.h"

/* Returns `line`, so that a failure is one statement. */
long candidate_fault(message *cause, long line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

void candidate_add_note(candidate_source *source, long line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

void candidate_set_remedy(candidate_source *source, const char *option, const char *value);

/* The start of a text, cut between characters, to quote in a message. */
typedef struct {
    char text[48];
} candidate_excerpt;
candidate_excerpt candidate_quote(const char *text);

#endif
