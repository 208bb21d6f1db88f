/* The lengths at which the coupling is measured unless the user chooses. */
#ifndef DYNAMICS_LENGTHS_H
#define DYNAMICS_LENGTHS_H

#include "dynamics/metric.h"

enum { DYN_MOST_DEFAULT_LENGTHS = 32 };

/* Right ends of cells, where a step metric is tightest, points inside cells, and points beyond 4,
   in rising order. Returns their number. */
size_t dyn_default_lengths(double lengths[DYN_MOST_DEFAULT_LENGTHS], const dyn_metric *metric);

#endif
