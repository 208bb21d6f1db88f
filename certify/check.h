/* Deciding the claim that a certificate makes. */
#ifndef CERTIFY_CHECK_H
#define CERTIFY_CHECK_H

#include "certify/finding.h"

/* The first line whose value is negative or, multipliers aside, is above 1 or falls; else -1. */
slong check_first_bad_value(const certificate *cert);

/* Any of the three claims. A refutation whose witness fails is undecided, not false. */
verdict_kind check_certificate(finding *found, const certificate *cert);

/* Encloses the least k with which the certificate's metric contracts, whatever density it states.
   The aim is upper - lower <= tolerance * (1 + lower). Returns 0 if no k will do. */
int check_least_k(fmpq_t lower, fmpq_t upper, const certificate *cert, double tolerance);

/* Sets the density to the highest that the metric supports at the stated rate, and checks it. */
verdict_kind check_highest_density(finding *found, certificate *cert);

#endif
