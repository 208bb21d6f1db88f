/* Filling in a solution. */
#ifndef EXACT_LP_SOLUTION_H
#define EXACT_LP_SOLUTION_H

#include "exact_lp/lp.h"

/* Takes over the limbs of the numerators, and leaves them 0. */
void lp_vector_take(lp_vector *vector, mpz_ptr numerators, slong length, const mpz_t denominator);

#endif
