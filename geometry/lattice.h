/* M(s, l) in the plane, faster, for lengths that are whole multiples of one unit.

   Two of the Heron factors in crescent.c depend on l + s alone and two on l - s, so their roots
   and quotients come from two short tables. A volume then costs little but its arctangents. */
#ifndef GEOMETRY_LATTICE_H
#define GEOMETRY_LATTICE_H

#include "geometry/crescent.h"

typedef struct {
    arb_t product, quotient, reciprocal; /* roots of a b, a / b and 1 / (a b), for two factors */
} geo_root_pair;

typedef struct {
    slong steps; /* the unit is 4 / steps */
    geo_root_pair *by_sum, *by_difference;
} geo_lattice;

void geo_lattice_init(geo_lattice *lattice, slong steps, slong prec);
void geo_lattice_clear(geo_lattice *lattice);

/* As geo_volume, where s is s_units and l is l_units of the unit, with s <= l <= 4. */
void geo_lattice_volume(arb_t volume, const geo_length *s, slong s_units, const geo_length *l,
                        slong l_units, const geo_lattice *lattice, geo_space *space);

#endif
