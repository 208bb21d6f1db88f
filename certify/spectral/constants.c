#include "certify/spectral/constants.h"

_Static_assert((int)OVERLAP_CONSTANTS <= (int)CERTIFICATE_MOST_CONSTANTS,
               "a certificate holds them all");

const char *const spectral_keys[OVERLAP_CONSTANTS] = {"frequency", "fugacity", "alpha", "beta",
                                                      "radius"};

const char *spectral_rate_fault(const fmpq_t rate)
{
    if (fmpq_sgn(rate) <= 0 || fmpq_cmp_si(rate, 1) >= 0)
        return "the rate must be positive and below 1";
    return NULL;
}

const char *spectral_constant_fault(const certificate *cert, int index)
{
    const fmpq *value = cert->constants + index;
    const fmpq half = {1, 2};
    _Static_assert(LIMIT_FREQUENCY == 100, "the message below names the limit");
    switch (index) {
    case SPECTRAL_FREQUENCY:
        if (fmpq_cmp_si(value, LIMIT_FREQUENCY) > 0)
            return "the frequency is past the limit of 100";
        return fmpq_sgn(value) > 0 ? NULL : "the frequency must be positive";
    case OVERLAP_FUGACITY:
        return fmpq_sgn(value) > 0 ? NULL : "the fugacity must be positive";
    case OVERLAP_BETA:
        return fmpq_cmp(value, &half) >= 0 ? NULL : "beta must be at least 1/2";
    case OVERLAP_RADIUS:
        if (fmpq_cmp_si(value, 1) < 0 || fmpq_cmp_si(value, 2) > 0)
            return "the radius must lie in [1, 2]";
        return NULL;
    default:
        return NULL;
    }
}

void overlap_theta(fmpq_t theta, const certificate *cert)
{
    fmpq_add(theta, cert->constants + OVERLAP_ALPHA, cert->constants + OVERLAP_BETA);
    fmpq_mul(theta, theta, cert->density);
    fmpq_mul_2exp(theta, theta, (ulong)cert->dimension);
    fmpq_neg(theta, theta);
    fmpq_add_si(theta, theta, 1);
}
