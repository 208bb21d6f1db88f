/* The mean change in distance over one coupled step, measured by conditional sampling. */
#ifndef DYNAMICS_DRIFT_H
#define DYNAMICS_DRIFT_H

#include "dynamics/surroundings.h"

/* Only two kinds of step change the distance: the differing ball is picked, or a shared ball is
   proposed a point in the zone of y. A trial draws a pair and takes one step of each kind;
   its value is the sum of the two changes, each times the probability of its kind. */
typedef struct {
    dyn_surroundings surroundings;
    double length;
    double distance; /* d(length) */
    uint64_t trials;
    double mean;
    double squares; /* of the deviations from the mean, summed */
    double range;   /* every trial's value lies in an interval this long */
} dyn_drift;

dyn_drift dyn_drift_start(const dyn_model *model, const dyn_metric *metric,
                          dyn_surroundings surroundings, double length);

/* Adds trials. The pair must come from a system built for the drift's surroundings. */
void dyn_drift_measure(dyn_drift *drift, dyn_pair *pair, const dyn_metric *metric,
                       dyn_random *random, uint64_t trials);

/* The standard error of the mean, after two trials or more. */
double dyn_drift_error(const dyn_drift *drift);

/* The mean exceeds its expectation by more than this with probability at most `risk`. */
double dyn_drift_allowance(const dyn_drift *drift, double risk);

#endif
