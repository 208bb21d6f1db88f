/* A family of problems whose optimal basis is triangular but for one row and one column.

   Columns 0 .. size - 1 are d in [0, 1], and column `size` is the free t, which is maximised.
   Row i < size is  p_i d_i - sum of w_ij d_j over j < i - t >= b_i,  over the denominator 2^bits.
   The other size - 1 rows say that d does not fall. Of the first `tight` rows, half have no w and
   the rest grow dense; the rows from `tight` on are dense and slack, and their d is 1. */
#ifndef TESTS_EXACT_LP_STAIRCASE_H
#define TESTS_EXACT_LP_STAIRCASE_H

#include "exact_lp/lp.h"

/* The optimum is within about 2^-bits of -1/1024. */
lp_problem *staircase_problem(slong size, slong tight, slong bits);

/* The optimal basis, for flint_free. */
lp_place *staircase_basis(slong size, slong tight);

#endif
