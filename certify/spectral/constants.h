/* The constants of a witness. A gap has the first of them, and an overlap has all. */
#ifndef CERTIFY_SPECTRAL_CONSTANTS_H
#define CERTIFY_SPECTRAL_CONSTANTS_H

#include "certificates/format/certificate.h"

/* Indices into a certificate's constants, in the order of its lines. */
enum {
    SPECTRAL_FREQUENCY, /* omega_0 of Lemma S1 */
    OVERLAP_FUGACITY,   /* Lambda */
    OVERLAP_ALPHA,
    OVERLAP_BETA,
    OVERLAP_RADIUS, /* the s of the tangent in Lemma S2 */
    OVERLAP_CONSTANTS
};
enum { GAP_CONSTANTS = 1 };

/* Their keys in a certificate. */
extern const char *const spectral_keys[OVERLAP_CONSTANTS];

/* Each returns NULL for a value that the format and the lemmas allow, and else the rule broken. */
const char *spectral_rate_fault(const fmpq_t rate);
const char *spectral_constant_fault(const certificate *cert, int index);

/* theta = 1 - (alpha + beta) 2^D density, of (O3). */
void overlap_theta(fmpq_t theta, const certificate *cert);

#endif
