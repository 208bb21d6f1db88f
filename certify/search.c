#include "certify/search.h"

#include "certify/advice.h"

verdict_kind search_claim(finding *found, certificate *cert, const claim_kind *claim,
                          const request *asked)
{
    finding_clear(found);
    finding_init(found);
    cert->claim = claim;
    claim->find(found, cert, asked);
    if (found->verdict != VERDICT_PROVED) {
        advise(found, cert, asked);
    } else if (!certificate_fits_limits(cert)) {
        found->verdict = VERDICT_UNDECIDED;
        message_set(&found->why,
                    "its numbers are too long for a certificate, whose limit is %d digits",
                    LIMIT_DIGITS);
    }
    return found->verdict;
}
