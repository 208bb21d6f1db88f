/* What the names of columns mean, and recognising a line of them. */
#ifndef CANDIDATE_HEADER_H
#define CANDIDATE_HEADER_H

#include "candidate/fields.h"

/* From COLUMN_WITNESS on, the name is one that only a table of ours would have. */
typedef enum {
    COLUMN_UNNAMED,
    COLUMN_OTHER,
    COLUMN_INDEX,   /* "i", "row" */
    COLUMN_WITNESS, /* what `hdcert export` calls the values of a refutation */
    COLUMN_VARIANT, /* "d_old" */
    COLUMN_LENGTH,
    COLUMN_VALUE
} candidate_role;

candidate_role candidate_role_of(const char *name);

/* Is its role COLUMN_WITNESS or a later one? */
int candidate_is_our_name(const char *name);

/* Does the name give l or d in a unit that is not ours? */
int candidate_is_foreign(const char *name);

/* L and D may be l and d, but are also the count of cells and the dimension. */
int candidate_may_be_setting(const char *name);

/* From the weakest evidence that a line is a header to the strongest. */
typedef enum {
    HEADER_NONE,
    HEADER_WORD,  /* one name */
    HEADER_NAMES, /* several */
    HEADER_HALF,  /* two, of which one is that of l or of d */
    HEADER_FULL   /* both l and d are named */
} candidate_header_kind;

typedef struct {
    candidate_header_kind kind;
    char separator;
    candidate_item names; /* the caller clears them */
} candidate_header;

candidate_header candidate_header_parse(const char *line, long number);

#endif
