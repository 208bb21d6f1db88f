/* Checking a witness against the problem, in integers. docs/simplex.md states the conditions.
   No basis, factorisation or other result of the simplex enters here. */
#include "exact_lp/problem.h"

/* Rows are first tried on a point rounded to this many bits after the binary point. */
enum { ROUNDED_BITS = 120 };

typedef struct {
    slong length;
    mpz_ptr numerators;
    mpz_t denominator;
} vector;

/* Copies `source`, and returns whether it has the given length and a positive denominator. */
static int vector_init(vector *copy, const lp_vector *source, slong length)
{
    copy->length = source->length == length ? length : 0;
    copy->numerators = lp_integers_new(copy->length);
    for (slong n = 0; n < copy->length; n++)
        fmpz_get_mpz(copy->numerators + n, source->numerators + n);
    mpz_init(copy->denominator);
    fmpz_get_mpz(copy->denominator, source->denominator);
    return source->length == length && mpz_sgn(copy->denominator) > 0;
}

static void vector_clear(vector *copy)
{
    lp_integers_free(copy->numerators, copy->length);
    mpz_clear(copy->denominator);
}

/* The sign of numerator / denominator - value, for a positive denominator. */
static int compare(const mpz_t numerator, const mpz_t denominator, const mpq_t value)
{
    mpz_t difference;
    mpz_init(difference);
    mpz_mul(difference, numerator, mpq_denref(value));
    mpz_submul(difference, denominator, mpq_numref(value));
    const int sign = mpz_sgn(difference);
    mpz_clear(difference);
    return sign;
}

/* Whether [least, most] / denominator lies in the range. */
static int within(const mpz_t least, const mpz_t most, const mpz_t denominator,
                  const lp_range *range)
{
    return (!range->lower.finite || compare(least, denominator, range->lower.value) >= 0) &&
           (!range->upper.finite || compare(most, denominator, range->upper.value) <= 0);
}

/* Each entry of `rounded` is within 1 of 2^ROUNDED_BITS x, so its product with a row is off by
   less than the row's norm. Where that leaves doubt, the exact product decides. */
static int row_holds(const lp_problem *lp, slong row, const vector *x, mpz_srcptr rounded)
{
    const lp_range *range = lp->ranges + lp->columns + row;
    mpz_t activity, least, most, denominator;
    mpz_inits(activity, least, most, denominator, NULL);

    lp_dot(activity, lp->numerators + row, rounded);
    mpz_setbit(most, lp->norm_bits[row]);
    mpz_sub(least, activity, most);
    mpz_add(most, activity, most);
    mpz_mul_2exp(denominator, lp->denominators + row, ROUNDED_BITS);
    int holds = within(least, most, denominator, range);
    if (!holds) {
        lp_dot(activity, lp->numerators + row, x->numerators);
        mpz_mul(denominator, lp->denominators + row, x->denominator);
        holds = within(activity, activity, denominator, range);
    }
    mpz_clears(activity, least, most, denominator, NULL);
    return holds;
}

static int is_feasible(const lp_problem *lp, const vector *x)
{
    const slong limbs = (slong)mpz_size(x->denominator);
    char *holds = lp_allocate(lp->columns + lp->rows, 1);
    mpz_ptr rounded = lp_integers_new(lp->columns);

    LP_PARALLEL_FOR(8 * lp->columns * limbs)
    for (slong j = 0; j < lp->columns; j++) {
        mpz_srcptr entry = x->numerators + j;
        holds[j] = (char)within(entry, entry, x->denominator, lp->ranges + j);
        mpz_t shifted;
        mpz_init(shifted);
        mpz_mul_2exp(shifted, entry, ROUNDED_BITS);
        mpz_tdiv_q(rounded + j, shifted, x->denominator);
        mpz_clear(shifted);
    }
    LP_PARALLEL_FOR(lp_nonzeros(lp) * limbs)
    for (slong i = 0; i < lp->rows; i++)
        holds[lp->columns + i] = (char)row_holds(lp, i, x, rounded);

    slong holding = 0;
    for (slong v = 0; v < lp->columns + lp->rows; v++)
        holding += holds[v];
    lp_integers_free(rounded, lp->columns);
    flint_free(holds);
    return holding == lp->columns + lp->rows;
}

