/* Finding the two claims: the density and the rate, and then the shortest constants that prove
 * them. */
#ifndef CERTIFY_SPECTRAL_SEARCH_H
#define CERTIFY_SPECTRAL_SEARCH_H

#include "certify/common/claim.h"

void gap_find(finding *found, certificate *cert, const request *asked);
void overlap_find(finding *found, certificate *cert, const request *asked);

/* The density that `find` proves at this rate when it is given none. */
void gap_reach(fmpq_t density, slong dimension, const fmpq_t rate);
void overlap_reach(fmpq_t density, slong dimension, const fmpq_t rate);

#endif
