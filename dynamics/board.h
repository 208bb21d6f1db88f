/* A quick test for a free point in the plane. The squares of the board are so small that each
   holds at most one centre of a valid configuration, and so large that a zone meets at most four
   rows and four columns. So the test reads 16 squares, with no list and no branch. */
#ifndef DYNAMICS_BOARD_H
#define DYNAMICS_BOARD_H

#include "dynamics/torus.h"

typedef struct {
    uint32_t side;        /* in squares; 0 if the model has no board */
    double reach;         /* 2r, and a little for rounding */
    float surely_inside;  /* squared distances in floats below this are in the zone */
    float surely_outside; /* and above this, out of it */
    float *x;             /* by row and then column; an empty square's is far off the torus */
    float *y;
} dyn_board;

/* A model has a board if it is plane, some size of square fits, and the squares stay in the cache.
 */
int dyn_board_suits(const dyn_model *model);

/* Makes an empty board. Returns 0, or -1 for want of memory; dyn_board_clear is safe after either.
   For a model that has none, it judges no point and keeps no centre. */
int dyn_board_init(dyn_board *board, const dyn_model *model);
void dyn_board_clear(dyn_board *board);

/* The centres on the board must be at least 2r apart. */
void dyn_board_add(dyn_board *board, const double *centre);
void dyn_board_remove(dyn_board *board, const double *centre);

/* A judgement is always that of dyn_in_zone. A point is left unjudged if its zone crosses the
   board's edge, which does not wrap, or if floats are too coarse to tell. */
typedef enum { DYN_BLOCKED, DYN_FREE, DYN_UNJUDGED } dyn_judgement;
dyn_judgement dyn_board_judge(const dyn_board *board, const double *point);

#endif
