/* Enclosures of the crescent's volumes (docs/proof.md, "The volumes"), for rational s, l >= 0.
   Volumes are fractions of the ball of radius 2. No output may be a field of an argument. */
#ifndef GEOMETRY_CRESCENT_H
#define GEOMETRY_CRESCENT_H

#include "geometry/length.h"

enum { GEO_SCRATCH = 10 };

/* A dimension, a precision and scratch space: one for each thread. */
typedef struct {
    slong dimension;
    slong prec;
    geo_length two;
    arb_t scale; /* 1 / J(pi) */
    arb_ptr scratch;
} geo_space;

void geo_space_init(geo_space *space, slong dimension, slong prec);
void geo_space_clear(geo_space *space);

/* M(s, l) */
void geo_volume(arb_t volume, const geo_length *s, const geo_length *l, geo_space *space);

/* A(l) */
void geo_crescent(arb_t volume, const geo_length *l, geo_space *space);

/* The half-angle theta, seen from y, of the part of the sphere of radius s inside B(x); s <= 2. */
void geo_angle(arb_t theta, const geo_length *s, const geo_length *l, geo_space *space);

/* The least derivative of M(s, l) in l over a <= l <= b. It is the derivative when a is b. */
void geo_least_slope(arb_t slope, const geo_length *s, const geo_length *a, const geo_length *b,
                     geo_space *space);

/* A'(l) */
void geo_crescent_slope(arb_t slope, const geo_length *l, geo_space *space);

#endif
