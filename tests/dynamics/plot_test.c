#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/dynamics/fixtures.h"

SHELL_SUITE(plot);

Test(plot, writes_each_format_by_extension_or_by_name)
{
    require_program("gnuplot");
    shell_expect(0, "analytic piece", "hdcert plot " MAIN_CERTIFICATE " -o f.svg && cat f.svg");
    write_discrete("c", 2, "0.1");
    shell_expect(0, "PNG", "hdcert plot c -o f.PNG && head -c 4 f.PNG");
    shell_expect(0, "%PDF", "hdcert plot c -o f.pdf && head -c 4 f.pdf");
    shell_expect(0, "%PDF", "hdcert plot - --format pdf -o - <c");
    shell_expect(0, "\"verified\": true", "hdcert plot c --json -o f.svg");
}

Test(plot, the_default_view_suits_the_files)
{
    require_program("gnuplot");
    write_discrete("c", 2, "0.1");
    write_discrete("spheres", 3, "0.05");
    write_ceiling("ceiling");
    write_grid_limit("limit");
    shell_expect(0, "margin k", "hdcert plot c -o -");
    shell_expect(0, "minorant e", "hdcert plot ceiling -o -");
    shell_expect(0, "grid limit", "hdcert plot limit -o -");
    shell_expect(0, "spheres (ρ = 0.05, D = 3)", "hdcert plot c spheres -o -");
    shell_expect(0, "cells L", "hdcert plot " SHIPPED "table-[138]*.cert -o -");
    shell_expect(0, "gap to the ceiling", "hdcert plot c limit ceiling " MAIN_CERTIFICATE " -o -");
    shell_expect(0, "ceiling 0.2", "hdcert plot ceiling --view bounds -o -");
    shell_expect(0, "margin k", "hdcert plot c spheres --view margin -o -");
}

Test(plot, an_unproved_claim_is_marked_in_every_view)
{
    require_program("gnuplot");
    write_discrete("true", 2, "0.1");
    write_discrete("false", 2, "0.13");
    write_discrete("absurd", 2, "1e999");
    const char *const views[] = {"metric", "margin", "both", "bounds"};
    for (size_t i = 0; i < sizeof views / sizeof *views; i++) {
        shell_expect(1, "NOT PROVED", "hdcert plot false --view %s -o -", views[i]);
        shell_expect(1, "NOT PROVED", "hdcert plot true false absurd --view %s -o -", views[i]);
        cr_expect_null(strstr(
            shell_expect(0, "</svg>", "hdcert plot true --view %s -o -", views[i]).out, "NOT"));
    }
}

Test(plot, a_large_certificate_is_marked_as_unchecked_unless_the_check_is_asked_for)
{
    require_program("gnuplot");
    shell_expect(0, "",
                 "awk 'BEGIN { print \"hdcert-certificate 1\\nclaim contraction\\ndimension 2\\n"
                 "density 0.1\\nrate 1e-6\\nmetric step 4000\"; for (i = 1; i <= 4000; i++) "
                 "print i \"/1000 1\"; print \"end\" }' >c");
    const shell_result quick = shell_expect(0, "Not checked: ", "hdcert plot c --json -o -");
    cr_expect(strstr(quick.err, "--check") && strstr(quick.err, "\"verified\": false"));
    shell_expect(0, "Proved: ", "hdcert plot c --check -o -");
    shell_expect(0, "step metric", "hdcert plot c --view bounds -o -");
}

Test(plot, file_names_stay_text)
{
    require_program("gnuplot");
    const char *const names[][2] = {{"`touch ran` $(touch ran)", "`touch ran` $(touch ran)"},
                                    {"';!touch ran;'\";!touch ran", "';!touch ran;'\";!touch ran"},
                                    {"a_b^c@d{e}~f\\n\\101%s", "a_b^c@d{e}~f\\n\\101%s"},
                                    {"a\n!touch ran\nb\\", "a?!touch ran?b\\"},
                                    {"<é&\xff\xed\xa0\x80", "&lt;é&amp;????"}};
    write_discrete("c", 2, "0.1");
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        write_discrete(names[i][0], 2, "0.11");
        cr_assert_eq(setenv("NAME", names[i][0], 1), 0);
        shell_expect(0, names[i][1],
                     "hdcert plot c \"$NAME\" -o \"$NAME.svg\" && cat \"$NAME.svg\"");
    }
    shell_expect(0, "", "hdcert plot c -o '|touch ran.svg' && test -s '|touch ran.svg'");
    cr_expect_str_empty(shell("ls -d ran*").out);
}

