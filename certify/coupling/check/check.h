/* Deciding the coupling's claims. */
#ifndef CERTIFY_COUPLING_CHECK_CHECK_H
#define CERTIFY_COUPLING_CHECK_CHECK_H

#include "certify/common/claim.h"

/* The first line whose value is outside [0, 1] or falls, as a metric's and a minorant's must not;
   else -1. */
slong check_first_bad_value(const certificate *cert);

/* For check_certificate. A refutation whose witness fails is undecided, not false. */
void contraction_check(finding *found, const certificate *cert);
void grid_limit_check(finding *found, const certificate *cert);
void ceiling_check(finding *found, const certificate *cert);

/* Encloses the least k with which the certificate's metric contracts, whatever density it states.
   The aim is upper - lower <= tolerance * (1 + lower). Returns 0 if no k will do. */
int check_least_k(fmpq_t lower, fmpq_t upper, const certificate *cert, double tolerance);

/* Sets the density to the highest that the metric supports at the stated rate, and checks it. */
verdict_kind check_highest_density(finding *found, certificate *cert);

#endif
