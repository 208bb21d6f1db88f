/* Filling in a solution. */
#ifndef EXACT_LP_SOLUTION_H
#define EXACT_LP_SOLUTION_H

#include "exact_lp/lp.h"

void lp_vector_set(lp_vector *vector, mpz_srcptr numerators, slong length, const mpz_t denominator);

#endif
