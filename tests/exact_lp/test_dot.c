/* The dot product, which the check relies on, against plain GMP. */
#include "exact_lp/problem.h"
#include "tests/exact_lp/model.h"

#include <criterion/criterion.h>
#include <flint/fmpz_vec.h>

enum { LENGTH = 40 };

static void expect_dot(mpz_srcptr coefficients, mpz_srcptr vector)
{
    slong columns[LENGTH];
    fmpz *numerators = _fmpz_vec_init(LENGTH);
    mpz_t expected, norm, sum;
    mpz_inits(expected, norm, NULL);
    mpz_init_set_si(sum, -7);
    for (slong n = 0; n < LENGTH; n++) {
        columns[n] = n;
        fmpz_set_mpz(numerators + n, coefficients + n);
        mpz_addmul(expected, coefficients + n, vector + n);
        (mpz_sgn(coefficients + n) < 0 ? mpz_sub : mpz_add)(norm, norm, coefficients + n);
    }
    lp_problem *lp = lp_new(1, LENGTH);
    lp_set_row(lp, 0, columns, numerators, LENGTH, (const fmpz[]){1});
    lp_dot(sum, lp->numerators, vector);
    cr_assert_eq(mpz_cmp(sum, expected), 0);
    cr_assert_leq(mpz_sizeinbase(norm, 2), lp->norm_bits[0]);
    lp_free(lp);
    mpz_clears(expected, norm, sum, NULL);
    _fmpz_vec_clear(numerators, LENGTH);
}

static void set_ones(mpz_t value, slong bits)
{
    mpz_set_ui(value, 0);
    mpz_setbit(value, (mp_bitcnt_t)bits);
    mpz_sub_ui(value, value, 1);
}

Test(lp_dot, largest_carries_at_every_coefficient_length)
{
    mpz_ptr coefficients = lp_integers_new(LENGTH), vector = lp_integers_new(LENGTH);
    for (slong bits = 0; bits < 300; bits++)
        for (slong rise = 0; rise < 3; rise++) {
            for (slong n = 0; n < LENGTH; n++) {
                set_ones(coefficients + n, bits);
                set_ones(vector + n, 64 * (1 + bits % 3 + rise * n));
            }
            expect_dot(coefficients, vector);
        }
    lp_integers_free(coefficients, LENGTH);
    lp_integers_free(vector, LENGTH);
}

/* Long runs of equal bits, and now and then 0. */
static void draw_integer(mpz_t value, gmp_randstate_t state, uint64_t *seed, slong bits)
{
    mpz_rrandomb(value, state, (mp_bitcnt_t)draw_between(seed, bits / 2, bits));
    const slong kind = draw_between(seed, 0, 9);
    mpz_mul_si(value, value, (kind > 3) - (kind < 3));
}

Test(lp_dot, random_lengths_and_signs)
{
    uint64_t seed = 3;
    gmp_randstate_t state;
    gmp_randinit_default(state);
    mpz_ptr coefficients = lp_integers_new(LENGTH), vector = lp_integers_new(LENGTH);
    for (slong trial = 0; trial < 3000; trial++) {
        const slong bits = draw_between(&seed, 1, 700);
        for (slong n = 0; n < LENGTH; n++) {
            draw_integer(coefficients + n, state, &seed, trial % 300);
            draw_integer(vector + n, state, &seed, bits);
        }
        expect_dot(coefficients, vector);
    }
    lp_integers_free(coefficients, LENGTH);
    lp_integers_free(vector, LENGTH);
    gmp_randclear(state);
}
