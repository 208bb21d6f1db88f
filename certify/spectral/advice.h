/* After a failed search for one of the two claims. */
#ifndef CERTIFY_SPECTRAL_ADVICE_H
#define CERTIFY_SPECTRAL_ADVICE_H

#include "certify/common/claim.h"

void gap_advise(finding *found, const certificate *cert, const request *asked);
void overlap_advise(finding *found, const certificate *cert, const request *asked);

#endif
