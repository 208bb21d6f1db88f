/* The unit torus, whose points have coordinates in [0, 1), and balls of one radius on it. */
#ifndef DYNAMICS_TORUS_H
#define DYNAMICS_TORUS_H

#include <math.h>
#include <stdint.h>

enum { DYN_MOST_AXES = 24, DYN_MOST_BALLS = 100000000 };

typedef struct {
    int dimension;
    uint32_t count;
    double radius;
} dyn_model;

/* The model whose balls have total volume `density`. */
dyn_model dyn_model_at_density(int dimension, uint32_t count, double density);

double dyn_ball_volume(int dimension, double radius);

static inline double dyn_distance_squared(const double *a, const double *b, int dimension)
{
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
        const double direct = fabs(a[axis] - b[axis]);
        const double around = 1 - direct;
        const double gap = direct < around ? direct : around;
        sum += gap * gap;
    }
    return sum;
}

/* Whether `point` lies in the danger zone of `centre`: the open ball of radius 2r about it. */
static inline int dyn_in_zone(const dyn_model *model, const double *centre, const double *point)
{
    return dyn_distance_squared(centre, point, model->dimension) <
           4 * model->radius * model->radius;
}

/* The coordinate in [0, 1) that differs from this one by an integer. */
double dyn_wrap(double coordinate);

void dyn_translate(double *image, const double *point, const double *vector, int dimension);

#endif
