/* Which columns of a sheet are l and d. */
#ifndef CANDIDATE_COLUMNS_H
#define CANDIDATE_COLUMNS_H

#include "candidate/sheet.h"

enum { CANDIDATE_NO_COLUMN = -1 };

typedef struct {
    slong length; /* CANDIDATE_NO_COLUMN for d alone */
    slong value;
    slong index; /* the column of row numbers, or CANDIDATE_NO_COLUMN */
    int named;   /* a name tells which is which */
} candidate_columns;

/* `choice` is the user's name or number for d, or NULL. Notes what it assumes in `source`. */
long candidate_choose_columns(candidate_columns *columns, candidate_source *source,
                              const candidate_sheet *sheet, const char *choice, message *cause);

#endif
