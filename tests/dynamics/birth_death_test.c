/* The birth-death chain takes the steps that it should. Its law is tested in law_test.c. */
#include <criterion/criterion.h>
#include <string.h>

#include "dynamics/looks.h"
#include "tests/dynamics/statistics.h"

typedef struct {
    dyn_system system;
    dyn_birth_death chain;
    dyn_random random;
} run;

static void run_init(run *r, dyn_model model, double birth_rate)
{
    r->random = dyn_random_start(model.count, (uint64_t)model.dimension);
    cr_assert_eq(dyn_system_init(&r->system, &model), 0);
    cr_assert_eq(dyn_birth_death_init(&r->chain, &r->system, birth_rate), 0);
}

static void run_clear(run *r)
{
    dyn_birth_death_clear(&r->chain);
    dyn_system_clear(&r->system);
}

static int is_alive(const dyn_system *system, uint32_t slot)
{
    return dyn_ball_at(system, slot)->cell != DYN_NONE;
}

static int is_free(const dyn_system *system, const double *point)
{
    const dyn_model *model = &system->model;
    for (uint32_t slot = 0; slot < model->count; slot++)
        if (is_alive(system, slot) &&
            torus_distance(dyn_centre(system, slot), point, model->dimension) < 2 * model->radius)
            return 0;
    return 1;
}

/* Foretells one step from the random numbers, by comparing every pair, and takes it. */
static int step_is_as_foretold(run *r, double birth_rate)
{
    const dyn_model *model = &r->system.model;
    const dyn_birth_death before = r->chain;
    dyn_random twin = r->random;
    double point[DYN_MOST_AXES];
    const double place = dyn_random_unit(&twin) * (birth_rate + model->count);
    dyn_random_point(point, &twin, model->dimension);
    const int dies = place < model->count && is_alive(&r->system, (uint32_t)place);
    const int is_born = place >= model->count && before.births - before.deaths < model->count &&
                        is_free(&r->system, point);

    dyn_birth_death_run(&r->chain, &r->random, 1);
    if (r->chain.deaths - before.deaths != (uint64_t)dies ||
        r->chain.births - before.births != (uint64_t)is_born)
        return 0;
    if (is_born)
        return torus_distance(dyn_centre(&r->system, before.first_empty), point,
                              model->dimension) == 0;
    return !dies || !is_alive(&r->system, (uint32_t)place);
}

static void expect_brute_force_agrees(dyn_model model, uint64_t steps)
{
    const double birth_rate = 6.0 * model.count;
    run r;
    run_init(&r, model, birth_rate);
    uint64_t agreed = 0, full = 0;
    for (; agreed < steps && step_is_as_foretold(&r, birth_rate); agreed++)
        full += (uint64_t)dyn_birth_death_is_full(&r.chain);
    cr_expect_eq(agreed, steps, "%u balls in dimension %d", model.count, model.dimension);
    cr_expect(r.chain.deaths > 0 && full > 0 && full < steps);
    run_clear(&r);
}

Test(birth_death, agrees_with_brute_force_in_the_plane_with_a_board_and_without)
{
    int boards = 0;
    for (uint32_t count = 1; count <= 60; count++) {
        const dyn_model model = dyn_model_at_density(2, count, fmin(0.25, 0.049 * count));
        boards += dyn_board_suits(&model);
        expect_brute_force_agrees(model, 3000);
    }
    cr_expect(boards > 20 && boards < 50, "%d boards", boards);
    expect_brute_force_agrees(dyn_model_at_density(2, 300, 0.25), 30000);
    expect_brute_force_agrees(dyn_model_at_density(2, 100, 1e-6), 5000);
}

Test(birth_death, agrees_with_brute_force_in_every_dimension)
{
    for (int dimension = 3; dimension <= DYN_MOST_AXES; dimension++)
        expect_brute_force_agrees(dyn_model_at_density(dimension, 60, ldexp(1, -dimension)), 2000);
}

