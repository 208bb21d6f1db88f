/* hdcert sample with a gap, with an overlap, and with no certificate. */
#include <math.h>
#include <stdio.h>

#include "tests/dynamics/fixtures.h"
#include "tests/dynamics/statistics.h"

SHELL_SUITE(sample_claims);

/* The depth of Phi's dip in the plane. */
static const double DIP = 0.1322794873961;

static void write_gap(const char *path, const char *density)
{
    char text[256];
    snprintf(text, sizeof text,
             "hdcert-certificate 1\nclaim gap\ndimension 2\ndensity %s\nrate 0.001\n"
             "frequency 5.1\nend\n",
             density);
    write_text(path, text);
}

static void write_overlap(const char *path, const char *density)
{
    char text[256];
    snprintf(text, sizeof text,
             "hdcert-certificate 1\nclaim overlap\ndimension 2\ndensity %s\nrate 0.2\n"
             "frequency 5.135\nfugacity 5.3\nalpha 0.355\nbeta 0.64\nradius 1.55\nend\n",
             density);
    write_text(path, text);
}

/* A JSON field that is a number, or a string holding a fraction. */
static double field(const char *json, const char *name)
{
    char label[64];
    snprintf(label, sizeof label, "\"%s\":", name);
    const char *text = strstr(json, label);
    cr_assert_not_null(text, "no %s in %s", name, json);
    char *end = NULL;
    text += strlen(label);
    const double numerator = strtod(text + strspn(text, " \""), &end);
    return *end == '/' ? numerator / strtod(end + 1, NULL) : numerator;
}

static const char *plan(const char *arguments)
{
    return shell_expect(0, "\"proved\"", "hdcert sample %s --dry-run --json", arguments).out;
}

Test(sample_claims, a_gap_takes_its_best_rate_and_the_steps_of_lemma_s7)
{
    write_gap("c", "0.15");
    const char *json = plan("c --disks 700 --density 0.2 --tv 0.01");
    const double rate = field(json, "rate"), best = 1 - 0.8 * (1 + DIP), n = 700, p = 0.2;
    cr_expect(strstr(json, "\"gap\"") && strstr(json, "\"single-disk\""), "%s", json);
    cr_expect(rate <= best && rate > best - 1e-6, "%s", json);
    cr_expect_eq(field(json, "steps"), ceil(n / p * log(2 * n / 0.01)) +
                                           ceil(n / rate * (n / 2 * log(1 / p) + log(1 / 0.01))));
}

/* The sum of lambda^j / j! up to j = n, term by term. */
static double log_total_weight(double lambda, int n)
{
    const double last = n * log(lambda) - lgamma(n + 1);
    double sum = 0;
    for (int j = 0; j <= n; j++)
        sum += exp(j * log(lambda) - lgamma(j + 1) - last);
    return last + log(sum);
}

static void expect_theorem_b(const char *density, int n)
{
    char arguments[64];
    snprintf(arguments, sizeof arguments, "c --density %s --disks %d --tv 0.01", density, n);
    const char *json = plan(arguments);
    const double c = 4 * field(json, "density"), rate = field(json, "rate");
    const double lambda = field(json, "fugacity") * n / c;
    const double theta = 1 - (field(json, "alpha") + field(json, "beta")) * c;
    const double first = (lambda + n) * (log_total_weight(lambda, n) / 2 + log(2 / 0.01)) / rate;
    const double between = ceil((lambda + n) * log(6 / (theta * 0.01)) / rate);
    const double printed = field(json, "first_look");
    cr_expect(strstr(json, "\"overlap\"") && strstr(json, "\"birth-death\""), "%s", json);
    cr_expect(printed >= first && printed < 1.02 * first + 1, "%g for %s", first, json);
    cr_expect_eq(field(json, "between_looks"), between, "%s", json);
    cr_expect_eq(field(json, "steps"), printed + ceil(between * (1.01 / theta - 1)), "%s", json);
}

Test(sample_claims, an_overlap_looks_at_the_times_of_theorem_b)
{
    write_overlap("c", "0.25");
    expect_theorem_b("0.25", 1000);
    expect_theorem_b("0.27", 6);
    expect_theorem_b("0.01", 300);
    expect_theorem_b("1e-6", 1);
}

