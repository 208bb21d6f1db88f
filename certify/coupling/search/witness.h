/* Finding the witness for a claim whose grid, density and rate are set, and checking it.
   `g` is the guess for the grid's free part. The verdict is proved or undecided. */
#ifndef CERTIFY_COUPLING_SEARCH_WITNESS_H
#define CERTIFY_COUPLING_SEARCH_WITNESS_H

#include "certify/common/finding.h"
#include "certify/coupling/search/guess.h"

verdict_kind find_metric(finding *found, certificate *cert, guess *g);
verdict_kind find_multipliers(finding *found, certificate *cert, guess *g);
verdict_kind find_minorant(finding *found, certificate *cert, guess *g);

/* Whether the exact simplex finds the witness on this grid, rather than floating point. */
int witness_is_from_simplex(const certificate *cert);

/* Decimal places, at least 6, whose unit is below `room`. */
slong witness_places(const fmpq_t room);

/* Sets the values of the guess's grid, and from them those of `cert`, to the last sweep's, rounded
   to a unit below `room`. */
void witness_from_guess(certificate *cert, guess *g, double room, rounding direction);

#endif
