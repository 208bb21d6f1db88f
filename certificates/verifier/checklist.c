#include "checklist.h"

#include "allocate.h"

checklist new_checklist(const certificate *c, size_t capacity)
{
    return (checklist){.c = c, .count = 0, .entries = allocate(capacity, sizeof(finding))};
}

void free_checklist(checklist *list)
{
    free(list->entries);
}

void add_place(checklist *list, place where)
{
    list->entries[list->count] = (finding){.outcome = UNCHECKED, .where = where};
    list->count++;
}

finding all_entries(const checklist *list)
{
    finding verdict = nothing_to_check();
    for (size_t i = 0; i < list->count; i++)
        verdict = both(verdict, list->entries[i]);
    return verdict;
}

void check_entry(checklist *list, size_t i, place_check *check, const void *subject,
                 ladder *precisions)
{
    const place where = list->entries[i].where;
    list->entries[i] = check(subject, where, precisions);
    list->entries[i].where = where;
}