Test(sample_claims, the_constants_in_the_report_make_a_certificate)
{
    const char *const keys[] = {"density", "rate", "frequency",     "fugacity",
                                "alpha",   "beta", "tangent_radius"};
    const char *json = plan("--dimension 3 --density 0.15 --disks 100");
    FILE *file = fopen("c", "w");
    cr_assert_not_null(file);
    fputs("hdcert-certificate 1\nclaim overlap\ndimension 3\n", file);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        fprintf(file, "%s %.12g\n", strchr(keys[i], '_') ? "radius" : keys[i],
                field(json, keys[i]));
    fputs("end\n", file);
    fclose(file);
    shell_expect(0, "proved", "hdcert sample c --disks 100 --dry-run");
}

/* The least values of the bound were found by a scan of the fugacity, in floating point. */
Test(sample_claims, an_overlap_takes_the_constants_that_need_the_fewest_steps)
{
    write_overlap("c", "0.25");
    cr_expect_float_eq(field(plan("c --disks 1000"), "steps") / 4.7587e7, 1, 1e-3);
    cr_expect_float_eq(field(plan("c --disks 20 --density 0.273"), "steps") / 5.8015e8, 1, 1e-3);
    cr_expect_float_eq(field(plan("c --disks 10000 --density 1e-12"), "steps") / 1.1223e8, 1, 1e-3);
}

Test(sample_claims, with_no_certificate_it_proves_the_claim_with_the_fewest_steps)
{
    static const struct {
        const char *goal;
        const char *claim;
        const char *runner_up;
    } cases[] = {{"--density 0.1 --disks 1000", "claim  contraction", "gap"},
                 {"--density 0.153 --disks 100", "claim  gap", MAIN_CERTIFICATE},
                 {"--density 0.153 --disks 2000", "claim  contraction", "gap"},
                 {"--density 0.2 --disks 1000", "claim  gap", "overlap"},
                 {"--density 0.205 --disks 1000", "claim  overlap", "gap"}};
    write_gap("gap", "0.15");
    write_overlap("overlap", "0.25");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *goal = cases[i].goal;
        const char *chosen =
            shell_expect(0, cases[i].claim, "hdcert sample %s --dry-run", goal).out;
        const char *other =
            shell_expect(0, "", "hdcert sample %s %s --dry-run", cases[i].runner_up, goal).out;
        cr_expect_lt(number_after(chosen, "\nsteps"), number_after(other, "\nsteps"), "%s", goal);
    }
}

Test(sample_claims, samples_at_density_0_25_have_the_reference_statistics)
{
    survey s = {.expected = &REFERENCE_AT_0_25};
    for (int seed = 1; seed <= 12; seed++) {
        shell_expect(0, "claim  overlap",
                     "hdcert sample --density 0.25 --disks %d --seed %d -o s.csv", REFERENCE_DISKS,
                     seed);
        cloud points = cloud_read_csv("s.csv", "x,y\n", 2, REFERENCE_DISKS);
        survey_add(&s, &points);
        cloud_free(&points);
    }
    survey_expect_agreement(&s);
}

Test(sample_claims, a_run_takes_the_steps_that_it_planned)
{
    write_gap("gap", "0.2");
    const char *json = shell_expect(0, "", "hdcert sample gap --disks 100 --json -o s.csv").out;
    cloud points = cloud_read_csv("s.csv", "x,y\n", 2, 100);
    cr_expect_geq(cloud_closest_pair(&points), 2 * sqrt(0.2 / (100 * M_PI)));
    cr_expect_eq(field(json, "steps_taken"), field(json, "steps"));
    cloud_free(&points);

    json = shell_expect(0, "", "hdcert sample --density 0.25 --disks 100 --json -o s.xyz").out;
    const double mean =
        field(json, "first_look") + (field(json, "looks") - 1) * field(json, "between_looks");
    cr_expect_float_eq(field(json, "steps_taken"), mean, 4 * sqrt(mean));
    cr_expect_eq(number_after(read_text("s.xyz"), "steps="), field(json, "steps_taken"));
    /* The balance of births and deaths is n, and each disk lives for about a unit of time. */
    const double time = mean / (100 * (1 + field(json, "fugacity")));
    cr_expect_float_eq(field(json, "accepted") / (200 * time), 0.97, 0.03);
}

