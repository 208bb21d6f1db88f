/* Texts and lists of them: the fields of a line, the rows of a table, the values of JSON. */
#ifndef CANDIDATE_ITEM_H
#define CANDIDATE_ITEM_H

#include "candidate/text.h"

/* Of lists within each other. */
enum { CANDIDATE_MOST_DEPTH = 32 };

/* Zeros make an empty list. An item owns all that it points to. */
typedef struct candidate_item {
    char *key;  /* its name in its list, or NULL */
    char *text; /* NULL for a list */
    long line;
    slong count;
    struct candidate_item *items;
} candidate_item;

/* Leaves an empty list. */
void candidate_item_clear(candidate_item *item);

/* Each returns the new last item, which stays in place until the list next grows. */
candidate_item *candidate_add_list(candidate_item *list, long line);
candidate_item *candidate_add_text(candidate_item *list, const char *text, size_t length,
                                   long line);

/* Moves `item` to the end of the list, and leaves an empty list in its place. */
candidate_item *candidate_move(candidate_item *list, candidate_item *item);

/* Replaces a list of one item without a key by that item. */
void candidate_unwrap(candidate_item *list);

/* The text at a place in a list: empty past the end, and where a list stands. */
const char *candidate_field(const candidate_item *list, slong place);

/* The count of a list without the empty fields at its end, and without any of them. */
slong candidate_used(const candidate_item *list);
slong candidate_filled(const candidate_item *list);

#endif
