/* Reduced costs, and the choice of the entering variable. */
#ifndef EXACT_LP_PRICING_H
#define EXACT_LP_PRICING_H

#include "exact_lp/basis.h"

/* `gains` gives each variable an integer coefficient in the function to maximise; that of a
   nonbasic row is 0. Sets `prices` to the rate at which the function grows with each nonbasic
   variable, over the factor's denominator. Basic variables and fixed columns get 0. */
void lp_price(mpz_ptr prices, const lp_basis *basis, mpz_srcptr gains);

/* A variable that can move the way its price points, or -1 if there is none. Bland's rule takes the
   first; otherwise it is the one with the largest price in the caller's units. */
slong lp_choose_entering(const lp_basis *basis, mpz_srcptr prices, int bland);

#endif
