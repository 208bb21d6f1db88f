/* Deciding the two claims, for check_certificate. The margin of a proof is the least slack in any
   of its inequalities. */
#ifndef CERTIFY_SPECTRAL_CHECK_H
#define CERTIFY_SPECTRAL_CHECK_H

#include "certify/common/claim.h"

void gap_check(finding *found, const certificate *cert);
void overlap_check(finding *found, const certificate *cert);

#endif
