#include "tests/support/shell.h"

SHELL_SUITE(check);

/* The metric of the best proof on 16 cells, with its third value lowered by 1e-9. */
static void write_near_miss(void)
{
    shell_expect(0, "",
                 "hdcert export \"$SRCDIR/certificates/shipped/table-16.cert\" --format csv | "
                 "awk -F, 'NR == 4 { printf \"%%s,%%.15f\\n\", $1, $2 - 1e-9; next } 1' >near.csv");
}

Test(check, an_exported_metric_gives_its_certificate_back)
{
    shell_expect(
        0, "binding in row",
        "c=$SRCDIR/certificates/shipped/step-0.1544.cert; hdcert export \"$c\" --format csv"
        " | hdcert check - --density 0.1544 -o again.cert && cmp again.cert \"$c\"");
}

Test(check, a_false_claim_names_the_length_the_gap_and_the_density_that_holds)
{
    write_near_miss();
    const shell_result result = shell_expect(1, "false: at ℓ = 0.75 the margin is at most -",
                                             "hdcert check near.csv --density 0.1521815921 -o c");
    cr_assert(strstr(result.out, "(line 4)") && strstr(result.out, "--repair"));
    const double holds = number_after(result.out, "holds at density ");
    cr_assert(holds < 0.1521815921 && holds > 0.152181591);
    shell_expect(0, "proved", "test ! -e c && hdcert check near.csv --density %.11f", holds);
}

Test(check, repair_says_how_far_it_moved_and_the_verifier_agrees)
{
    write_near_miss();
    const shell_result result =
        shell_expect(0, "repaired", "hdcert check near.csv --density 0.1521815921 --repair -o c");
    const double moved = number_after(result.out, "more than ");
    cr_assert(moved > 5e-10 && moved < 2e-9);
    shell_expect(0, "proved", "hdcert-verify --at-least 0.1521815921 c");
}

Test(check, a_table_that_is_no_metric_is_left_alone_without_repair)
{
    write_text("above.csv", "ell,d\n2,0.9\n4,1.0000000002\n");
    write_text("falls.csv", "ell,d\n2,0.9\n3,1\n4,0.9999999997\n");
    write_text("short.csv", "ell,d\n2,0.9\n3.9999999999999996,1\n");
    write_text("far.csv", "ell,d\n2,0.9\n4,1.2\n");
    shell_expect(1, "above.csv:3: d = 1.0000000002 is above 1", "hdcert check above.csv");
    shell_expect(1, "falls.csv:4: d = 0.9999999997 falls", "hdcert check falls.csv");
    shell_expect(1, "short.csv:3: the grid ends at", "hdcert check short.csv --density 0.1");
    shell_expect(0, "",
                 "for f in above falls short; do hdcert check $f.csv --repair -o c && "
                 "hdcert-verify c || exit; done");
    shell_expect(1, "clamping would move it by 0.2", "hdcert check far.csv --repair --density 0.1");
}

Test(check, the_verifier_follows_a_subdivided_linear_metric)
{
    write_text("m.csv", "0,0.3\n2,0.7\n4,0.9\n");
    shell_expect(0, "linear metric on 2", "hdcert check m.csv --metric linear -o c");
    shell_expect(0, "proved", "hdcert-verify c");
    write_text("m.csv", "0,0\n1,0.5\n2.5,0.9\n4,1\n");
    shell_expect(0, "dimension 3", "hdcert check m.csv --metric linear --dimension 3 -o c");
    shell_expect(0, "proved", "hdcert-verify c");
}

Test(check, the_verifier_accepts_a_margin_of_exactly_zero_in_the_last_row)
{
    static const char *const cases[][2] = {{"4,0.8\n", ""},
                                           {"2,0.8\n4,1\n", "--density 0.13888875"},
                                           {"0,0.25\n2,1\n4,1\n", "--metric linear"},
                                           {"0,0\n2,1\n4,1\n", "--metric linear"}};
    for (int i = 0; i < 4; i++) {
        write_text("m.csv", cases[i][0]);
        shell_expect(0, "least margin >= 0,", "hdcert check m.csv %s -o c", cases[i][1]);
        shell_expect(0, "least margin >= 0.00e+00", "hdcert-verify c");
        shell_expect(1, "false",
                     "sed 's/^density .*/&0000000000000000000001/' c | hdcert-verify -");
    }
}

Test(check, a_file_name_stays_text)
{
    write_text("a\"b\\\n\xFF\xC3\xA9.csv", "4,1\n");
    shell_expect(0, "\"file\": \"a\\\"b\\\\\\u000a\\ufffd\xC3\xA9.csv\"",
                 "hdcert check a*.csv --json");
    shell_expect(0, "a\"b\\?", "hdcert check a*.csv");
}
