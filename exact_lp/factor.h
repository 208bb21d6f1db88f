/* Solving with the kernel K of a basis: the nonbasic rows of N by its basic columns.
   Vectors are indexed by the problem's own rows and columns. */
#ifndef EXACT_LP_FACTOR_H
#define EXACT_LP_FACTOR_H

#include "exact_lp/bareiss.h"
#include "exact_lp/ordering.h"

typedef struct {
    const lp_problem *lp;
    lp_transpose tight; /* the nonbasic rows, over all columns */
    lp_ordering ordering;
    /* For each border row, a vector of weights on the rows whose combination vanishes on the
       columns of L. The border row itself has the weight schur.scale, the other borders 0. */
    mpz_ptr combinations;
    slong combination_count;
    lp_bareiss schur; /* C - B L^-1 S */
} lp_factor;

/* Any choice of basic variables can be factored, but only a regular one solved with. */
void lp_factor_init(lp_factor *factor, const lp_problem *lp, const lp_place *places);
void lp_factor_clear(lp_factor *factor);

/* Lists the basic columns and nonbasic rows, as variables, that lie outside a largest regular
   submatrix of K, and returns their number. It is 0 exactly when K is square and regular. */
slong lp_factor_surplus(slong *variables, const lp_factor *factor);

/* The positive denominator of every solution. */
mpz_srcptr lp_factor_denominator(const lp_factor *factor);

/* The numerators of the solution of K x = b, or of K^T y = c. They are 0 outside K, where the right
   side is ignored. */
void lp_factor_solve(mpz_ptr x, const lp_factor *factor, mpz_srcptr b);
void lp_factor_solve_transposed(mpz_ptr y, const lp_factor *factor, mpz_srcptr c);

#endif
