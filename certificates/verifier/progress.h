/* A line of progress on standard error, if that is a terminal and the work lasts. */
#ifndef VERIFY_PROGRESS_H
#define VERIFY_PROGRESS_H

#include <time.h>
#include "checklist.h"

typedef struct {
    const certificate *c;
    double done, all; /* roughly, numbers of volumes */
    time_t start, last_shown;
    bool shown;
} progress_meter;

progress_meter start_progress(const checklist *list);
void advance_progress(progress_meter *meter, place finished);
void end_progress(const progress_meter *meter);

#endif
