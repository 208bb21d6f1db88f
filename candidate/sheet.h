/* Fields in rows and columns: what every form of file comes down to. */
#ifndef CANDIDATE_SHEET_H
#define CANDIDATE_SHEET_H

#include "candidate/item.h"

/* Zeros make an empty sheet. The caller clears its rows. */
typedef struct {
    candidate_item rows; /* as they stand in the file, with any header */
    char separator;
    int by_lines;   /* each row is a line of the file */
    int across;     /* the file's rows are the table's columns */
    int has_header; /* these two are of the file at first, and of the table once it is oriented */
    int has_labels;
    slong top;           /* the rows of the oriented table that stand above its numbers */
    slong width, height; /* of those numbers */
} candidate_sheet;

/* The two ways to fill a sheet: from lines of fields, and from lists. */
long candidate_sheet_from_lines(candidate_sheet *sheet, const char *text, message *cause);
long candidate_sheet_from_lists(candidate_sheet *sheet, candidate_item *lists, message *cause);

/* Decides which way the table runs, unless `across` is already set, and measures it. */
void candidate_sheet_orient(candidate_sheet *sheet);

/* The oriented table. Row -1 is the header. A text is empty where the file has none. */
const char *candidate_sheet_text(const candidate_sheet *sheet, slong row, slong column);
long candidate_sheet_line(const candidate_sheet *sheet, slong row, slong column);

/* The number in a field, roughly, or NaN. */
double candidate_sheet_estimate(const candidate_sheet *sheet, slong row, slong column);

/* A number in the header is no name. */
const char *candidate_sheet_name(const candidate_sheet *sheet, slong column);

#endif
