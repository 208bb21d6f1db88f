/* Fraction-free elimination of a small dense rational matrix M, given as the integers scale * M.
   The scale must clear the denominator of every minor, of M and of M with a right side added. */
#ifndef EXACT_LP_BAREISS_H
#define EXACT_LP_BAREISS_H

#include "exact_lp/sparse.h"

typedef struct {
    slong rows, columns, rank;
    mpz_ptr entries;                 /* row by row, for the caller to fill */
    slong *row_order, *column_order; /* the first `rank` of each form a regular submatrix */
    mpz_t scale;
    mpz_t denominator; /* scale * |the determinant of that submatrix| */
} lp_bareiss;

void lp_bareiss_init(lp_bareiss *matrix, slong rows, slong columns, const mpz_t scale);
void lp_bareiss_clear(lp_bareiss *matrix);
void lp_bareiss_eliminate(lp_bareiss *matrix);

/* For a regular M, replaces scale * b by denominator * x, where M x = b or M^T x = b. */
void lp_bareiss_solve(mpz_ptr vector, const lp_bareiss *matrix, int transposed);

#endif
