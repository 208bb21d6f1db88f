/* The torus cut into boxes at least 2r wide, no more of them than there are balls. */
#ifndef DYNAMICS_GRID_H
#define DYNAMICS_GRID_H

#include "dynamics/torus.h"

typedef struct {
    int dimension;
    uint32_t cuts[DYN_MOST_AXES]; /* cells along each axis */
    double widths[DYN_MOST_AXES];
    uint32_t cells;
    uint32_t most_near; /* dyn_grid_near needs room for this many */
    double reach;       /* 2r, and a little for rounding */
} dyn_grid;

typedef struct {
    uint32_t cell;
    float gap_squared; /* from the point to the cell, as a share of the reach squared */
} dyn_near;

dyn_grid dyn_grid_for(const dyn_model *model);

uint32_t dyn_grid_cell(const dyn_grid *grid, const double *point);

/* Lists the cells within 2r of the point, each once and its own first, and returns their number. */
uint32_t dyn_grid_near(dyn_near *near, const dyn_grid *grid, const double *point);

/* The mean length of that list, over uniform points. */
double dyn_grid_mean_near(const dyn_grid *grid);

#endif
