/* The claims about a spectral gap (docs/spectral.md). Each has a few constants as its witness. */
#ifndef CERTIFY_SPECTRAL_CLAIMS_H
#define CERTIFY_SPECTRAL_CLAIMS_H

#include "certify/common/claim.h"

extern const claim_kind claim_gap;     /* k >= m, for the single-disk chain */
extern const claim_kind claim_overlap; /* (O1) to (O3), for the birth-death chain */

#endif
