/* Advice on a failed search, across the table of claims. */
#ifndef CERTIFY_ADVICE_H
#define CERTIFY_ADVICE_H

#include "certify/common/claim.h"

/* Adds the claim's own advice to the finding. If no choice of options would prove that claim at
   that density, it names the first later claim in the table that is proved there. */
void advise(finding *found, const certificate *cert, const request *asked);

#endif
