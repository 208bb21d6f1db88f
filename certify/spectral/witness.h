/* The best constants, and how far they reach. These are guesses that decide nothing. They are made
   in Arb and in rationals, so they are the same on every machine. */
#ifndef CERTIFY_SPECTRAL_WITNESS_H
#define CERTIFY_SPECTRAL_WITNESS_H

#include "certify/spectral/constants.h"

/* The best constants for the certificate's dimension and its rate in [0, 1), to `digits`
   significant digits. For an overlap, that is the greatest fugacity and the least alpha + beta. */
void gap_set_witness(certificate *cert, slong digits);
void overlap_set_witness(certificate *cert, slong digits);

/* The highest density at a rate in [0, 1), with a relative error of about 2^-bits. */
void gap_highest_density(fmpq_t density, slong dimension, const fmpq_t rate, slong bits);
void overlap_highest_density(fmpq_t density, slong dimension, const fmpq_t rate, slong bits);

/* The highest rate at a density, with an error of about 2^-bits. It is negative out of reach. */
void gap_highest_rate(fmpq_t rate, slong dimension, const fmpq_t density, slong bits);
void overlap_highest_rate(fmpq_t rate, slong dimension, const fmpq_t density, slong bits);

#endif
