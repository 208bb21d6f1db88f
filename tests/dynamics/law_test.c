/* Both chains against an exact law, and against statistics found by another method. */
#include <criterion/criterion.h>

#include "dynamics/chain.h"
#include "dynamics/looks.h"
#include "tests/dynamics/statistics.h"

/* Three disks as large as the theorems allow: the zones have radius 1/4. */
static const dyn_model THREE_DISKS = {2, 3, 0.125};
static const double ZONE = M_PI / 16;

/* The area common to two zones whose centres are that far apart. */
static double lens(double distance)
{
    const double cosine = fmin(1, 2 * distance);
    return (acos(cosine) - cosine * sqrt(1 - cosine * cosine)) / 8;
}

/* In a uniform configuration, a pair's separation has a density proportional to the area that it
   leaves for the third disk, 1 - 2 ZONE + lens. Lenses vanish from distance 1/2. */
static double exact_mean_lens(void)
{
    enum { RINGS = 10000 };
    const double width = 0.25 / RINGS;
    double weighted = 0;
    double total = (1 - ZONE) * (1 - 2 * ZONE);
    for (int ring = 0; ring < RINGS; ring++) {
        const double distance = 0.25 + (ring + 0.5) * width;
        const double part = lens(distance) * 2 * M_PI * distance * width;
        weighted += part * (1 - 2 * ZONE + lens(distance));
        total += part;
    }
    return weighted / total;
}

static double mean_lens(const dyn_system *system)
{
    double sum = 0;
    for (uint32_t ball = 0; ball < 3; ball++)
        sum +=
            lens(torus_distance(dyn_centre(system, ball), dyn_centre(system, (ball + 1) % 3), 2));
    return sum / 3;
}

typedef void stopping_rule(dyn_birth_death *chain, dyn_random *random);

/* At fugacity 2.5 the birth rate is 12.73, and overlap holds with rate 0.66 and theta 0.2. These
   are Theorem B's times for a distance of 0.01, in ticks. */
static const double THREE_DISKS_FUGACITY = 2.5;
enum { FIRST_LOOK = 200, BETWEEN_LOOKS = 191 };

static void stop_at_a_look(dyn_birth_death *chain, dyn_random *random)
{
    dyn_looks looks = dyn_looks_start(FIRST_LOOK, BETWEEN_LOOKS);
    dyn_looks_advance(&looks, chain, random, UINT64_MAX);
}

static void stop_when_first_full(dyn_birth_death *chain, dyn_random *random)
{
    while (!dyn_birth_death_is_full(chain))
        dyn_birth_death_run(chain, random, 1);
}

static tally lenses_of_samples(stopping_rule *stop)
{
    enum { SAMPLES = 120000 };
    dyn_random random = dyn_random_start(7, 0);
    dyn_system system;
    tally lenses = {0};
    cr_assert_eq(dyn_system_init(&system, &THREE_DISKS), 0);
    for (int sample = 0; sample < SAMPLES; sample++) {
        dyn_birth_death chain;
        if (dyn_birth_death_init(&chain, &system, THREE_DISKS_FUGACITY / ZONE) != 0)
            cr_assert_fail("out of memory");
        stop(&chain, &random);
        tally_add(&lenses, mean_lens(&system));
        dyn_birth_death_clear(&chain);
    }
    dyn_system_clear(&system);
    return lenses;
}

Test(law, three_disks_taken_at_a_look_follow_their_exact_law)
{
    const tally lenses = lenses_of_samples(stop_at_a_look);
    expect_mean(&lenses, exact_mean_lens(), "lens");
}

Test(law, three_disks_taken_as_soon_as_there_are_three_fail_the_same_test)
{
    const tally lenses = lenses_of_samples(stop_when_first_full);
    const double score = tally_score(&lenses, exact_mean_lens());
    cr_expect_lt(score, -5, "only %.1f standard errors off", score);
}

enum { SURVEYED = 600 };

