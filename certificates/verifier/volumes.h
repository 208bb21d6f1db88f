/* Enclosures of the volumes of docs/proof.md. With volumes.c, this stands alone. */
#ifndef VERIFY_VOLUMES_H
#define VERIFY_VOLUMES_H

#include <gmp.h>
#include <mpfr.h>
#include <mpfi.h>

enum { VERIFY_KNOTS = 256, VERIFY_TERMS = 228 };

/* Tables, constants and temporaries for one thread, dimension and precision (18 bits or more). */
typedef struct {
    unsigned long dimension, terms;
    mpfi_t arctan[2 * VERIFY_KNOTS + 1], series[VERIFY_TERMS];
    mpfi_t pi, two, four, ball, l, s, ss, x, h, hh, cap, t, u, z; /* ball = 2^D J(pi) */
    mpq_t radius, last_l, gap; /* 2, the l of the last call, and its distance from 2 */
} verify_volumes;

void verify_volumes_init(verify_volumes *v, unsigned long dimension, mpfr_prec_t precision);
void verify_volumes_clear(verify_volumes *v);

/* M(s, l) and dM/dl for s, l >= 0, either of which may be NULL. s = NULL gives A(l) and A'(l). */
void verify_volume(mpfi_ptr m, mpfi_ptr slope, mpq_srcptr s, mpq_srcptr l, verify_volumes *v);

#endif
