/* Advice as a whole command, which works as it stands. */
#ifndef CERTIFY_COMMON_SUGGEST_H
#define CERTIFY_COMMON_SUGGEST_H

#include "certify/common/claim.h"

/* Appends, in backticks, the `hdcert prove` or `hdcert refute` that makes this request. */
void suggest_search(message *advice, const claim_kind *claim, const request *asked);

#endif
