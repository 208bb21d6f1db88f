/* docs/proof.md written out a second time, in doubles, with none of the verifier's code. */
#ifndef TESTS_VERIFIER_MODEL_H
#define TESTS_VERIFIER_MODEL_H

enum { MODEL_CELLS = 8 };

/* Nodes 0 to `cells`. */
typedef struct {
    int dimension, cells;
    double k, l[MODEL_CELLS + 1], d[MODEL_CELLS + 1];
} model;

double model_volume(int dimension, double s, double l);

/* The margins of row i and column j. */
double model_row(const model *m, int i);
double model_column(const model *m, int j);

/* The integral of a linear d over the ball. */
double model_integral(const model *m);

/* Lemma 4's left and right, Lemma 5's bound, and the margins of Lemma 8's two inequalities. */
typedef struct {
    double left, right, upper, first, second;
} model_bounds;

model_bounds model_piece(const model *m, int cell, int depth, int index);

#endif
