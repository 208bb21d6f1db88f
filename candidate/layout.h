/* Where l and d stand in a row. The first row settles it, and every other row must agree. */
#ifndef CANDIDATE_LAYOUT_H
#define CANDIDATE_LAYOUT_H

#include "candidate/header.h"

typedef enum {
    INDEX_NONE,
    INDEX_LABELS,   /* under an empty name: anything */
    INDEX_INTEGERS, /* the header is one name short, as R's write.table leaves it */
    INDEX_COUNTING  /* there is no header: 0, 1, 2, ... or 1, 2, 3, ... */
} candidate_index;

typedef struct {
    char separator;
    int named; /* by a header */
    int count;
    int exact_count; /* of fields, empty ones too, where further columns could hide a shift; or 0 */
    candidate_index index;
    slong first_index;
    unsigned char roles[CANDIDATE_LINE_SIZE + 1];
} candidate_layout;

/* The layout that `header` gives to a table whose first row is `line`. */
void candidate_layout_named(candidate_layout *layout, const candidate_header *header,
                            const char *line, char separator);

/* The layout of a table without a header. Returns how many fields of `line` are numbers. */
int candidate_layout_unnamed(candidate_layout *layout, const char *line, char separator);

/* Reads the row numbered `row`, from 0. Returns 0, or -1 with the cause. */
int candidate_layout_read(fmpq_t length, fmpq_t value, const candidate_layout *layout,
                          const char *line, slong row, message *cause);

#endif
