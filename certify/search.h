/* Making a certificate of any kind. */
#ifndef CERTIFY_SEARCH_H
#define CERTIFY_SEARCH_H

#include "certify/common/claim.h"

/* Fills `cert` with the claim, and with a witness if it is proved; if not, the finding says what
   would work. A verdict of false is itself proved. With a density and no rate, a proof takes a rate
   below the default if it must. */
verdict_kind search_claim(finding *found, certificate *cert, const claim_kind *claim,
                          const request *asked);

#endif
