/* Lemmas S1 and S2 of docs/spectral.md, as rational bounds. The constants must be allowed ones. */
#ifndef CERTIFY_SPECTRAL_LEMMAS_H
#define CERTIFY_SPECTRAL_LEMMAS_H

#include "certify/spectral/constants.h"

/* Lemma S1: -Phi(omega) <= m, for every omega. */
void dip_lower_bound(fmpq_t bound, const fmpq_t omega, slong dimension, slong prec);

/* Lemma S1: m <= sqrt(Phi^2 + Phi'^2) at omega > 0. Returns 0, and no bound, unless Phi is proved
   to fall all the way from 0 to omega. */
int dip_upper_bound(fmpq_t bound, const fmpq_t omega, slong dimension, slong prec);

/* Lemma S2: bounds on the greatest value over [0, 1] of U, the right side of (O2). The lower is U
   at 0 or at the certificate's radius, and the upper the top of the tangent there. */
void occupancy_bounds(fmpq_t lower, fmpq_t upper, const certificate *cert, slong prec);

#endif
