/* The birth-death chain of docs/spectral.md, Theorem B. The system's balls are its slots. */
#ifndef DYNAMICS_BIRTH_DEATH_H
#define DYNAMICS_BIRTH_DEATH_H

#include "dynamics/board.h"
#include "dynamics/system.h"

typedef struct {
    dyn_system *system;
    dyn_board board;
    uint32_t first_empty; /* the empty slots are a list, through their `next` */
    uint64_t slot_words;  /* this many of the 2^64 random words pick each slot */
    uint64_t steps;
    uint64_t births;
    uint64_t deaths;
} dyn_birth_death;

/* Empties the torus. Balls are to be born at `birth_rate`, which is positive, per unit of free
   volume, and each is to die at rate 1. Returns 0, or -1 for want of memory. Clearing is safe after
   either, and leaves the balls in the system. */
int dyn_birth_death_init(dyn_birth_death *chain, dyn_system *system, double birth_rate);
void dyn_birth_death_clear(dyn_birth_death *chain);

static inline int dyn_birth_death_is_full(const dyn_birth_death *chain)
{
    return chain->first_empty == DYN_NONE;
}

/* A step is an event of a clock of rate birth_rate + n. It empties one of the n slots, or proposes
   a birth at a uniform point. A run is the same however it is divided into calls. */
void dyn_birth_death_run(dyn_birth_death *chain, dyn_random *random, uint64_t steps);

/* The rough cost of a step in seconds, by a formula. */
double dyn_birth_death_step_seconds(const dyn_model *model);

#endif
