/* Certificates for the tests of sample, couple and plot. */
#ifndef TESTS_DYNAMICS_FIXTURES_H
#define TESTS_DYNAMICS_FIXTURES_H

#include "tests/support/shell.h"

#define SHIPPED "\"$SRCDIR\"/certificates/shipped/"
#define MAIN_CERTIFICATE SHIPPED "step-0.1544.cert"

/* The metric d = 1, whose best rate is 1 - 2^(D+1) density. */
void write_discrete(const char *path, int dimension, const char *density);

/* A true ceiling and a true grid limit in the plane. */
void write_ceiling(const char *path);
void write_grid_limit(const char *path);

/* Skips the test if the program is not on the PATH. */
void require_program(const char *name);

#endif