Test(plot, only_drawing_needs_gnuplot)
{
    const char *bare = "program=$(command -v hdcert); PATH=$PWD \"$program\"";
    write_discrete("c", 2, "0.1");
    shell_expect(2, "gnuplot-nox", "%s plot c -o f.svg", bare);
    cr_expect_str_empty(
        shell_expect(2, "gnuplot-nox", "%s sample c --disks 9 --plot f.svg", bare).out);
    cr_expect_str_empty(
        shell_expect(2, "gnuplot-nox", "%s couple c --disks 9 --plot f.svg", bare).out);
    shell_expect(0, "done", "%s sample c --disks 9", bare);
    shell_expect(0, "hostile", "%s couple c --disks 9 --trials 9", bare);
    cr_expect_str_eq(shell("ls").out, "c\n");
}

/* Puts a script in the place of gnuplot, for commands that start with MOCK. */
#define MOCK "PATH=$PWD/mock:$PATH "
static void mock_gnuplot(const char *text)
{
    shell_expect(0, "", "mkdir mock && touch mock/gnuplot && chmod +x mock/gnuplot");
    write_text("mock/gnuplot", text);
}

Test(plot, a_failure_of_gnuplot_leaves_the_old_figure)
{
    mock_gnuplot(
        "#!/bin/sh\necho half a figure\nif grep -q ylabel; then echo out of ink >&2; exit 1; fi\n");
    write_discrete("c", 2, "0.1");
    write_text("f.svg", "old");
    shell_expect(2, "out of ink", MOCK "hdcert plot c -o f.svg");
    cr_expect_str_eq(read_text("f.svg"), "old");
    cr_expect_str_eq(shell("ls").out, "c\nf.svg\nmock\n");
}

/* With `cat` for gnuplot, the figure is its script. Returns the first line of a block of data. */
static const char *data_of(const char *script, const char *block)
{
    const char *start = strstr(script, block);
    cr_assert_not_null(start, "no %s", block);
    return strchr(start, '\n') + 1;
}

static const char *read_line(double numbers[3], const char *line)
{
    for (int i = 0; *line != '\n' && i < 3; i++) {
        char *end = NULL;
        numbers[i] = strtod(line, &end);
        line = end;
    }
    return line + 1;
}

static double crescent(double l)
{
    return 2 / M_PI * (asin(l / 4) + l / 4 * sqrt(1 - l * l / 16));
}

/* F(l) from its definition, for the metric min(l/2, 1) rounded up to a multiple of 1/levels. */
static double cost_by_quadrature(double l, double levels)
{
    enum { RINGS = 4000 };
    const double d = fmin(1, ceil(levels * l / 2) / levels);
    double sum = 0;
    for (int ring = 0; ring < RINGS; ring++) {
        const double s = 2 * (ring + 0.5) / RINGS;
        const double theta = acos(fmax(-1, fmin(1, (l * l + s * s - 4) / (2 * l * s))));
        sum += (1 - fmax(0, d - ceil(levels * s / 2) / levels)) * (M_PI - theta) * s;
    }
    return sum / (M_PI * RINGS);
}

static void expect_margins(const char *metric, double levels)
{
    const double k = (1 - 0.4 - 1e-6) / 0.4;
    char text[256];
    snprintf(text, sizeof text,
             "hdcert-certificate 1\nclaim contraction\ndimension 2\n"
             "density 0.1\nrate 1e-6\nmetric %send\n",
             metric);
    write_text("c", text);
    const char *script = shell_expect(0, "", MOCK "hdcert plot c -o -").out;
    double row[3] = {0};
    int compared = 0;
    for (const char *line = data_of(script, "$margin0 <<"); *line != 'E';) {
        line = read_line(row, line);
        if (row[0] != floor(row[0])) {
            const double d = fmin(1, ceil(levels * row[0] / 2) / levels);
            cr_assert_float_eq(row[1], k * d - cost_by_quadrature(row[0], levels), 3e-5, "at %g",
                               row[0]);
            compared++;
        }
    }
    cr_expect_gt(compared, 200);
    for (const char *line = data_of(script, "$analytic <<"); *line != 'E';) {
        line = read_line(row, line);
        cr_expect_float_eq(row[1], crescent(row[0]) / k, 1e-6);
    }
    cr_expect_eq(row[0], 1);
}

