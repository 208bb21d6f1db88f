/* hdcert plot: its formats, views, verdicts and refusals. */
#include "tests/dynamics/fixtures.h"
#include "tests/plot/mock.h"

SHELL_SUITE(views);

Test(views, writes_each_format_by_extension_or_by_name)
{
    require_program("gnuplot");
    shell_expect(0, "analytic piece", "hdcert plot " MAIN_CERTIFICATE " -o f.svg && cat f.svg");
    write_discrete("c", 2, "0.1");
    shell_expect(0, "PNG", "hdcert plot c -o f.PNG && head -c 4 f.PNG");
    shell_expect(0, "%PDF", "hdcert plot c -o f.pdf && head -c 4 f.pdf");
    shell_expect(0, "%PDF", "hdcert plot - --format pdf -o - <c");
    shell_expect(0, "\"verified\": true", "hdcert plot c --json -o f.svg");
}

Test(views, the_default_view_suits_the_files)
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
    shell_expect(0, "distance below the ceiling",
                 "hdcert plot c limit ceiling " MAIN_CERTIFICATE " -o -");
    shell_expect(0, "ceiling 0.2", "hdcert plot ceiling --view bounds -o -");
    shell_expect(0, "margin k", "hdcert plot c spheres --view margin -o -");
}

Test(views, an_unproved_claim_is_marked_in_every_view)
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

Test(views, a_large_certificate_is_marked_as_unchecked_unless_the_check_is_asked_for)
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

Test(views, the_longest_key_stays_on_the_page)
{
    require_program("gnuplot");
    write_discrete("true", 2, "0.1");
    write_discrete("false", 2, "0.13");
    const char *figure =
        shell_expect(1, "</svg>", "hdcert plot $(yes true | head -n 15) false --view both -o -")
            .out;
    const double page_height = number_after(figure, "height=\"");
    const char *place = strstr(figure, "<text>NOT PROVED: false");
    cr_assert_not_null(place);
    while (strncmp(place, "translate(", strlen("translate(")) != 0)
        place--;
    cr_expect_lt(number_after(place, "("), 200);
    cr_expect_lt(number_after(place, ","), page_height - 5);
}

Test(views, only_drawing_needs_gnuplot)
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

Test(views, a_failure_of_gnuplot_leaves_the_old_figure)
{
    mock_gnuplot(
        "#!/bin/sh\necho half a figure\nif grep -q ylabel; then echo out of ink >&2; exit 1; fi\n");
    write_discrete("c", 2, "0.1");
    write_text("f.svg", "old");
    shell_expect(2, "out of ink", MOCK "hdcert plot c -o f.svg");
    cr_expect_str_eq(read_text("f.svg"), "old");
    cr_expect_str_eq(shell("ls").out, "c\nf.svg\nmock\n");
}

Test(views, bad_usage_is_refused)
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