static void survey_system(survey *s, const dyn_system *system)
{
    cloud points = cloud_of(system);
    survey_add(s, &points);
    cloud_free(&points);
}

/* Between two configurations each disk is moved about seven times. */
Test(law, the_single_disk_chain_has_the_reference_statistics)
{
    survey s = {.expected = &REFERENCE_AT_0_20};
    const dyn_model model = dyn_model_at_density(2, REFERENCE_DISKS, s.expected->density);
    dyn_random random = dyn_random_start(8, 0);
    dyn_system system;
    cr_assert_eq(dyn_system_init(&system, &model), 0);
    cr_assert(dyn_scatter(&system, &random));
    for (int i = 0; i < SURVEYED; i++) {
        dyn_chain_run(&system, &random, UINT64_C(20) * REFERENCE_DISKS);
        survey_system(&s, &system);
    }
    survey_expect_agreement(&s);
    dyn_system_clear(&system);
}

/* One long run, with looks four lifetimes apart. Returns the mean number of looks to a sample. */
static tally survey_birth_death(const reference *expected, double fugacity)
{
    survey s = {.expected = expected};
    const dyn_model model = dyn_model_at_density(2, REFERENCE_DISKS, expected->density);
    const double birth_rate = fugacity * REFERENCE_DISKS / (4 * expected->density);
    const uint64_t wait = (uint64_t)(4 * (birth_rate + REFERENCE_DISKS));
    dyn_random random = dyn_random_start(9, 0);
    dyn_system system;
    dyn_birth_death chain;
    tally looks_taken = {0};
    cr_assert_eq(dyn_system_init(&system, &model), 0);
    cr_assert_eq(dyn_birth_death_init(&chain, &system, birth_rate), 0);
    dyn_birth_death_run(&chain, &random, 5 * wait);
    for (int i = 0; i < SURVEYED; i++) {
        dyn_looks looks = dyn_looks_start(wait, wait);
        dyn_looks_advance(&looks, &chain, &random, UINT64_MAX);
        survey_system(&s, &system);
        tally_add(&looks_taken, (double)looks.taken);
    }
    survey_expect_agreement(&s);
    dyn_birth_death_clear(&chain);
    dyn_system_clear(&system);
    return looks_taken;
}

/* The chance that the chain is full at density 0.25 and fugacity 5.3, to within 0.0003. */
static const double REFERENCE_FULL = 0.25564;

Test(law, the_birth_death_chain_has_the_reference_statistics)
{
    survey_birth_death(&REFERENCE_AT_0_20, 3.5);
    const tally looks = survey_birth_death(&REFERENCE_AT_0_25, 5.3);
    expect_mean(&looks, 1 / REFERENCE_FULL, "looks");
}

/* The clock is independent of the state, so the share of steps is the share of time. The batches
   are 80 lifetimes long, and the standard error comes to about 0.002. */
Test(law, the_birth_death_chain_is_full_for_the_reference_share_of_its_time)
{
    enum { BATCHES = 100, BATCH = 100000 };
    const dyn_model model = dyn_model_at_density(2, REFERENCE_DISKS, 0.25);
    dyn_random random = dyn_random_start(10, 0);
    dyn_system system;
    dyn_birth_death chain;
    tally shares = {0};
    cr_assert_eq(dyn_system_init(&system, &model), 0);
    cr_assert_eq(dyn_birth_death_init(&chain, &system, 5.3 * REFERENCE_DISKS), 0);
    dyn_birth_death_run(&chain, &random, BATCH);
    for (int batch = 0; batch < BATCHES; batch++) {
        double full = 0;
        for (int step = 0; step < BATCH; step++) {
            dyn_birth_death_run(&chain, &random, 1);
            full += dyn_birth_death_is_full(&chain);
        }
        tally_add(&shares, full / BATCH);
    }
    expect_mean(&shares, REFERENCE_FULL, "share of time");
    dyn_birth_death_clear(&chain);
    dyn_system_clear(&system);
}
