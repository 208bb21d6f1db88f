/* A problem as it is stored. Its variables are the columns, then the activities of the rows. */
#ifndef EXACT_LP_PROBLEM_H
#define EXACT_LP_PROBLEM_H

#include "exact_lp/sparse.h"

typedef struct {
    int finite;
    mpq_t value;
} lp_bound;

typedef struct {
    lp_bound lower, upper;
} lp_range;

struct lp_problem {
    slong rows, columns;
    lp_line *numerators;    /* the integer matrix N: row i of A is row i of N ... */
    mpz_ptr denominators;   /* ... over denominators[i] */
    mp_bitcnt_t *norm_bits; /* the sum of |N[i][j]| over j is below 2^norm_bits[i] */
    mpq_ptr objective;
    lp_range *ranges; /* by variable */
};

/* `count` ranges without bounds. */
lp_range *lp_ranges_new(slong count);
void lp_ranges_free(lp_range *ranges, slong count);

/* The sign of upper - lower: -1 if the range is empty, 0 if it is one point, and otherwise 1. */
int lp_range_extent(const lp_range *range);

/* Whether some variable's lower bound exceeds its upper bound. */
int lp_has_empty_range(const lp_problem *lp);

slong lp_nonzeros(const lp_problem *lp);

/* Whether there are many nonzeros, and enough columns that are not fixed to make numbers long. */
int lp_is_large(const lp_problem *lp);

#endif
