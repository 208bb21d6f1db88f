/* Permuting the kernel of a basis (its nonbasic rows by its basic columns) to the form

       L S      L is lower triangular with a nonzero diagonal,
       B C      S and C make up the spike columns, B and C the border rows.

   The kernel need not be square or regular. */
#ifndef EXACT_LP_ORDERING_H
#define EXACT_LP_ORDERING_H

#include "exact_lp/problem.h"

/* A diagonal entry of L. The other entries of its row in L are in columns of lower levels. */
typedef struct {
    slong row, column, level;
    const lp_entry *entry;
} lp_diagonal;

typedef struct {
    lp_diagonal *diagonal;
    slong *borders, *spikes;
    slong diagonal_count, border_count, spike_count;
} lp_ordering;

/* `columns` are the columns of the nonbasic rows. */
void lp_ordering_init(lp_ordering *ordering, const lp_problem *lp, const lp_place *places,
                      const lp_line *columns);
void lp_ordering_clear(lp_ordering *ordering);

#endif
