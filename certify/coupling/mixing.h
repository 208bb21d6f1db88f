/* From a proved metric to a number of steps (docs/proof.md, the Theorem and Lemma 9). */
#ifndef CERTIFY_COUPLING_MIXING_H
#define CERTIFY_COUPLING_MIXING_H

#include "certificates/format/certificate.h"

/* A proved lower bound, close to the best, on the rate of the certificate's metric at `density`.
   The certificate must have been proved. Returns 0 if no positive rate is proved there. */
int mixing_best_rate(fmpq_t rate, const certificate *cert, const fmpq_t density);

/* Whether that many disks at that density have 8r <= 1, as the theorem asks. */
int mixing_torus_is_large_enough(slong dimension, slong disks, const fmpq_t density);

/* Steps enough to come within `distance` (in (0, 1)) of uniform, in total variation, given that
   the metric contracts at `density` with `rate`. */
void mixing_steps(fmpz_t steps, const certificate *cert, const fmpq_t density, const fmpq_t rate,
                  slong disks, const fmpq_t distance);

#endif
