/* After a failed search: the opposite search tells "false" from "undecided", and the reason says
   what would work. */
#ifndef CERTIFY_COUPLING_ADVICE_H
#define CERTIFY_COUPLING_ADVICE_H

#include "certify/common/claim.h"

void advise_on_proof(finding *found, const certificate *cert, const request *asked);
void advise_on_refutation(finding *found, const certificate *cert, const request *asked);

#endif
