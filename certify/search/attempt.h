/* One search for a claim, with no word on why it failed. */
#ifndef CERTIFY_SEARCH_ATTEMPT_H
#define CERTIFY_SEARCH_ATTEMPT_H

#include "certify/search.h"

/* `cert` has its claim set; the request gives the rest. Returns proved or undecided. `reach`, if
   not NULL, receives about the furthest density that the last grid tried would allow. */
verdict_kind attempt_claim(finding *found, certificate *cert, const request *asked, double *reach);

#endif
