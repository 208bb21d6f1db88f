/* lp_check on witnesses spelled out, each with one fault, and on damaged ones. */
#include "tests/exact_lp/model.h"

#include <criterion/criterion.h>
#include <flint/fmpz_vec.h>
#include <stdlib.h>
#include <string.h>

/* Reads "numerators / denominator", or nothing. */
static void parse_vector(lp_vector *vector, const char *text)
{
    slong values[MODEL_SIZE], length = 0;
    for (char *end = NULL; *text != '\0' && *text != '/'; text = end + strspn(end, " "))
        values[length++] = strtol(text, &end, 10);
    if (*text == '/')
        fmpz_set_si(vector->denominator, strtol(text + 1, NULL, 10));
    vector->length = length;
    vector->numerators = length > 0 ? _fmpz_vec_init(length) : NULL;
    for (slong n = 0; n < length; n++)
        fmpz_set_si(vector->numerators + n, values[n]);
}

typedef struct {
    const char *fault; /* NULL for a sound witness */
    lp_outcome outcome;
    const char *point, *multipliers, *ray;
    model_number objective;
} witness;

static void expect_verdicts(const model *source, const witness *witnesses, size_t count)
{
    lp_problem *lp = model_problem(source);
    for (const witness *next = witnesses; next < witnesses + count; next++) {
        lp_solution solution;
        lp_solution_init(&solution);
        solution.outcome = next->outcome;
        parse_vector(&solution.point, next->point);
        parse_vector(&solution.multipliers, next->multipliers);
        parse_vector(&solution.ray, next->ray);
        fmpz_set_si(fmpq_numref(solution.objective), next->objective.p);
        fmpz_set_si(fmpq_denref(solution.objective), next->objective.q);
        cr_expect_eq(lp_check(&solution, lp), next->fault == NULL, "%s",
                     next->fault != NULL ? next->fault : "a sound witness");
        lp_solution_clear(&solution);
    }
    lp_free(lp);
}

Test(lp_check, optimal_witnesses)
{
    const model source =
        model_parse(3, 3, "1 1 0; 0 0 -1; 3 * 1; * 1/2 1/2 0 2; -2 1 -1 0 1; 0 1 1 0 *");
    const witness witnesses[] = {
        {NULL, LP_OPTIMAL, "2 2 0", "2 0 0", "", {4, 1}},
        {NULL, LP_OPTIMAL, "5 3 -2 / 2", "6 0 0 / 3", "", {4, 1}},
        {"no outcome", LP_UNSOLVED, "2 2 0", "2 0 0", "", {4, 1}},
        {"an unknown outcome", (lp_outcome)4, "2 2 0", "2 0 0", "", {4, 1}},
        {"called infeasible", LP_INFEASIBLE, "2 2 0", "2 0 0", "", {4, 1}},
        {"called unbounded", LP_UNBOUNDED, "2 2 0", "2 0 0", "1 1 0", {4, 1}},
        {"above a column's bound", LP_OPTIMAL, "2 2 2", "2 0 0", "", {4, 1}},
        {"below a column's bound", LP_OPTIMAL, "2 2 -2", "2 0 0", "", {4, 1}},
        {"above a row's bound", LP_OPTIMAL, "3 1 0", "2 0 0", "", {4, 1}},
        {"below a row's bound", LP_OPTIMAL, "0 4 0", "2 0 0", "", {4, 1}},
        {"a point short of the value", LP_OPTIMAL, "1 1 0", "2 0 0", "", {4, 1}},
        {"a value short of the bound", LP_OPTIMAL, "1 1 0", "2 0 0", "", {2, 1}},
        {"a value that is too high", LP_OPTIMAL, "2 2 0", "3 0 0", "", {6, 1}},
        {"a value over -1", LP_OPTIMAL, "2 2 0", "2 0 0", "", {-4, -1}},
        {"a value of 0/0", LP_OPTIMAL, "1 1 0", "2 0 0", "", {0, 0}},
        {"leaning on a row's missing bound", LP_OPTIMAL, "0 0 0", "0 0 1", "", {0, 1}},
        {"leaning on a column's missing bound", LP_OPTIMAL, "3 4 0 / 2", "1 0 0", "", {7, 2}},
        {"the opposite sign", LP_OPTIMAL, "2 2 0", "-2 0 0", "", {4, 1}},
        {"a short point", LP_OPTIMAL, "2 2", "2 0 0", "", {4, 1}},
        {"a long point", LP_OPTIMAL, "2 2 0 0", "2 0 0", "", {4, 1}},
        {"short multipliers", LP_OPTIMAL, "2 2 0", "2 0", "", {4, 1}},
        {"no vectors", LP_OPTIMAL, "", "", "", {4, 1}},
        {"a point over 0", LP_OPTIMAL, "0 0 0 / 0", "2 0 0", "", {4, 1}},
        {"multipliers over 0", LP_OPTIMAL, "1 1 0", "0 0 0 / 0", "", {2, 1}},
        {"a negative denominator", LP_OPTIMAL, "-2 -2 0 / -1", "2 0 0", "", {4, 1}},
    };
    expect_verdicts(&source, witnesses, sizeof witnesses / sizeof *witnesses);
}

