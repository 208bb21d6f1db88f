/* Two configurations that differ in one ball, and the coupling of docs/proof.md on them. */
#ifndef DYNAMICS_PAIR_H
#define DYNAMICS_PAIR_H

#include "dynamics/metric.h"
#include "dynamics/system.h"

typedef struct {
    dyn_system first;
    dyn_system second;
    uint32_t differing; /* at x in the first and at y in the second */
    double length;      /* from x to y, in radii: kept as given, since d may jump there */
} dyn_pair;

/* Starts with two copies. Returns 0, or -1 for want of memory; either way it is to be cleared. */
int dyn_pair_init(dyn_pair *pair, const dyn_system *system);
void dyn_pair_clear(dyn_pair *pair);

/* Takes the coupled step in which the first chain proposes `point` for `ball`, returns the change
   in distance, and puts both configurations back. The distance is that of the best pairing of
   the balls that differ, which is at least the shortest path's. */
double dyn_pair_step(dyn_pair *pair, const dyn_metric *metric, uint32_t ball, const double *point);

#endif
