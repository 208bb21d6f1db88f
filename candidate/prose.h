/* Telling the lines that may be skipped from rows, even from rows with a typo. */
#ifndef CANDIDATE_PROSE_H
#define CANDIDATE_PROSE_H

/* Nothing but separators, a rule such as ------, or a Markdown fence. */
int candidate_is_empty(const char *line);

/* Of the empty lines, one with separators or quotes: a row whose values are all missing. */
int candidate_holds_empty_values(const char *line);

/* What follows the mark of a comment line, or NULL for any other line. */
const char *candidate_comment(const char *line);

/* An empty line or a comment. */
int candidate_is_skipped(const char *line);

/* Cuts a comment from the end of a line. */
void candidate_cut_comment(char *line);

/* Is a number the first thing on the line? */
int candidate_starts_like_row(const char *line);

/* Words that cannot be a damaged row of two numbers. In doubt, a line is not a title. */
int candidate_is_title(const char *line);

/* A line that may stand between a header and the rows: any digits in it are within brackets. */
int candidate_is_subtitle(const char *line);

#endif
