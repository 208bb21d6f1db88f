/* The volumes in floating point: for guesses and pictures, never for a verdict. */
#ifndef GEOMETRY_ESTIMATE_H
#define GEOMETRY_ESTIMATE_H

/* M(s, l) and its derivative in l, for s, l >= 0. With s = 2 they are A(l) and A'(l). */
double geo_estimate_volume(int dimension, double s, double l);
double geo_estimate_slope(int dimension, double s, double l);

#endif
