/* The figures of gap and overlap, alone and among other claims. */
#include <math.h>
#include <stdio.h>

#include "tests/dynamics/fixtures.h"
#include "tests/plot/mock.h"

SHELL_SUITE(spectral);

/* In the plane, "gap" and "overlap" are true and the two "false-" files are not. */
static void write_claims(void)
{
    write_text("gap", "hdcert-certificate 1\nclaim gap\ndimension 2\ndensity 0.22\nrate 0.003\n"
                      "frequency 5.1356\nend\n");
    write_text("overlap", "hdcert-certificate 1\nclaim overlap\ndimension 2\ndensity 0.25\n"
                          "rate 0.29\nfrequency 5.1356\nfugacity 5.3\nalpha 0.3507\nbeta 0.639\n"
                          "radius 1.5513\nend\n");
    shell_expect(0, "",
                 "sed s/0.22/0.23/ gap >false-gap && sed s/0.3507/0.35/ overlap >false-overlap");
}

static double planar_transform(double omega)
{
    return omega > 0 ? 2 * j1(omega) / omega : 1;
}

/* q(t), from the law of the distance between two points of a disk of radius s. */
static double planar_far_pairs(double t)
{
    enum { STEPS = 2000 };
    const double s = 2 * sqrt(t);
    if (s <= 1)
        return 0;
    const double step = (1 - 1 / s) / STEPS;
    double share = 0;
    for (int i = 0; i < STEPS; i++) {
        const double u = 1 / s + (i + 0.5) * step; /* the distance over the diameter */
        share += 16 / M_PI * u * (acos(u) - u * sqrt(1 - u * u)) * step;
    }
    return t * t * share;
}

static double right_side_of_o2(double t)
{
    return 1 / 5.3 + (1 - 0.639) * t - (0.639 - 0.5) * 5.3 * planar_far_pairs(t);
}

/* `side` is 1 if the curve should be above the level, and -1 if below. */
static void expect_drawn(const char *file, double (*curve)(double), double level, int side,
                         double witness, double right_end)
{
    const char *script = shell_expect(0, "", MOCK "hdcert plot %s -o -", file).out;
    double row[3] = {0};
    int compared = 0;
    for (const char *line = data_of(script, "$curve0 <<"); *line != 'E'; compared++) {
        line = read_line(row, line);
        cr_assert_float_eq(row[1], curve(row[0]), 1e-6, "at %g", row[0]);
        cr_assert_float_eq(row[2], side * (curve(row[0]) - level), 1e-5, "at %g", row[0]);
    }
    cr_expect_gt(compared, 200);
    cr_expect_eq(row[0], right_end);
    read_line(row, data_of(script, "$level0 <<"));
    cr_expect_float_eq(row[1], level, 1e-8);
    read_line(row, data_of(script, "$witness0 <<"));
    cr_expect_float_eq(row[0], witness, 1e-8);
}

Test(spectral, the_curves_drawn_are_the_two_sides_of_each_claim)
{
    mock_gnuplot_by_cat();
    write_claims();
    expect_drawn("gap", planar_transform, -(1 - 0.88 - 0.003) / 0.88, 1, 5.1356, 16);
    expect_drawn("overlap", right_side_of_o2, 0.3507, -1, 1.5513 * 1.5513 / 4, 1);
}

Test(spectral, a_narrow_failure_shows_even_far_from_the_stated_frequency)
{
    const double m = 0.13227948739610003, density = 0.22079355, rate = 1e-9;
    mock_gnuplot_by_cat();
    write_text("c", "hdcert-certificate 1\nclaim gap\ndimension 2\ndensity 0.22079355\nrate 1e-9\n"
                    "frequency 100\nend\n");
    const char *script = shell_expect(1, "", MOCK "hdcert plot c -o -").out;
    double row[3] = {0}, least = 0;
    for (const char *line = data_of(script, "$curve0 <<"); *line != 'E';) {
        line = read_line(row, line);
        cr_assert_float_eq(row[1], planar_transform(row[0]), 1e-7, "at %g", row[0]);
        least = fmin(least, row[2]);
    }
    cr_expect_float_eq(least, (1 - rate) / (4 * density) - 1 - m, 1e-12);
}

/* Returns the figure. */
static const char *expect_figure(int status, const char *text, const char *arguments)
{
    const char *figure = shell_expect(status, "</svg>", "hdcert plot %s -o -", arguments).out;
    cr_expect_not_null(strstr(figure, text), "no '%s' in the figure of %s", text, arguments);
    if (status == 0)
        cr_expect_null(strstr(figure, "NOT PROVED"), "%s", arguments);
    return figure;
}

