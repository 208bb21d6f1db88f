/* From a proved gap or overlap to numbers of steps (docs/spectral.md, Lemma S7 and Theorem B).
   They are rounded up, and hold for any positive number of disks with 8r <= 1. `distance` is the
   total variation distance from uniform, in (0, 1). */
#ifndef CERTIFY_SPECTRAL_STEPS_H
#define CERTIFY_SPECTRAL_STEPS_H

#include "certificates/format/certificate.h"

/* t0 + t1, for the single-disk chain from a valid start. */
void gap_steps(fmpz_t steps, const certificate *cert, slong disks, const fmpq_t distance);

/* When to look at the birth-death chain. Times are multiplied by the rate of its clock, lambda + n,
   so each is the mean number of steps in that time. */
typedef struct {
    fmpq_t birth_rate; /* lambda */
    fmpz_t first;      /* tau */
    fmpz_t between;    /* tau' */
} look_schedule;

void look_schedule_init(look_schedule *looks);
void look_schedule_clear(look_schedule *looks);

/* Sets the schedule, and a bound on the mean number of steps until a look finds all the disks. */
void overlap_steps(fmpz_t steps, look_schedule *looks, const certificate *cert, slong disks,
                   const fmpq_t distance);

#endif
