/* The share (min(s, 2) / 2)^D of the ball that lies within s of its centre. */
#ifndef GEOMETRY_BALL_SHARE_H
#define GEOMETRY_BALL_SHARE_H

#include "geometry/arb_headers.h"

/* Its exact mean over p <= s <= q, or its value if p is q. */
void geo_mean_ball_share(fmpq_t mean, const fmpq_t p, const fmpq_t q, slong dimension);

#endif
