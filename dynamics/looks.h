/* The stopping rule of docs/spectral.md, Theorem B: the birth-death chain is looked at, at fixed
   times, until a look finds n balls. To stop as soon as there are n would bias the sample. */
#ifndef DYNAMICS_LOOKS_H
#define DYNAMICS_LOOKS_H

#include "dynamics/birth_death.h"

/* Times are in ticks of 1 / (birth_rate + n), so a tick has one step on average. */
typedef struct {
    uint64_t until_next;
    uint64_t between; /* positive */
    uint64_t taken;
} dyn_looks;

static inline dyn_looks dyn_looks_start(uint64_t first, uint64_t between)
{
    return (dyn_looks){.until_next = first, .between = between};
}

/* Runs the chain for about that many ticks, or to a look that finds n balls: then it returns 1, and
   the sample is in the chain's system. A run is the same however it is divided into calls. */
int dyn_looks_advance(dyn_looks *looks, dyn_birth_death *chain, dyn_random *random, uint64_t ticks);

#endif