Test(plot, the_curves_drawn_are_the_margin_and_the_analytic_piece)
{
    mock_gnuplot("#!/bin/sh\nexec cat\n");
    expect_margins("step 2\n1 0.5\n4 1\n", 2);
    expect_margins("linear 3\n0 0\n2 1\n4 1\n", 1e12);
}

Test(plot, a_fine_grid_is_thinned_but_keeps_the_cell_that_fails)
{
    mock_gnuplot("#!/bin/sh\nexec cat\n");
    /* k = 1.5, so d = 0.1 fails from l = 0.472 or so, and d leaps to 1 just after. */
    shell_expect(0, "",
                 "awk 'BEGIN { print \"hdcert-certificate 1\\nclaim contraction\\ndimension 2\\n"
                 "density 0.1\\nrate 1e-6\\nmetric step 10000\"; for (i = 1; i <= 10000; i++) "
                 "print i \"/2500\", (i <= 1182 ? \"0.1\" : 1); print \"end\" }' >c");
    const char *script = shell_expect(1, "", MOCK "hdcert plot c --check -o -").out;
    cr_expect_lt(strlen(script), 40000);
    double row[3] = {0}, least = 0;
    for (const char *line = data_of(script, "$margin0 <<"); *line != 'E';) {
        line = read_line(row, line);
        least = fmin(least, row[1]);
    }
    cr_expect_lt(least, 0);
}

Test(plot, sample_draws_each_disk_and_its_periodic_images)
{
    mock_gnuplot("#!/bin/sh\nexec cat\n");
    write_discrete("c", 2, "0.1");
    const char *script = shell_expect(0, "", MOCK "hdcert sample c --disks 300 --plot -").out;
    double disk[3] = {0};
    int disks = 0, edges_crossed = 0, images = 0;
    for (const char *line = data_of(script, "$disks <<"); *line != 'E';) {
        line = read_line(disk, line);
        if (disk[2] > 0) {
            cr_expect_float_eq(300 * M_PI * disk[2] * disk[2], 0.1, 1e-6);
            const int across = fabs(disk[0] - 0.5) > 0.5 - disk[2];
            const int up = fabs(disk[1] - 0.5) > 0.5 - disk[2];
            edges_crossed += across + up + across * up;
            disks++;
        }
    }
    for (const char *at = script; (at = strstr(at, "object circle")) != NULL; at++)
        images++;
    cr_expect(disks == 300 && images > 0 && images == edges_crossed);
}

Test(plot, sample_and_couple_draw_their_results)
{
    require_program("gnuplot");
    write_discrete("c", 2, "0.1");
    write_discrete("spheres", 3, "0.05");
    write_discrete("false", 2, "0.2");
    shell_expect(0, "50 disks at density 0.1", "hdcert sample c --disks 50 --plot - 2>/dev/null");
    shell_expect(0, "the section", "hdcert sample spheres --disks 50 --plot -");
    shell_expect(0, "claimed bound", "hdcert couple c --disks 50 --trials 100 --plot -");
    shell_expect(1, "BOUND EXCEEDED",
                 "hdcert couple false --disks 50 --trials 3000 --lengths 4 --plot -");
}

Test(plot, bad_usage_is_refused)
{
    require_program("gnuplot");
    write_discrete("c.svg", 2, "0.1");
    write_discrete("spheres", 3, "0.05");
    write_grid_limit("limit");
    shell_expect(2, "-o FILE", "hdcert plot c.svg");
    shell_expect(2, ".svg, .png or .pdf", "hdcert plot c.svg -o f.jpg");
    shell_expect(2, "svg, png or pdf", "hdcert plot c.svg --format gif -o f");
    shell_expect(2, "--view must be", "hdcert plot c.svg --view all -o f.svg");
    shell_expect(2, "has no margin", "hdcert plot limit --view margin -o f.svg");
    shell_expect(2, "one dimension", "hdcert plot c.svg spheres --view bounds -o f.svg");
    shell_expect(2, "missing", "hdcert plot c.svg missing -o f.svg");
    shell_expect(2, "overwrite the input", "hdcert sample c.svg --disks 9 --plot c.svg");
    shell_expect(2, "overwrite the input", "hdcert couple c.svg --disks 9 --plot c.svg");
    cr_expect_str_eq(shell("ls").out, "c.svg\nlimit\nspheres\n");
}
