/* One search for each claim, with no word on why it failed. */
#ifndef CERTIFY_COUPLING_SEARCH_ATTEMPT_H
#define CERTIFY_COUPLING_SEARCH_ATTEMPT_H

#include "certify/common/claim.h"

void contraction_find(finding *found, certificate *cert, const request *asked);
void grid_limit_find(finding *found, certificate *cert, const request *asked);
void ceiling_find(finding *found, certificate *cert, const request *asked);

#endif