Test(spectral, one_claim_gets_its_verdict_its_curve_and_its_margin)
{
    require_program("gnuplot");
    write_claims();
    const char *gap = expect_figure(0, "Proved: gap at density 0.22, rate 0.003", "gap");
    cr_expect(strstr(gap, "Φ(ω) against −k") && strstr(gap, "margin Φ(ω) + k"));
    const char *overlap = expect_figure(0, "Proved: overlap at density 0.25", "overlap");
    cr_expect(strstr(overlap, "U(t) against α") && strstr(overlap, "margin α − U(t)"));
    cr_expect_null(strstr(expect_figure(0, "against", "gap --view curve"), "margin"));
    cr_expect_null(strstr(expect_figure(0, "margin", "gap --view margin"), "against"));
    expect_figure(1, "NOT PROVED: gap at density 0.23", "false-gap");
    expect_figure(1, "NOT PROVED: overlap at density 0.25", "false-overlap");
}

Test(spectral, among_several_the_unproved_are_marked_in_every_view)
{
    require_program("gnuplot");
    write_claims();
    const char *const views[] = {"curve", "margin", "both"};
    for (size_t i = 0; i < sizeof views / sizeof *views; i++) {
        char arguments[128];
        snprintf(arguments, sizeof arguments, "gap overlap false-gap false-overlap --view %s",
                 views[i]);
        const char *figure = expect_figure(1, ">NOT PROVED: false-gap (ρ = 0.23)<", arguments);
        cr_expect_not_null(strstr(figure, ">NOT PROVED: false-overlap (ρ = 0.25)<"));
        cr_expect(strstr(figure, ">gap (ρ = 0.22)<") && strstr(figure, ">overlap (ρ = 0.25)<"));
    }
    cr_expect_null(
        strstr(expect_figure(1, "NOT PROVED", "gap false-gap --view bounds"), "gap 0.23"));
}

Test(spectral, kinds_that_share_no_axes_are_stacked_in_the_order_given)
{
    require_program("gnuplot");
    write_claims();
    write_discrete("c", 2, "0.1");
    write_grid_limit("limit");
    const char *figure = expect_figure(0, "Proved: contraction", "overlap c gap");
    const char *overlap = strstr(figure, "Proved: overlap");
    cr_assert_not_null(overlap);
    const char *metric = strstr(overlap, "metric d(ℓ)");
    cr_assert_not_null(metric);
    cr_expect_not_null(strstr(metric, "Φ(ω) against −k"));

    figure = expect_figure(0, "grid limit", "c gap limit");
    cr_expect(strstr(figure, "step metric") && strstr(figure, "Φ(ω) against −k"));
    shell_expect(0, "PNG", "hdcert plot c gap limit overlap -o f.png && head -c 4 f.png");
    shell_expect(0, "%PDF", "hdcert plot c gap limit overlap -o f.pdf && head -c 4 f.pdf");
}

Test(spectral, the_bounds_view_shows_the_strongest_of_each_kind)
{
    require_program("gnuplot");
    write_claims();
    write_discrete("c", 2, "0.1");
    shell_expect(0, "", "sed s/0.22/0.21/ gap >lower && sed 's/n 2/n 3/' gap >spheres");
    const char *figure = expect_figure(0, "gap 0.22", "lower c gap overlap --view bounds");
    cr_expect(strstr(figure, "overlap 0.25") && !strstr(figure, "gap 0.21"));
    expect_figure(0, "gap 0.22", "$(yes gap | head -n 17)");
    shell_expect(2, "at most 16", "hdcert plot $(yes gap | head -n 17) --view curve -o -");
    shell_expect(2, "one dimension", "hdcert plot gap spheres --view bounds -o -");
}

Test(spectral, numbers_beyond_any_axis_are_drawn_all_the_same)
{
    require_program("gnuplot");
    write_claims();
    const struct {
        const char *file;
        const char *line;
        int status;
    } cases[] = {{"gap", "density 1e999", 1},      {"gap", "density 1e-999", 0},
                 {"gap", "frequency 1e-999", 1},   {"gap", "dimension 24", 1},
                 {"overlap", "fugacity 1e999", 1}, {"overlap", "fugacity 1e-999", 1},
                 {"overlap", "alpha -1e999", 1},   {"overlap", "beta 1e999", 1},
                 {"overlap", "radius 2", 1},       {"overlap", "dimension 24", 1}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *line = cases[i].line;
        shell_expect(0, line, "sed 's/^%.*s .*/%s/' %s | tee c", (int)strcspn(line, " "), line,
                     line, cases[i].file);
        cr_expect_null(strstr(expect_figure(cases[i].status, "margin", "c"), "nan"), "%s", line);
    }
}
