#include "dynamics/metric.h"

#include <stdlib.h>

int dyn_metric_init(dyn_metric *metric, int linear, size_t count)
{
    *metric =
        (dyn_metric){linear, count, calloc(count, sizeof(double)), calloc(count, sizeof(double))};
    return metric->lengths != NULL && metric->values != NULL ? 0 : -1;
}

void dyn_metric_clear(dyn_metric *metric)
{
    free(metric->lengths);
    free(metric->values);
}

size_t dyn_metric_cell(const dyn_metric *metric, double length)
{
    size_t low = 0;
    size_t high = metric->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (metric->lengths[middle] < length)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double dyn_metric_cell_start(const dyn_metric *metric, size_t cell)
{
    return cell == 0 ? 0 : metric->lengths[cell - 1];
}

double dyn_metric_at(const dyn_metric *metric, double length)
{
    const size_t cell = dyn_metric_cell(metric, length);
    if (cell == metric->count)
        return 1;
    if (!metric->linear || cell == 0)
        return metric->values[cell];
    const double start = metric->lengths[cell - 1];
    const double share = (length - start) / (metric->lengths[cell] - start);
    return metric->values[cell - 1] + share * (metric->values[cell] - metric->values[cell - 1]);
}
