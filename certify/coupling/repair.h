/* Turning a solver's near miss into a metric that is proved. */
#ifndef CERTIFY_COUPLING_REPAIR_H
#define CERTIFY_COUPLING_REPAIR_H

#include "certify/common/finding.h"

/* No value moves by more than 10 to this power. */
enum { REPAIR_LIMIT_EXPONENT = -3 };

/* Alters the candidate as little as it can, and checks it: at its density, or at the highest that
   it supports if `find_density` is set. `moved` receives the largest change of any number. If no
   nearby metric is proved, the candidate is left as a metric, and the finding is about that. */
verdict_kind repair_candidate(finding *found, fmpq_t moved, certificate *cert, int find_density);

#endif
