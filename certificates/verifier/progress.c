#include "progress.h"

#include <stdio.h>
#include <unistd.h>
#include "margin.h"

enum { QUIET_SECONDS = 2 };

static double cost(const certificate *c, place where)
{
    if (c->claim == GRID_LIMIT)
        return (double)(c->cells - where.cell + 1);
    const size_t first = first_cell_that_counts(c, c->nodes[where.cell].l);
    const size_t cells = first < where.cell ? where.cell - first + 1 : 1;
    return (double)cells * (double)(1UL << where.depth);
}

progress_meter start_progress(const checklist *list)
{
    progress_meter meter = {.c = list->c, .start = time(NULL)};
    meter.last_shown = meter.start + QUIET_SECONDS;
    for (size_t i = 0; i < list->count; i++)
        meter.all += cost(list->c, list->entries[i].where);
    return meter;
}

void advance_progress(progress_meter *meter, place finished)
{
    meter->done += cost(meter->c, finished);
    const time_t now = time(NULL);
    if (now <= meter->last_shown || !isatty(STDERR_FILENO))
        return;
    const double seconds_left = difftime(now, meter->start) * (meter->all / meter->done - 1);
    fprintf(stderr, "\rdepth %lu: %.0f%%, about %.0f s left\033[K", finished.depth,
            100 * meter->done / meter->all, seconds_left);
    meter->last_shown = now;
    meter->shown = true;
}

void end_progress(const progress_meter *meter)
{
    if (meter->shown)
        fputs("\r\033[K", stderr);
}
