/* The pairs of points at distance 2 or more in a ball (docs/spectral.md, Lemma S2). */
#ifndef GEOMETRY_FAR_PAIRS_H
#define GEOMETRY_FAR_PAIRS_H

#include "geometry/arb_headers.h"

/* Their measure q(t) and its derivative q'(t), for the ball of radius 0 <= s <= 2, whose volume
   is t = (s/2)^D. Up to s = 1 both are exactly 0. */
void geo_far_pairs(arb_t measure, arb_t slope, const fmpq_t s, slong dimension, slong prec);

#endif