Test(lp_check, farkas_vectors)
{
    const model source = model_parse(3, 2, "5 5; 0 *; * *; * 1 1 1; 2/3 0 1/3 *; * 1 1 2");
    const witness witnesses[] = {
        {NULL, LP_INFEASIBLE, "", "1 -3 0 / 7", "", {0, 1}},
        {"zero", LP_INFEASIBLE, "", "0 0 0", "", {0, 1}},
        {"no strict contradiction", LP_INFEASIBLE, "", "0 -3 1", "", {0, 1}},
        {"the opposite sign", LP_INFEASIBLE, "", "-1 3 0", "", {0, 1}},
        {"a free column left over", LP_INFEASIBLE, "", "1 -4 0", "", {0, 1}},
        {"leaning on a missing bound", LP_INFEASIBLE, "", "1 0 -1", "", {0, 1}},
        {"too short", LP_INFEASIBLE, "", "1 -3", "", {0, 1}},
        {"absent", LP_INFEASIBLE, "", "", "", {0, 1}},
        {"over 0", LP_INFEASIBLE, "", "1 -3 0 / 0", "", {0, 1}},
        {"a negative denominator", LP_INFEASIBLE, "", "1 -3 0 / -1", "", {0, 1}},
    };
    expect_verdicts(&source, witnesses, sizeof witnesses / sizeof *witnesses);
}

Test(lp_check, rays)
{
    const model source = model_parse(2, 4, "1 0 0 0; 0 * 0 *; * * * 0; * 1 -1 0 0 1; 0 3 -1 0 0 *");
    const witness witnesses[] = {
        {NULL, LP_UNBOUNDED, "0 0 0 0", "", "1 2 1 -1 / 5", {0, 1}},
        {"an infeasible point", LP_UNBOUNDED, "2 0 0 0", "", "1 2 0 0", {0, 1}},
        {"no point", LP_UNBOUNDED, "", "", "1 2 0 0", {0, 1}},
        {"no ray", LP_UNBOUNDED, "0 0 0 0", "", "", {0, 1}},
        {"zero", LP_UNBOUNDED, "0 0 0 0", "", "0 0 0 0", {0, 1}},
        {"no gain", LP_UNBOUNDED, "0 0 0 0", "", "0 0 1 0", {0, 1}},
        {"a column's lower bound", LP_UNBOUNDED, "0 0 0 0", "", "1 2 -1 0", {0, 1}},
        {"a column's upper bound", LP_UNBOUNDED, "0 0 0 0", "", "1 2 0 1", {0, 1}},
        {"a row's upper bound", LP_UNBOUNDED, "0 0 0 0", "", "1 0 0 0", {0, 1}},
        {"a row's lower bound", LP_UNBOUNDED, "0 0 0 0", "", "1 4 0 0", {0, 1}},
        {"a negative denominator", LP_UNBOUNDED, "0 0 0 0", "", "1 2 0 0 / -1", {0, 1}},
    };
    expect_verdicts(&source, witnesses, sizeof witnesses / sizeof *witnesses);
}

/* At (1/3, 1/3, 1/3), rounding moves the row the way that would hide a violation. */
Test(lp_check, violations_of_any_size_are_caught)
{
    const model source = model_parse(1, 3, "0 0 0; 1/3 1/3 1/3; * * *; * 7 7 7 *");
    lp_problem *lp = model_problem(&source);
    lp_solution solution;
    lp_solution_init(&solution);
    cr_assert_eq(lp_solve(&solution, lp, NULL), LP_OPTIMAL);
    fmpq_t bound;
    fmpq_init(bound);
    for (ulong bits = 0; bits < 300; bits++)
        for (slong sign = -1; sign <= 1; sign++) {
            fmpq_set_si(bound, sign, 1);
            fmpq_div_2exp(bound, bound, bits);
            fmpq_add_si(bound, bound, 7);
            lp_set_row_bounds(lp, 0, NULL, bound);
            cr_assert_eq(lp_check(&solution, lp), sign >= 0);
            lp_set_row_bounds(lp, 0, bound, NULL);
            cr_assert_eq(lp_check(&solution, lp), sign <= 0);
        }
    fmpq_clear(bound);
    lp_solution_clear(&solution);
    lp_free(lp);
}

/* The witness of one problem is shown against problems that differ in one number. */
Test(lp_check, accepts_nothing_that_enumeration_refutes)
{
    uint64_t seed = 4;
    slong verdicts[2] = {0};
    lp_solution solution;
    lp_solution_init(&solution);
    fmpq_t optimum;
    fmpq_init(optimum);
    for (slong n = 0; n < 3000; n++) {
        model source = model_random(&seed, 3, 2);
        lp_problem *lp = model_problem(&source);
        cr_assert_neq(lp_solve(&solution, lp, NULL), LP_UNSOLVED);
        lp_free(lp);

        const slong v = draw_between(&seed, 0, 4), j = draw_between(&seed, 0, 1);
        model_number *const targets[] = {source.lower + v, source.upper + v, source.objective + j,
                                         source.matrix[v % 3] + j};
        *targets[n % 4] = (model_number){draw_between(&seed, -6, 6), 2};
        lp = model_problem(&source);
        const int accepted = lp_check(&solution, lp);
        lp_free(lp);
        verdicts[accepted]++;
        if (accepted) {
            cr_assert_eq(model_enumerate(optimum, &source), solution.outcome);
            cr_assert(solution.outcome != LP_OPTIMAL || fmpq_equal(optimum, solution.objective));
        }
    }
    cr_assert(verdicts[0] > 500 && verdicts[1] > 500);
    fmpq_clear(optimum);
    lp_solution_clear(&solution);
}