/* Points are put about the edge of one zone, down to where floats and then doubles cannot tell. */
Test(birth_death, the_board_never_misjudges_a_point_near_contact)
{
    dyn_random random = dyn_random_start(6, 0);
    int verdicts[3] = {0}, wrong = 0;
    for (uint32_t count = 50; count < 40000; count += count / 2) {
        const dyn_model model = dyn_model_at_density(2, count, 0.25);
        dyn_board board;
        cr_assert_eq(dyn_board_init(&board, &model), 0);
        for (int trial = 0; trial < 20000; trial++) {
            double centre[DYN_MOST_AXES] = {0}, offset[DYN_MOST_AXES] = {0},
                   point[DYN_MOST_AXES] = {0};
            const double excess = ldexp(trial % 2 ? 1 : -1, -4 - trial / 2 % 48);
            dyn_random_point(centre, &random, 2);
            dyn_random_on_sphere(offset, &random, 2, 2 * model.radius * (1 + excess));
            dyn_translate(point, centre, offset, 2);
            dyn_board_add(&board, centre);
            const dyn_judgement judgement = dyn_board_judge(&board, point);
            dyn_board_remove(&board, centre);
            wrong += judgement == (dyn_in_zone(&model, centre, point) ? DYN_FREE : DYN_BLOCKED);
            verdicts[judgement]++;
        }
        dyn_board_clear(&board);
    }
    cr_expect_eq(wrong, 0);
    cr_expect(verdicts[DYN_FREE] > 10000 && verdicts[DYN_BLOCKED] > 10000);
}

Test(birth_death, a_sample_is_the_same_however_the_run_is_divided)
{
    const dyn_model model = dyn_model_at_density(2, 50, 0.25);
    const uint64_t slices[2] = {1, UINT64_MAX};
    run runs[2];
    for (int i = 0; i < 2; i++) {
        dyn_looks looks = dyn_looks_start(5000, 700);
        run_init(&runs[i], model, 200);
        while (!dyn_looks_advance(&looks, &runs[i].chain, &runs[i].random, slices[i]))
            continue;
        cr_expect_gt(looks.taken, 1);
    }
    cr_expect_eq(runs[0].chain.steps, runs[1].chain.steps);
    cr_expect_arr_eq(runs[0].system.balls, runs[1].system.balls,
                     model.count * runs[0].system.ball_size);
    run_clear(&runs[0]);
    run_clear(&runs[1]);
}

/* Births are so quick that the first look all but always succeeds. */
Test(birth_death, the_steps_before_a_look_have_the_mean_and_variance_of_a_poisson_count)
{
    enum { WAIT = 2 * DYN_MOST_POISSON_MEAN + 300, RUNS = 2000 };
    run r;
    tally steps = {0}, squares = {0};
    run_init(&r, (dyn_model){2, 1, 0.1}, 1e9);
    for (int i = 0; i < RUNS; i++) {
        dyn_looks looks = dyn_looks_start(WAIT, 1);
        r.chain.steps = 0;
        dyn_looks_advance(&looks, &r.chain, &r.random, UINT64_MAX);
        tally_add(&steps, (double)r.chain.steps);
        tally_add(&squares, pow((double)r.chain.steps - WAIT, 2));
    }
    expect_mean(&steps, WAIT, "steps");
    expect_mean(&squares, WAIT, "their variance");
    run_clear(&r);
}

/* One slot, filled at rate 3 and emptied at rate 1, is full a tick after it was empty with
   probability (3/4)(1 - 1/e). With one step to a tick it would be 3/4. */
Test(birth_death, one_slot_follows_the_law_of_continuous_time)
{
    enum { RUNS = 20000 };
    run r;
    tally waits = {0};
    run_init(&r, (dyn_model){2, 1, 0.1}, 3);
    for (int i = 0; i < RUNS; i++) {
        dyn_looks looks = dyn_looks_start(1, 1);
        while (dyn_birth_death_is_full(&r.chain))
            dyn_birth_death_run(&r.chain, &r.random, 1);
        dyn_looks_advance(&looks, &r.chain, &r.random, UINT64_MAX);
        tally_add(&waits, (double)looks.taken);
    }
    expect_mean(&waits, 1 / (0.75 * (1 - exp(-1))), "looks");
    run_clear(&r);
}
