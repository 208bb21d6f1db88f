/* Passing from Arb's balls to rationals, on the safe side. The balls must be finite. */
#ifndef CERTIFY_COMMON_BALLS_H
#define CERTIFY_COMMON_BALLS_H

#include "certificates/format/number.h"
#include "geometry/arb_headers.h"

/* The ball's lower or upper end, exactly. */
void ball_end(fmpq_t end, const arb_t ball, rounding direction);

/* That end as a multiple of 2^-bits. */
void ball_end_scaled(fmpz_t multiple, const arb_t ball, slong bits, rounding direction);

/* The index of the ball whose end is least; count > 0. */
slong balls_least(arb_srcptr balls, slong count, rounding direction);

#endif
