/* A metric d in doubles. */
#ifndef DYNAMICS_METRIC_H
#define DYNAMICS_METRIC_H

#include <stddef.h>

/* A step metric has values[i] on (lengths[i - 1], lengths[i]]. A linear one has it at lengths[i],
   and lengths[0] = 0. Either is 1 beyond the last length. */
typedef struct {
    int linear;
    size_t count;
    double *lengths;
    double *values;
} dyn_metric;

/* Returns 0, or -1 for want of memory. The caller fills the two arrays. */
int dyn_metric_init(dyn_metric *metric, int linear, size_t count);
void dyn_metric_clear(dyn_metric *metric);

/* The first i with lengths[i] >= length, or `count` if there is none. */
size_t dyn_metric_cell(const dyn_metric *metric, double length);

/* The left end of the cell that ends at lengths[cell]. */
double dyn_metric_cell_start(const dyn_metric *metric, size_t cell);

/* d(length); at 0, the limit from the right. */
double dyn_metric_at(const dyn_metric *metric, double length);

#endif