/* A sum of fractions. Its denominator is the least common multiple of theirs. */
typedef struct {
    mpz_t numerator, denominator;
} fraction;

static void fraction_init(fraction *sum)
{
    mpz_init(sum->numerator);
    mpz_init_set_ui(sum->denominator, 1);
}

static void fraction_clear(fraction *sum)
{
    mpz_clears(sum->numerator, sum->denominator, NULL);
}

/* sum += weight * value */
static void fraction_addmul(fraction *sum, const mpz_t weight, const mpq_t value)
{
    if (mpz_sgn(weight) == 0 || mpq_sgn(value) == 0)
        return;
    mpz_t common, factor;
    mpz_inits(common, factor, NULL);
    mpz_gcd(common, sum->denominator, mpq_denref(value));
    mpz_divexact(factor, mpq_denref(value), common);
    mpz_divexact(common, sum->denominator, common);
    if (mpz_cmp_ui(factor, 1) != 0) {
        mpz_mul(sum->numerator, sum->numerator, factor);
        mpz_mul(sum->denominator, sum->denominator, factor);
    }
    mpz_mul(common, common, mpq_numref(value));
    mpz_addmul(sum->numerator, weight, common);
    mpz_clears(common, factor, NULL);
}

/* The sign of c . x - value. */
static int compare_objective(const lp_problem *lp, const vector *x, const mpq_t value)
{
    fraction sum;
    fraction_init(&sum);
    for (slong j = 0; j < lp->columns; j++)
        fraction_addmul(&sum, x->numerators + j, lp->objective + j);
    mpz_mul(sum.denominator, sum.denominator, x->denominator);
    const int sign = compare(sum.numerator, sum.denominator, value);
    fraction_clear(&sum);
    return sign;
}

/* Sets weights[j] to scale * (c - A^T y)[j] for the columns, taking c = 0 unless `with_objective`,
   and to scale * y[i] for the rows. The positive `scale` is chosen to make these integers. */
static void weigh(mpz_ptr weights, mpz_t scale, const lp_problem *lp, const vector *y,
                  int with_objective)
{
    mpz_t missing;
    mpz_init(missing);
    mpz_set_ui(scale, 1);
    char *used = lp_allocate(lp->rows, 1);
    for (slong i = 0; i < lp->rows; i++) {
        used[i] = (char)(mpz_sgn(y->numerators + i) != 0);
        if (!mpz_divisible_p(y->numerators + i, lp->denominators + i)) {
            mpz_gcd(missing, y->numerators + i, lp->denominators + i);
            mpz_divexact(missing, lp->denominators + i, missing);
            mpz_lcm(scale, scale, missing);
        }
    }
    for (slong j = 0; with_objective && j < lp->columns; j++)
        mpz_lcm(scale, scale, mpq_denref(lp->objective + j));

    /* A^T y = N^T u, where u is y over the rows' denominators. */
    mpz_ptr u = lp_integers_new(lp->rows);
    for (slong i = 0; i < lp->rows; i++) {
        mpz_mul(weights + lp->columns + i, y->numerators + i, scale);
        mpz_divexact(u + i, weights + lp->columns + i, lp->denominators + i);
    }
    mpz_mul(scale, scale, y->denominator);

    lp_transpose transpose;
    lp_transpose_init(&transpose, lp->numerators, used, lp->rows, lp->columns);
    LP_PARALLEL_FOR(transpose.nonzeros * (slong)mpz_size(scale))
    for (slong j = 0; j < lp->columns; j++) {
        lp_dot(weights + j, transpose.columns + j, u);
        mpz_neg(weights + j, weights + j);
    }
    for (slong j = 0; with_objective && j < lp->columns; j++) {
        if (mpq_sgn(lp->objective + j) == 0)
            continue;
        mpz_divexact(missing, scale, mpq_denref(lp->objective + j));
        mpz_addmul(weights + j, missing, mpq_numref(lp->objective + j));
    }

    lp_transpose_clear(&transpose);
    lp_integers_free(u, lp->rows);
    flint_free(used);
    mpz_clear(missing);
}

