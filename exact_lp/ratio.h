/* Following an edge from a vertex, and the choice of the leaving variable. */
#ifndef EXACT_LP_RATIO_H
#define EXACT_LP_RATIO_H

#include "exact_lp/vertex.h"

typedef struct {
    slong leaving; /* -1 if nothing stops the step */
    lp_place place;
    int degenerate; /* whether the step has length 0 */
} lp_step;

/* The rate of every variable, over the factor's denominator, as `entering` moves at rate `sign`. */
void lp_edge(mpz_ptr rates, const lp_basis *basis, slong entering, int sign);

/* No variable that is within its range leaves it. One that comes into its range takes its gain
   with it, and stops the step if that uses up the entering variable's `price`. */
lp_step lp_ratio_test(lp_vertex *vertex, mpz_srcptr rates, mpz_srcptr gains, const mpz_t price);

#endif
