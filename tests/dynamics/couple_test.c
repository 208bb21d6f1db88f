#include <math.h>
#include <stdio.h>

#include "tests/dynamics/fixtures.h"

SHELL_SUITE(couple);

Test(couple, the_shipped_certificate_stays_under_its_bound_and_hostile_pairs_come_close)
{
    const char *out =
        shell_expect(0, "\"measurements\": 40",
                     "hdcert couple " MAIN_CERTIFICATE " --disks 1000 --trials 20000 --json")
            .out;
    int tight = 0;
    for (const char *row = out; (row = strstr(row, "{\"length\":")) != NULL; row++) {
        const double length = number_after(row, "\"length\":");
        const double bound = number_after(row, "\"bound\":");
        const double error = number_after(row, "\"error\":");
        const double excess = number_after(row, "\"change\":") - bound;
        cr_expect_float_eq(bound, -1e-6 * number_after(row, "\"distance\":") / 1000, 1e-14);
        cr_expect(error > 0 && error < 0.005 / 1000 && excess < 4 * error, "%.200s", row);
        if (strstr(row, "hostile") > strchr(row, '\n') || strstr(row, "hostile") == NULL) {
            cr_expect_lt(excess, -3 * error, "typical pairs have room: %.200s", row);
        } else if (length <= 2 || length >= 4) {
            cr_expect_gt(excess, -4 * error - 0.003 / 1000, "%.200s", row);
            tight++;
        }
    }
    cr_expect_geq(tight, 15);
}

enum { CELLS = 256 };

/* The volume at distances from `from` to `to` from y that the paper counts as savings, which is
   the integral of 2 (pi - theta) s ds over 4 pi. */
static double savings_weight(double from, double to, double length)
{
    enum { PARTS = 8 };
    double sum = 0;
    for (int part = 0; part < PARTS; part++) {
        const double s = from + (to - from) * (part + 0.5) / PARTS;
        const double cosine = (length * length + s * s - 4) / (2 * length * s);
        sum += 2 * (M_PI - acos(fmax(-1, fmin(1, cosine)))) * s * (to - from) / PARTS;
    }
    return sum / (4 * M_PI);
}

/* Writes the least step metric whose rows hold when the savings integral stops at
   min(l, `cut`), and returns its last value. Above 1, there is no such metric. */
static double write_least_metric(const char *path, double density, double cut)
{
    const double k = (1 - 4 * density - 1e-6) / (4 * density), width = 4.0 / CELLS;
    double d[CELLS];
    FILE *file = fopen(path, "w");
    cr_assert_not_null(file);
    fprintf(file,
            "hdcert-certificate 1\nclaim contraction\ndimension 2\ndensity %g\nrate 1e-6\n"
            "metric step %d\n",
            density, CELLS);
    for (int i = 0; i < CELLS; i++) {
        const double length = (i + 1) * width;
        double needed = 2 / M_PI * (asin(length / 4) + length / 4 * sqrt(1 - length * length / 16));
        double factor = k;
        for (int j = 0; j < i && j * width < cut; j++) {
            const double weight = savings_weight(j * width, (j + 1) * width, length);
            needed += weight * d[j];
            factor += weight;
        }
        d[i] = fmax(needed / factor, i > 0 ? d[i - 1] : 0);
        fprintf(file, "%g %.12f\n", length, d[i]);
    }
    fprintf(file, "end\n");
    cr_assert_eq(fclose(file), 0);
    return d[CELLS - 1];
}

Test(couple, catches_a_metric_built_from_the_uncut_integral)
{
    cr_assert_gt(write_least_metric("cut", 0.159, 2), 1);
    cr_assert_leq(write_least_metric("uncut", 0.159, 4), 1);
    shell_expect(1, "EXCEEDED", "hdcert couple uncut --disks 1000 --trials 20000");
    cr_assert_leq(write_least_metric("cut", 0.1544, 2), 1);
    shell_expect(0, "no measurement",
                 "hdcert couple cut --disks 1000 --trials 20000 --lengths 3,4");
}

Test(couple, measures_false_claims_however_far_off)
{
    write_discrete("c", 3, "0.07");
    shell_expect(1, "\"exceeded\": true",
                 "hdcert couple c --disks 500 --trials 5000 --lengths 4 --json");
    write_discrete("c", 2, "3"); /* every move fails, so the distance stays as it is */
    shell_expect(0, "+0.0000 +- 0.0000", "hdcert couple c --disks 500 --trials 50 --lengths 4");
    write_discrete("c", 2, "0.3");
    shell_expect(1, "the claim is false", "hdcert couple c --disks 500 --trials 5000 --lengths 4");
    write_text("c", "hdcert-certificate 1\nclaim contraction\ndimension 2\ndensity 0.1\nrate 1e-6\n"
                    "metric step 2\n1 0\n4 1\nend\n");
    shell_expect(1, "EXCEEDED", "hdcert couple c --disks 100 --trials 5000 --lengths 1");
}

/* A few trials often agree by chance, and their error bar is then 0. */
Test(couple, a_true_claim_with_no_room_survives_few_trials_and_few_disks)
{
    write_discrete("c", 2, "0.1249998");
    shell_expect(0, "",
                 "for seed in 1 2 3; do for trials in 2 10 300; do for disks in 3 500; do "
                 "hdcert couple c --disks $disks --trials $trials --seed $seed --jobs 1 || exit; "
                 "done; done; done");
}

Test(couple, takes_linear_metrics_and_other_dimensions)
{
    write_text("c", "hdcert-certificate 1\nclaim contraction\ndimension 2\ndensity 0.13\n"
                    "rate 1e-6\nmetric linear 3\n0 0\n2 1\n4 1\nend\n");
    shell_expect(0, "0.50000  0.25000",
                 "hdcert couple c --disks 100 --trials 2000 --lengths 3,1/2");
    write_discrete("c", 5, "0.015");
    shell_expect(0, "dimension 5", "hdcert couple c --disks 200 --trials 200");
    shell_expect(2, "at least 94 disks", "hdcert couple c --disks 93");
}

Test(couple, a_seed_fixes_the_results_on_any_number_of_threads)
{
    const char *command = "hdcert couple " MAIN_CERTIFICATE " --disks 100 --trials 1500 --json";
    const char *first = shell_expect(0, "", "%s --seed 5 --jobs 1", command).out;
    cr_expect_str_eq(shell("%s --seed 5 --jobs 3", command).out, first);
    cr_expect_neq(number_after(shell("%s --seed 6", command).out, "\"change\":"),
                  number_after(first, "\"change\":"));
}

Test(couple, bad_usage_is_refused)
{
    write_discrete("c", 2, "0.01");
    write_grid_limit("limit");
    shell_expect(2, "--disks", "hdcert couple c");
    shell_expect(2, "--disks", "hdcert couple c --disks 1");
    shell_expect(2, "--trials", "hdcert couple c --disks 10 --trials 1");
    shell_expect(2, "not a number", "hdcert couple c --disks 10 --lengths 1,,2");
    shell_expect(2, "not between", "hdcert couple c --disks 10 --lengths 0");
    shell_expect(2, "not between", "hdcert couple c --disks 10 --lengths 5.1");
    shell_expect(2, "at most 256",
                 "hdcert couple c --disks 10 --lengths $(yes 1, | head -n 256 | tr -d '\\n')1");
    shell_expect(2, "needs a contraction claim", "hdcert couple limit --disks 10");
}
