/* A configuration of balls, with a list of them for each cell of a grid. Balls may overlap. */
#ifndef DYNAMICS_SYSTEM_H
#define DYNAMICS_SYSTEM_H

#include <stddef.h>

#include "dynamics/grid.h"
#include "dynamics/random.h"

#define DYN_NONE UINT32_MAX

/* The links lie beside the centre, so that a visit to a ball is one cache miss. */
typedef struct {
    uint32_t next; /* in the same cell */
    uint32_t cell; /* DYN_NONE while the ball is off the torus */
    double centre[];
} dyn_ball;

typedef struct {
    dyn_model model;
    dyn_grid grid;
    uint32_t *heads;
    unsigned char *balls;
    size_t ball_size;
    uint32_t batch; /* `near` has room for this many lists of cells */
    dyn_near *near;
    uint32_t *pending; /* scratch, one entry for each cell of a list */
} dyn_system;

enum { DYN_MOST_BATCH = 32 };

/* Both return 0, or -1 for want of memory. dyn_system_clear is safe after either. */
int dyn_system_init(dyn_system *system, const dyn_model *model); /* no ball is placed yet */
int dyn_system_init_copy(dyn_system *copy, const dyn_system *system);
void dyn_system_clear(dyn_system *system);

static inline dyn_ball *dyn_ball_at(const dyn_system *system, uint32_t ball)
{
    return (dyn_ball *)(system->balls + ball * system->ball_size);
}

static inline const double *dyn_centre(const dyn_system *system, uint32_t ball)
{
    return dyn_ball_at(system, ball)->centre;
}

/* Puts the ball there, whatever it overlaps. */
void dyn_place(dyn_system *system, uint32_t ball, const double *point);

/* Takes the ball off the torus, and returns whether it was there. */
int dyn_remove(dyn_system *system, uint32_t ball);

/* The chain's rule: moves the ball if the point is at least 2r from every other centre, and
   returns whether it did. */
int dyn_try_move(dyn_system *system, uint32_t ball, const double *point);

/* The same, given the result of dyn_grid_near for the point. */
int dyn_try_move_among(dyn_system *system, uint32_t ball, const double *point, const dyn_near *near,
                       uint32_t count);

/* Places every ball of a new system at a random free point. Up to density 2^-D this cannot fail.
   Above it, it returns 0 if some ball found no room and was left overlapping. */
int dyn_scatter(dyn_system *system, dyn_random *random);

#endif
