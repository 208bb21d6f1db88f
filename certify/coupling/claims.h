/* The claims about Hayes and Moore's coupling (docs/proof.md). Each has a table as its witness. */
#ifndef CERTIFY_COUPLING_CLAIMS_H
#define CERTIFY_COUPLING_CLAIMS_H

#include "certify/common/claim.h"

extern const claim_kind claim_contraction; /* a metric that contracts */
extern const claim_kind claim_grid_limit; /* multipliers that rule out the step metrics on a grid */
extern const claim_kind claim_ceiling;    /* a minorant that rules out all metrics */

#endif