Test(sample_claims, both_chains_run_in_other_dimensions)
{
    static const struct {
        int dimension;
        const char *density;
        const char *header;
    } cases[] = {{3, "0.11", "x,y,z\n"}, {5, "0.005", "x1,x2,x3,x4,x5\n"}};
    for (size_t i = 0; i < 2 * sizeof cases / sizeof *cases; i++) {
        const char *claim = i % 2 ? "gap" : "overlap";
        const int dimension = cases[i / 2].dimension;
        const char *out =
            shell_expect(0, claim,
                         "hdcert prove --claim %s --dimension %d --density %s -o c >&2 && "
                         "hdcert sample c --disks 40 -o s.csv",
                         claim, dimension, cases[i / 2].density)
                .out;
        cloud points = cloud_read_csv("s.csv", cases[i / 2].header, dimension, 40);
        cr_expect_geq(cloud_closest_pair(&points), 2 * number_after(out, "radius"));
        cloud_free(&points);
    }
    shell_expect(0, ",x24\n",
                 "hdcert prove --claim overlap --dimension 24 -o c && "
                 "hdcert sample c --density 1e-23 --disks 30");
}

Test(sample_claims, a_certificate_is_checked_before_its_kind_is_used)
{
    write_gap("gap", "0.23");
    write_overlap("overlap", "0.26");
    shell_expect(1, "not proved: gap", "hdcert sample gap --density 0.1 --disks 50 -o s.csv");
    shell_expect(1, "not proved: overlap",
                 "hdcert sample overlap --density 0.1 --disks 50 -o s.csv");
    cr_expect_neq(shell("test -e s.csv").status, 0);
}

/* Runs the command, and then each command in backticks in what it says. */
static void expect_advice_works(int status, const char *text, const char *command)
{
    const char *said = shell_expect(status, text, "%s 2>&1", command).out;
    cr_assert_not_null(strstr(said, "`hdcert sample"), "%s", said);
    for (const char *open = strchr(said, '`'); open != NULL;) {
        const char *close = strchr(open + 1, '`');
        shell_expect(0, "proved", "%.*s", (int)(close - open - 1), open + 1);
        open = strchr(close + 1, '`');
    }
}

Test(sample_claims, every_suggested_command_works)
{
    write_discrete("tight", 2, "0.12499987");
    write_gap("gap", "0.2");
    write_overlap("overlap", "0.25");
    expect_advice_works(1, "at 0.273507951", "hdcert sample --density 0.28 --disks 20");
    expect_advice_works(1, "--disks 6", "hdcert sample overlap --density 9 --disks 1 --tv 0.1");
    expect_advice_works(1, "--dry-run`", "hdcert sample --dimension 24 --density 0.1 --disks 9");
    expect_advice_works(1, "proves overlap", "hdcert sample gap --density 0.23 --disks 20");
    expect_advice_works(1, "proves gap", "hdcert sample tight --density 0.16 --disks 20");
    expect_advice_works(1, "No claim reaches", "hdcert sample tight --density 0.3 --disks 20");
    expect_advice_works(2, "--force", "hdcert sample tight --disks 2000");
    expect_advice_works(2, "proves contraction",
                        "hdcert sample overlap --density 0.001 --disks 150000 -o s.csv");
}

Test(sample_claims, long_runs_and_bad_usage_are_refused)
{
    write_gap("gap", "0.2");
    write_overlap("overlap", "0.25");
    shell_expect(2, "hours. Lower", "hdcert sample --density 0.2735 --disks 2000");
    shell_expect(0, "\"steps\": \"", "hdcert sample --density 0.25 --disks 1e12 --dry-run --json");
    cr_expect_null(strstr(
        shell_expect(2, "years", "hdcert sample overlap --disks 1e12 --force").err, "--force"));
    shell_expect(2, "at least 6 disks", "hdcert sample --density 0.25 --disks 5");
    shell_expect(2, "a certificate or a density", "hdcert sample --disks 100");
    shell_expect(2, "in dimension 2", "hdcert sample gap --dimension 3 --disks 100");
    shell_expect(2, "--dimension", "hdcert sample --density 0.1 --dimension 25 --disks 100");
    shell_expect(2, "makes no sense for the claim gap", "hdcert couple gap --disks 100");
    shell_expect(2, "makes no sense for the claim overlap", "hdcert couple overlap --disks 100");
}