/* c . x = (c - A^T y) . x + y . A x, so at a feasible x it is at most the sum of each term's
   maximum over its range. Returns the sign of that bound less `value`: 1 if it is infinite. */
static int compare_dual_bound(const lp_problem *lp, const vector *y, int with_objective,
                              const mpq_t value)
{
    const slong variables = lp->columns + lp->rows;
    mpz_ptr weights = lp_integers_new(variables);
    mpz_t scale;
    mpz_init(scale);
    weigh(weights, scale, lp, y, with_objective);

    fraction sum;
    fraction_init(&sum);
    int finite = 1;
    for (slong v = 0; finite && v < variables; v++) {
        if (mpz_sgn(weights + v) == 0)
            continue;
        const lp_range *range = lp->ranges + v;
        const lp_bound *bound = mpz_sgn(weights + v) > 0 ? &range->upper : &range->lower;
        if (bound->finite)
            fraction_addmul(&sum, weights + v, bound->value);
        else
            finite = 0;
    }
    mpz_mul(sum.denominator, sum.denominator, scale);
    const int sign = finite ? compare(sum.numerator, sum.denominator, value) : 1;

    fraction_clear(&sum);
    mpz_clear(scale);
    lp_integers_free(weights, variables);
    return sign;
}

static int meets_bound(const lp_range *range, const mpz_t rate)
{
    return (mpz_sgn(rate) > 0 && range->upper.finite) || (mpz_sgn(rate) < 0 && range->lower.finite);
}

static int meets_no_bound(const lp_problem *lp, const vector *ray)
{
    int meets = 0;
    for (slong j = 0; j < lp->columns; j++)
        meets |= meets_bound(lp->ranges + j, ray->numerators + j);
    mpz_t rate;
    mpz_init(rate);
    for (slong i = 0; i < lp->rows; i++) {
        lp_dot(rate, lp->numerators + i, ray->numerators);
        meets |= meets_bound(lp->ranges + lp->columns + i, rate);
    }
    mpz_clear(rate);
    return !meets;
}

int lp_check(const lp_solution *solution, const lp_problem *lp)
{
    vector x, y, ray;
    const int has_x = vector_init(&x, &solution->point, lp->columns);
    const int has_y = vector_init(&y, &solution->multipliers, lp->rows);
    const int has_ray = vector_init(&ray, &solution->ray, lp->columns);
    mpq_t objective, zero;
    mpq_inits(objective, zero, NULL);
    fmpq_get_mpq(objective, solution->objective);

    int proved = 0;
    if (solution->outcome == LP_OPTIMAL)
        proved = has_x && has_y && mpz_sgn(mpq_denref(objective)) > 0 && is_feasible(lp, &x) &&
                 compare_objective(lp, &x, objective) == 0 &&
                 compare_dual_bound(lp, &y, 1, objective) == 0;
    else if (solution->outcome == LP_INFEASIBLE)
        proved = has_y && (lp_has_empty_range(lp) || compare_dual_bound(lp, &y, 0, zero) < 0);
    else if (solution->outcome == LP_UNBOUNDED)
        proved = has_x && has_ray && is_feasible(lp, &x) && meets_no_bound(lp, &ray) &&
                 compare_objective(lp, &ray, zero) > 0;

    mpq_clears(objective, zero, NULL);
    vector_clear(&x);
    vector_clear(&y);
    vector_clear(&ray);
    return proved;
}
