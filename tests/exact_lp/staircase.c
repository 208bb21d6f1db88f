#include "tests/exact_lp/staircase.h"
#include "tests/exact_lp/model.h"

#include <flint/fmpz_vec.h>
#include <flint/longlong.h>

static void draw_bits(fmpz_t value, uint64_t *seed, slong bits)
{
    fmpz_zero(value);
    for (slong left = bits; left > 0; left -= 24) {
        const slong count = FLINT_MIN(left, 24);
        fmpz_mul_2exp(value, value, (ulong)count);
        fmpz_add_ui(value, value, (ulong)draw_between(seed, 0, (WORD(1) << count) - 1));
    }
}

/* Row i, with b_i rounded from its value at d_j = min(1, (j + 1) / tight) and t = -1/1024. */
static void set_main_row(lp_problem *lp, slong i, slong tight, slong bits)
{
    const slong size = lp_columns(lp) - 1;
    const slong first = FLINT_MIN(i, FLINT_MAX(tight - 2 - i, 0)), length = i - first + 2;
    uint64_t seed = first == i ? 0 : (uint64_t)i;
    slong *columns = flint_malloc((size_t)length * sizeof *columns);
    fmpz *numerators = _fmpz_vec_init(length), *one = numerators + length - 1;
    fmpz_t sum, denominator;
    fmpz_init(sum);
    fmpz_init(denominator);
    fmpz_setbit(denominator, (ulong)bits);

    for (slong n = 0; n < length - 1; n++) {
        columns[n] = first + n;
        draw_bits(numerators + n, &seed,
                  columns[n] < i ? bits - (slong)FLINT_BIT_COUNT((ulong)size) : bits);
        fmpz_add_ui(numerators + n, numerators + n, 1);
        if (columns[n] < i)
            fmpz_neg(numerators + n, numerators + n);
        else
            fmpz_add(numerators + n, numerators + n, denominator);
        fmpz_addmul_ui(sum, numerators + n, (ulong)FLINT_MIN(columns[n] + 1, tight));
    }
    columns[length - 1] = size;
    fmpz_neg(one, denominator);
    lp_set_row(lp, i, columns, numerators, length, denominator);

    fmpz_fdiv_q_ui(sum, sum, (ulong)tight);
    fmpz_fdiv_q_ui(one, denominator, i < tight ? 1024 : 2048);
    fmpz_add(sum, sum, one);
    fmpq_t bound;
    fmpq_init(bound);
    fmpq_set_fmpz_frac(bound, sum, denominator);
    lp_set_row_bounds(lp, i, bound, NULL);

    fmpq_clear(bound);
    fmpz_clear(sum);
    fmpz_clear(denominator);
    _fmpz_vec_clear(numerators, length);
    flint_free(columns);
}

lp_problem *staircase_problem(slong size, slong tight, slong bits)
{
    lp_problem *lp = lp_new(2 * size - 1, size + 1);
    const fmpq zero = {0, 1}, one = {1, 1};
    lp_set_objective(lp, size, &one);
    for (slong i = 0; i < size; i++) {
        lp_set_column_bounds(lp, i, &zero, &one);
        set_main_row(lp, i, tight, bits);
    }
    for (slong i = 1; i < size; i++) {
        lp_set_row(lp, size + i - 1, (const slong[]){i - 1, i}, (const fmpz[]){-1, 1}, 2,
                   fmpq_denref(&one));
        lp_set_row_bounds(lp, size + i - 1, &zero, NULL);
    }
    return lp;
}

lp_place *staircase_basis(slong size, slong tight)
{
    lp_place *places = flint_malloc(3 * (size_t)size * sizeof *places);
    for (slong v = 0; v < 3 * size; v++)
        places[v] = LP_BASIC;
    for (slong j = tight - 1; j < size; j++)
        places[j] = LP_AT_UPPER;
    for (slong i = 0; i < tight; i++)
        places[size + 1 + i] = LP_AT_LOWER;
    return places;
}
