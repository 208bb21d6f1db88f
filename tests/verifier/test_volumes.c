/* The verifier's volumes against reference figures, MPFI's own arccosine, and each other. */
#include <criterion/criterion.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "tests/verifier/enclose.h"

static arithmetic v;
static mpq_t s, l;
static mpfi_t m, slope, x, y, z;

static void begin(void)
{
    mpq_inits(s, l, NULL);
    for (mpfi_ptr *each = (mpfi_ptr[]){m, slope, x, y, z, NULL}; *each; each++)
        mpfi_init2(*each, 512);
}

static void end(void)
{
    mpq_clears(s, l, NULL);
    for (mpfi_ptr *each = (mpfi_ptr[]){m, slope, x, y, z, NULL}; *each; each++)
        mpfi_clear(*each);
    mpfr_free_cache();
}

TestSuite(volumes, .init = begin, .fini = end);

static void set(mpq_ptr q, long numerator, unsigned long denominator)
{
    mpq_set_si(q, numerator, denominator);
    mpq_canonicalize(q);
}

static long draw(long below)
{
    static unsigned long long state = 1;
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (long)(state >> 33) % below;
}

/* Sets m and slope at (s, l). */
static void evaluate(unsigned long dimension, mpfr_prec_t precision)
{
    mpfi_set_prec(m, precision);
    mpfi_set_prec(slope, precision);
    arithmetic_init(&v, dimension, precision);
    enclose_both(m, slope, s, l, &v);
    arithmetic_clear(&v);
}

/* Is `narrow` bounded, at most `width` wide, and within `slack` of meeting `other`? */
static bool agrees(mpfi_srcptr narrow, double width, mpfi_srcptr other, double slack)
{
    MPFR_DECL_INIT(size, 64);
    mpfi_diam_abs(size, narrow);
    mpfi_sub(z, narrow, other);
    return mpfi_bounded_p(z) && !mpfi_is_empty(narrow) && mpfr_cmp_d(size, width) <= 0 &&
           mpfr_cmp_d(&z->left, slack) <= 0 && mpfr_cmp_d(&z->right, -slack) >= 0;
}

Test(volumes, contain_the_reference_figures)
{
    char line[4096];
    int rows = 0;
    snprintf(line, sizeof line, "%s/tests/data/volumes.tsv", getenv("SRCDIR"));
    FILE *file = fopen(line, "r");
    cr_assert_not_null(file);
    cr_assert_not_null(fgets(line, sizeof line, file));
    for (; fgets(line, sizeof line, file); rows++) {
        const unsigned long dimension = strtoul(strtok(line, "\t"), NULL, 10);
        cr_assert_eq(mpq_set_str(s, strtok(NULL, "\t"), 10), 0);
        cr_assert_eq(mpq_set_str(l, strtok(NULL, "\t"), 10), 0);
        cr_assert_eq(mpfi_set_str(x, strtok(NULL, "\n"), 10), 0);
        evaluate(dimension, 64);
        cr_assert(agrees(m, 1e-16, x, 1e-39), "row %d", rows + 1);
        evaluate(dimension, 256);
        cr_assert(agrees(m, 1e-70, x, 1e-39), "row %d", rows + 1);
    }
    fclose(file);
    cr_assert_geq(rows, 36);
}

/* With s = 2, the angles are pi/2 + asin(l/4) and acos(l/4): this visits the whole table. */
Test(volumes, the_crescent_matches_mpfi_arcsine)
{
    for (mpfr_prec_t precision = 64; precision <= 256; precision *= 2) {
        arithmetic_init(&v, 2, precision);
        mpfi_set_prec(m, precision);
        for (long i = 1; i < 2000; i++) {
            set(l, i, 500);
            CRESCENT(at, l, &v);
            volume_A(m, &at);
            mpfi_set_q(y, l); /* A = 2 (asin t + t sqrt(1 - t^2))/pi, with t = l/4 */
            mpfi_div_ui(y, y, 4);
            mpfi_sqr(x, y);
            mpfi_ui_sub(x, 1, x);
            mpfi_sqrt(x, x);
            mpfi_mul(x, x, y);
            mpfi_asin(y, y);
            mpfi_add(x, x, y);
            mpfi_const_pi(y);
            mpfi_div(x, x, y);
            mpfi_mul_ui(x, x, 2);
            cr_assert(agrees(m, precision == 64 ? 1e-16 : 1e-35, x, 0), "l = %ld/500", i);
        }
        arithmetic_clear(&v);
    }
}

Test(volumes, the_slope_is_the_derivative_in_every_dimension)
{
    mpq_t step;
    mpq_init(step);
    set(step, 1, 1);
    mpq_div_2exp(step, step, 200);
    for (int trial = 0; trial < 23 * 20; trial++) {
        const unsigned long dimension = 2 + (unsigned long)trial % 23;
        set(s, trial < 46 ? 2000 : draw(2200), 1000);
        set(l, trial < 23 ? 0 : 1 + draw(4200), 997); /* A'(0) is not 0 */
        evaluate(dimension, 512);
        mpfi_set(y, m);
        mpq_add(l, l, step);
        evaluate(dimension, 512);
        mpfi_sub(x, m, y);
        mpfi_div_q(x, x, step);
        mpq_sub(l, l, step);
        evaluate(dimension, 64);
        cr_assert(agrees(slope, 1e-14, x, 1e-25), "trial %d", trial);
        cr_assert(agrees(m, 1e-14, y, 0), "trial %d", trial);
    }
    mpq_clear(step);
}

/* On s = |l - 2| the volume is 0 or (s/2)^D, and it moves by less than 12 times any step in s. */
Test(volumes, hold_on_and_beside_the_case_boundaries)
{
    static const long thirds[] = {0, 1, 5, 6, 7, 11, 12};
    static const unsigned long dimensions[] = {2, 3, 4, 24}, offsets[] = {62, 64, 66, 90, 300};
    mpq_t offset;
    mpq_init(offset);
    for (size_t i = 0; i < (size_t)7 * 4 * 5 * 3; i++) {
        const long third = thirds[i % 7];
        const unsigned long dimension = dimensions[i / 7 % 4];
        set(l, third, 3);
        set(s, labs(third - 6), 3);
        mpfi_set_ui(x, third > 6);
        for (unsigned long n = 0; n < dimension; n++) {
            mpfi_mul_q(x, x, s);
            mpfi_div_ui(x, x, 2);
        }
        set(offset, (long)(i / 140) - 1, 1);
        mpq_div_2exp(offset, offset, offsets[i / 28 % 5]);
        mpq_add(s, s, offset);
        mpq_abs(s, s);
        mpq_abs(offset, offset);
        evaluate(dimension, 64);
        cr_assert(agrees(m, mpq_sgn(offset) ? 1e-8 : 1e-17, x, 12 * mpq_get_d(offset)), "case %zu",
                  i);
        cr_assert(mpfi_bounded_p(slope) && mpfr_sgn(&slope->left) >= 0, "case %zu", i);
    }
    mpq_clear(offset);
}
