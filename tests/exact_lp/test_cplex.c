/* The exported text, and what QSopt_ex makes of it. */
#include "tests/exact_lp/model.h"
#include "tests/exact_lp/staircase.h"
#include "tests/support/shell.h"

SHELL_SUITE(lp_cplex);

static const char *exported(const lp_problem *lp, const char *const *row_names,
                            const char *const *column_names)
{
    FILE *file = fopen("problem.lp", "w");
    cr_assert_not_null(file);
    cr_assert_eq(lp_write_cplex(file, lp, row_names, column_names), 0);
    cr_assert_eq(fclose(file), 0);
    return read_text("problem.lp");
}

Test(lp_cplex, decimals_names_and_every_kind_of_range)
{
    const model source = model_parse(6, 5,
                                     "1 -1/8 0 0 0; * 0 * -5/2 7; * * 3/100 10 7;"
                                     "-1 1/1024 -25 0 0 0 *; 1 1 0 1 0 0 2; * 1 1 1 1 1 *;"
                                     "* 0 0 0 0 0 1/5; 3/2 0 0 0 1 -1 3/2; * 1/3 1 0 0 0 2");
    lp_problem *lp = model_problem(&source);
    const char *const rows[] = {"low", "ranged", "loose", "blank", "same", "thirds"};
    const char *const columns[] = {"a", "b", "c", "d", "f"};
    cr_assert_str_eq(exported(lp, rows, columns), "Maximize\n"
                                                  " obj~: + 1 a - 0.125 b + 0 c + 0 d + 0 f\n"
                                                  "Subject To\n"
                                                  " low: + 0.0009765625 a - 25 b >= -1\n"
                                                  " ranged: + 1 a + 1 c >= 1\n"
                                                  " ranged~upper: + 1 a + 1 c <= 2\n"
                                                  " blank: 0 a <= 0.2\n"
                                                  " same: + 1 d - 1 f = 1.5\n"
                                                  " thirds: + 1 a + 3 b <= 6\n"
                                                  "Bounds\n"
                                                  " a free\n"
                                                  " 0 <= b\n"
                                                  " -inf <= c <= 0.03\n"
                                                  " -2.5 <= d <= 10\n"
                                                  " 7 <= f <= 7\n"
                                                  "End\n");
    lp_free(lp);
}

Test(lp_cplex, objective_and_bounds_without_decimals_become_rows)
{
    const model source = model_parse(0, 2, "1/3 1; 1/7 1; 2 0");
    lp_problem *lp = model_problem(&source);
    cr_assert_str_eq(exported(lp, NULL, NULL), "Maximize\n"
                                               " obj~: + 0 x0 + 0 x1 + 1 value~\n"
                                               "Subject To\n"
                                               " value~row: + 1 x0 + 3 x1 - 3 value~ = 0\n"
                                               " x0~bound: + 7 x0 >= 1\n"
                                               " x0~bound~upper: + 1 x0 <= 2\n"
                                               " x1~bound: + 1 x1 >= 1\n"
                                               " x1~bound~upper: + 1 x1 <= 0\n"
                                               "Bounds\n"
                                               " x0 free\n"
                                               " x1 free\n"
                                               " value~ free\n"
                                               "End\n");
    lp_free(lp);
}

Test(lp_cplex, long_rows_are_wrapped)
{
    lp_problem *lp = staircase_problem(65, 65, 56);
    for (const char *line = exported(lp, NULL, NULL); *line != '\0';
         line += strcspn(line, "\n") + 1)
        cr_assert_leq(strcspn(line, "\n"), 120);
    lp_free(lp);
}

Test(lp_cplex, a_stream_that_runs_out_of_room_is_reported)
{
    char room[16];
    FILE *stream = fmemopen(room, sizeof room, "w");
    cr_assert_not_null(stream);
    lp_problem *lp = lp_new(1, 1);
    cr_assert_eq(lp_write_cplex(stream, lp, NULL, NULL), -1);
    lp_free(lp);
    fclose(stream);
}

static void require_esolver(void)
{
    if (shell("command -v esolver").status != 0)
        cr_skip_test("esolver (QSopt_ex) is not installed");
}

static void cross_check(const lp_problem *lp, const lp_solution *solution)
{
    const char *const statuses[] = {"unsolved", "status = OPTIMAL", "status = INFEASIBLE",
                                    "status = UNBOUNDED"};
    const lp_outcome outcome = solution->outcome;
    const char *text = exported(lp, NULL, NULL);
    write_text("problem.sol", "");
    shell("esolver -L -O problem.sol problem.lp");
    const char *answer = read_text("problem.sol");
    cr_assert_not_null(strstr(answer, statuses[outcome]), "%s\nexpected %s, got %s", text,
                       statuses[outcome], answer);
    if (outcome == LP_OPTIMAL) {
        char *ours = fmpq_get_str(NULL, 10, solution->objective);
        const char *theirs = strstr(answer, "Value = ");
        cr_assert_not_null(theirs);
        theirs += strlen("Value = ");
        cr_assert(strcspn(theirs, "\n") == strlen(ours) && strncmp(theirs, ours, strlen(ours)) == 0,
                  "%s\nexpected %s, got %s", text, ours, answer);
        flint_free(ours);
    }
}

Test(lp_cplex, esolver_agrees_on_random_problems)
{
    require_esolver();
    uint64_t seed = 6;
    slong seen[4] = {0};
    lp_solution solution;
    lp_solution_init(&solution);
    for (slong n = 0; n < 64; n++) {
        const model source = model_random(&seed, n % 8, n / 8);
        lp_problem *lp = model_problem(&source);
        const lp_outcome outcome = lp_solve(&solution, lp, NULL);
        /* esolver spends about a second on each unbounded problem, so it gets only the first. */
        if (seen[outcome]++ == 0 || outcome != LP_UNBOUNDED)
            cross_check(lp, &solution);
        lp_free(lp);
    }
    cr_assert(seen[LP_OPTIMAL] > 20 && seen[LP_INFEASIBLE] > 5 && seen[LP_UNBOUNDED] > 0);
    lp_solution_clear(&solution);
}

Test(lp_cplex, esolver_agrees_on_the_staircase)
{
    require_esolver();
    for (slong bits = 56; bits <= 120; bits += 64) {
        lp_problem *lp = staircase_problem(24, 17, bits);
        lp_solution solution;
        lp_solution_init(&solution);
        cr_assert_eq(lp_solve(&solution, lp, NULL), LP_OPTIMAL);
        cross_check(lp, &solution);
        lp_solution_clear(&solution);
        lp_free(lp);
    }
}
