/* A list of places to check, with what was found at each. */
#ifndef VERIFY_CHECKLIST_H
#define VERIFY_CHECKLIST_H

#include "certificate.h"
#include "decide.h"

typedef struct {
    const certificate *c;
    size_t count;
    finding *entries; /* each has its place, and is UNCHECKED at first */
} checklist;

checklist new_checklist(const certificate *c, size_t capacity);
void free_checklist(checklist *list);
void add_place(checklist *list, place where);

/* Holds if every entry does. Otherwise it is the first that does not. */
finding all_entries(const checklist *list);

/* Sets entry i to what `check` finds at its place. */
typedef finding place_check(const void *subject, place where, ladder *precisions);
void check_entry(checklist *list, size_t i, place_check *check, const void *subject,
                 ladder *precisions);

#endif
