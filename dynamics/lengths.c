#include "dynamics/lengths.h"

#include <math.h>

#include "dynamics/surroundings.h"

static size_t insert(double *lengths, size_t count, double length)
{
    for (size_t i = 0; i < count; i++)
        if (lengths[i] == length)
            return count;
    size_t place = count;
    for (; place > 0 && lengths[place - 1] > length; place--)
        lengths[place] = lengths[place - 1];
    lengths[place] = length;
    return count + 1;
}

size_t dyn_default_lengths(double lengths[DYN_MOST_DEFAULT_LENGTHS], const dyn_metric *metric)
{
    static const double ends[] = {0.125, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 3, 4};
    static const double insides[] = {0.375, 0.875, 1.375, 1.875, 2.25, 2.625, 3.5};
    const double near = 1.0 / 16, ramp = 1.0 / 1024;
    size_t count = 0;
    for (size_t i = 0; i < sizeof ends / sizeof *ends; i++) {
        /* A very narrow cell may be a steep ramp, whose tight end is its foot. */
        const size_t cell = dyn_metric_cell(metric, ends[i]);
        const double start = dyn_metric_cell_start(metric, cell), end = metric->lengths[cell];
        count = insert(lengths, count, end - start < ramp ? start : end);
    }
    for (size_t i = 0; i < sizeof insides / sizeof *insides; i++) {
        /* The middle of the cell, or of the part of a wide cell that is near the aim. */
        const size_t cell = dyn_metric_cell(metric, insides[i]);
        const double from = fmax(dyn_metric_cell_start(metric, cell), insides[i] - near);
        const double to = fmin(metric->lengths[cell], insides[i] + near);
        count = insert(lengths, count, (from + to) / 2);
    }
    count = insert(lengths, count, 4.25);
    return insert(lengths, count, DYN_LONGEST_LENGTH);
}
