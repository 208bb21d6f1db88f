/* A regular basis and its factorisation. From here on, the variable of row i is (N x)[i]: its
   activity times its denominator. */
#ifndef EXACT_LP_BASIS_H
#define EXACT_LP_BASIS_H

#include "exact_lp/factor.h"

typedef struct {
    const lp_problem *lp;
    slong variables;
    lp_range *row_ranges; /* scaled like the rows' variables */
    lp_place *places;
    lp_factor factor;
} lp_basis;

/* Keeps as much of `start` as makes a regular basis. If it is NULL, the rows are basic. */
void lp_basis_init(lp_basis *basis, const lp_problem *lp, const lp_place *start);
void lp_basis_clear(lp_basis *basis);

const lp_range *lp_basis_range(const lp_basis *basis, slong variable);

/* The bound at which a variable rests, or NULL if it is basic or free. */
mpq_srcptr lp_basis_resting_value(const lp_basis *basis, slong variable);

/* `leaving` goes to `place`. If it is `entering` itself, that only changes bounds. */
void lp_basis_exchange(lp_basis *basis, slong entering, slong leaving, lp_place place);

#endif
