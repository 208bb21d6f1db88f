/* The values of the variables at a basis. The exact value of a dense row is dear and rarely needed,
   so each variable has a short integer enclosure, and its exact value on demand. */
#ifndef EXACT_LP_VERTEX_H
#define EXACT_LP_VERTEX_H

#include "exact_lp/basis.h"

/* Arrays are by variable. */
typedef struct {
    const lp_basis *basis;
    mpz_ptr numerators; /* of the columns always, of a row once it is `known` */
    mpz_t denominator;
    char *known;
    mpz_ptr rounded; /* the values in fixed point */
    int *violation;  /* -1 below the lower bound, 1 above the upper bound, otherwise 0 */
    int feasible;
} lp_vertex;

void lp_vertex_init(lp_vertex *vertex, const lp_basis *basis);
void lp_vertex_clear(lp_vertex *vertex);

/* Both give (bound - value) * the bound's denominator, times a positive factor that is the same for
   all variables: the first as an enclosure, the second exactly. The two factors differ. */
void lp_vertex_enclose_gap(mpz_t least, mpz_t most, const lp_vertex *vertex, slong variable,
                           const mpq_t bound);
void lp_vertex_gap(mpz_t gap, lp_vertex *vertex, slong variable, const mpq_t bound);

#endif
