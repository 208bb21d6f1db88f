#include <gmp.h>
#include <stdio.h>

#include "tests/support/shell.h"

SHELL_SUITE(exporting);

static void read_rational(mpq_t value, const char *text, const char *label)
{
    const char *start = strstr(text, label);
    cr_assert_not_null(start, "no \"%s\" in %.500s", label, text);
    cr_assert_eq(gmp_sscanf(start + strlen(label), "%Qd", value), 1);
    mpq_canonicalize(value);
}

Test(exporting, qsopt_ex_finds_exactly_our_optimum)
{
    static const struct {
        const char *search, *options;
        int sign;
    } cases[] = {{"prove --density 0.1539 --cells 64", "", 1},
                 {"prove --density 0.1539 --cells 64", "--merged", 1},
                 {"prove --cells 7 --dimension 3", "", 1},
                 {"prove --metric linear --cells 32", "", 1},
                 {"refute --density 0.153 --cells 16", "", -1}};
    if (shell("command -v esolver").status != 0)
        cr_skip_test("esolver (qsopt-ex) is not installed");
    mpq_t ours, theirs;
    mpq_inits(ours, theirs, NULL);
    for (int i = 0; i < 5; i++) {
        const shell_result exported = shell_expect(
            0, "optimum ", "hdcert %s -o c && hdcert export c --format lp --solve %s -o m.lp",
            cases[i].search, cases[i].options);
        read_rational(ours, exported.out, "optimum ");
        shell_expect(0, "", "esolver -L -O m.sol m.lp");
        read_rational(theirs, read_text("m.sol"), "Value = ");
        cr_assert(mpq_equal(ours, theirs), "%s", cases[i].search);
        cr_assert_eq(mpq_sgn(ours), cases[i].sign);
    }
    mpq_clears(ours, theirs, NULL);
}

Test(exporting, glpsol_solves_the_program_with_the_options_that_it_names)
{
    if (shell("command -v glpsol").status != 0)
        cr_skip_test("glpsol (glpk-utils) is not installed");
    mpq_t ours;
    mpq_init(ours);
    for (int dimension = 12; dimension <= 24; dimension += 4) {
        const shell_result exported =
            shell_expect(0, "optimum ",
                         "hdcert prove --dimension %d --cells 200 --density 49/%ld -o c && hdcert "
                         "export c --solve -o m.lp",
                         dimension, 100L << dimension);
        read_rational(ours, exported.out, "optimum ");
        shell_expect(
            0, "OPTIMAL",
            "glpsol --lp m.lp -o m.sol $(sed -n 's/.*give glpsol \\(.*\\), or.*/\\1/p' m.lp)");
        cr_assert_float_eq(number_after(read_text("m.sol"), "obj~ = "), mpq_get_d(ours), 1e-6);
    }
    mpq_clear(ours);
}

Test(exporting, csv_and_coq_hold_the_exact_numbers)
{
    write_text("c", "hdcert-certificate 1\nclaim contraction\ndimension 2\ndensity 0.14\n"
                    "rate 1e-6\nmetric step 3\n1 0.45\n2 4/5\n4 1\nend\n");
    cr_assert_str_eq(shell("hdcert export c --format csv").out, "ell,d\n1,0.45\n2,0.8\n4,1\n");
    shell_expect(0, "", "hdcert export c --format coq | cmp - \"$SRCDIR/tests/coq/Example.v\"");
}

Test(exporting, coq_states_a_gap_and_an_overlap)
{
    write_text("g", "hdcert-certificate 1\nclaim gap\ndimension 2\ndensity 0.22\nrate 0.003\n"
                    "frequency 5.1356\nend\n");
    write_text("o", "hdcert-certificate 1\nclaim overlap\ndimension 2\ndensity 0.25\nrate 0.29\n"
                    "frequency 5.1356\nfugacity 5.3\nalpha 0.3507\nbeta 0.639\nradius 1.5513\n"
                    "end\n");
    shell_expect(0, "", "hdcert export g --format coq | cmp - \"$SRCDIR/tests/coq/Gap.v\"");
    shell_expect(0, "", "hdcert export o --format coq | cmp - \"$SRCDIR/tests/coq/Overlap.v\"");
}

Test(exporting, the_name_of_the_output_gives_the_format)
{
    shell_expect(0, "", "hdcert prove --cells 4 -o c");
    shell_expect(0, "ell,d\n", "hdcert export c -o x.CSV && cat x.CSV");
    shell_expect(0, "Maximize", "hdcert export c -o x.lp && cat x.lp");
    shell_expect(0, "Theorem", "hdcert export c -o x.v && cat x.v");
    shell_expect(0, "Maximize", "hdcert export c --format lp -o x.csv && cat x.csv");
    shell_expect(2, "or an output named", "hdcert export c -o x.txt");
}

Test(exporting, claims_that_a_format_cannot_hold_are_refused)
{
    static const char *const searches[] = {"prove --cells 4", "prove --claim gap",
                                           "prove --claim overlap", "refute --cells 4",
                                           "refute --density 0.1"};
    shell_expect(0, "", "cp \"$SRCDIR\"/certificates/shipped/*.cert . && echo old >out");
    for (size_t i = 0; i < sizeof searches / sizeof *searches; i++)
        shell_expect(2, "claim is in dimension 3; use hdcert-verify",
                     "hdcert %s --dimension 3 -o - | hdcert export - --format coq -o out",
                     searches[i]);
    shell_expect(2, "no margin program",
                 "hdcert export ceiling-0.15464691.cert --format lp -o out");
    shell_expect(2, "--format csv, lp or coq", "hdcert export table-8.cert --format xml -o out");
    cr_assert_str_eq(read_text("out"), "old\n");
}
