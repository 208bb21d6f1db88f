/* Any number of points spread far apart on the torus: the multiples of one vector, modulo 1. */
#ifndef DYNAMICS_LATTICE_H
#define DYNAMICS_LATTICE_H

#include "dynamics/random.h"
#include "dynamics/torus.h"

typedef struct {
    int dimension;
    uint32_t count;
    uint32_t generator[DYN_MOST_AXES]; /* over `count` */
    double spacing;                    /* the least distance between two points, cut to 1/2 */
} dyn_lattice;

/* Tries random generators until the spacing reaches `aim` or a fixed amount of work is spent, and
   returns the best. */
dyn_lattice dyn_lattice_search(int dimension, uint32_t count, double aim, dyn_random *random);

/* Point 0 is the origin. */
void dyn_lattice_point(double *point, const dyn_lattice *lattice, uint32_t index);

#endif
