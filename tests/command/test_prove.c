#include "tests/support/shell.h"

SHELL_SUITE(prove);

Test(prove, the_verifier_accepts_every_kind_of_certificate)
{
    static const char *const searches[] = {"prove --density 0.1544",
                                           "prove --cells 7",
                                           "prove --cells 1",
                                           "prove --cells 1100",
                                           "prove --density 0.15 --rate max --cells 64",
                                           "prove --metric linear --cells 33",
                                           "prove --metric linear --density 0.001",
                                           "prove --metric linear --dimension 24 --cells 40",
                                           "prove --dimension 3 --density 0.073",
                                           "refute --cells 7",
                                           "refute --cells 1100 --rate 0",
                                           "refute --cells 24 --dimension 23",
                                           "refute --density 0.155",
                                           "refute --dimension 24 --density 2.991e-8"};
    for (size_t i = 0; i < sizeof searches / sizeof searches[0]; i++) {
        const shell_result made = shell_expect(0, "proved: ", "hdcert %s -o c", searches[i]);
        const shell_result checked = shell_expect(0, "c: proved: ", "hdcert-verify c");
        cr_assert_eq(strncmp(checked.out + 3, made.out, strcspn(made.out, "\n")), 0, "%s%s",
                     made.out, checked.out);
    }
}

Test(prove, the_bytes_do_not_depend_on_the_run_or_the_threads)
{
    static const char *const searches[] = {"prove --cells 256", "prove --metric linear --cells 64",
                                           "refute --cells 128", "refute --density 0.15465"};
    for (int i = 0; i < 4; i++)
        shell_expect(0, "",
                     "for n in 1 2 5; do hdcert %s --jobs $n -o - >$n 2>&1 || exit; done; "
                     "cmp 1 2 && cmp 1 5",
                     searches[i]);
}

Test(prove, shipped_step_certificates_are_what_prove_writes)
{
    shell_expect(0, "",
                 "hdcert prove --density 0.1544 -o - | "
                 "cmp - \"$SRCDIR/certificates/shipped/step-0.1544.cert\"");
}

Test(prove, a_failure_says_why_and_what_to_try_and_writes_nothing)
{
    shell_expect(1, "false: no step metric on 256 equal cells",
                 "hdcert prove --density 0.154483 --cells 256 -o c");
    shell_expect(1, "Try more cells", "hdcert prove --density 0.154 --cells 8 -o c");
    shell_expect(1, "Try a lower density", "hdcert prove --density 0.158 -o c");
    shell_expect(1, "undecided: ", "hdcert prove --density 0.1546 --metric linear --cells 8 -o c");
    shell_expect(1, "false: a linear metric contracts", "hdcert refute --density 0.15 -o c");
    shell_expect(1, "about 0.153998762 can", "hdcert refute --cells 64 --density 0.153998761");
    cr_assert_str_empty(shell("ls -A | grep -v '^.std'").out);
}

Test(prove, only_the_default_rate_gives_way)
{
    shell_expect(0, "took the smaller rate 1e-7", "hdcert prove --density 0.1500237 --cells 8");
    shell_expect(1, "false", "hdcert prove --density 0.1500237 --cells 8 --rate 1e-6");
}

Test(prove, the_output_says_which_check_ran)
{
    shell_expect(0, "checked by exact simplex", "hdcert prove --cells 64");
    shell_expect(0, "checked by ball arithmetic", "hdcert prove --cells 2050");
}

Test(prove, json_has_the_claim_with_an_exact_density)
{
    const shell_result result =
        shell_expect(0,
                     "{\"verified\": true, \"claim\": \"contraction\", \"dimension\": 2, "
                     "\"density\": \"193/1250\"",
                     "hdcert prove --density 0.1544 --json");
    cr_assert_eq(strchr(result.out, '\n')[1], '\0');
    cr_assert_str_empty(result.err);
    shell_expect(1, "\"verified\": false", "hdcert prove --density 0.2 --json");
    shell_expect(2, "\"status\": \"error\"", "hdcert prove --json --density x");
    shell_expect(0, "\"paper\": \"0.150024\"", "hdcert table --json --cells 8");
}

Test(prove, table_encloses_each_entry_from_both_sides)
{
    shell_expect(0, "8  0.150024  0.15002356829         0.1500235683\n", "hdcert table");
    shell_expect(0, "8  -         0.07", "hdcert table --dimension 3 --cells 4,8");
}

Test(prove, bad_usage_exits_2)
{
    static const char *const bad[] = {"",
                                      "frobnicate",
                                      "prove extra",
                                      "prove --cells",
                                      "prove --cells 0",
                                      "prove --cells 8.5",
                                      "prove --cells 65537",
                                      "prove --cells 8 --cells 16",
                                      "prove --density 0",
                                      "prove --density 1/0",
                                      "prove --density 1e-99999999999",
                                      "prove --rate 0",
                                      "prove --rate -1e-6",
                                      "prove --rate 1",
                                      "prove --rate max",
                                      "prove --dimension 1",
                                      "prove --dimension 25",
                                      "prove --metric cubic",
                                      "prove --jobs 0",
                                      "prove -x",
                                      "refute --rate max --density 0.16",
                                      "table --cells 8,,16",
                                      "check",
                                      "check missing.csv",
                                      "export missing.cert --format csv"};
    for (size_t i = 0; i < sizeof bad / sizeof bad[0]; i++)
        cr_assert_str_empty(shell_expect(2, "hdcert", "hdcert %s", bad[i]).out);
}
