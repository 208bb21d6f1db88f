#include "tests/support/shell.h"

SHELL_SUITE(audit);

#define AUDIT "\"$SRCDIR/scripts/audit\" d"

/* A directory with the quick shipped certificates and their lines of the list. */
static void lay_out(void)
{
    shell_expect(
        0, "",
        "rm -rf d; mkdir d; s=$SRCDIR/certificates/shipped; "
        "cp \"$s\"/table-8.cert \"$s\"/table-16.cert \"$s\"/grid-limit-*.cert d; "
        "chmod u+w d/*; grep -E '^(table-(8|16)[.]|grid-)' \"$s/claims.txt\" >d/claims.txt");
}

Test(audit, passes_untouched_and_fails_on_any_tampering)
{
    static const char *const tamperings[] = {
        "rm table-8.cert",
        "cp table-16.cert table-8.cert",
        "cp table-8.cert extra.cert",
        "sed -i 's/^density.*/density 0.15/' table-8.cert",
        "sed -i 's/^rate.*/rate 1e-9/' table-8.cert",
        "sed -i 's/^dimension.*/dimension 3/' table-8.cert",
        "sed -i 's/^0.5 .*/0.5 0.1/' table-8.cert",
        "sed -i '$d' table-8.cert",
        "sed -i 's/^density.*/density 0.154482/' grid-limit-0.154483.cert",
        "sed -i 's/^density.*/density 0.16/' grid-limit-0.154483.cert",
        "rm *.cert; echo >claims.txt"};
    lay_out();
    shell_expect(0, "audit: 3 passed, 0 failed", AUDIT);
    for (size_t i = 0; i < sizeof tamperings / sizeof tamperings[0]; i++) {
        lay_out();
        shell_expect(1, "audit: ", "(cd d && %s) && " AUDIT, tamperings[i]);
    }
}

/* Each value in turn falls to the last one before it that is below 1. */
Test(audit, the_verifier_catches_a_break_in_any_row_of_a_shipped_certificate)
{
    shell_expect(0, "",
                 "for n in $(seq 7 38); do awk -v n=$n 'NR < 7 || NF < 2 { print; next } "
                 "NR == n || (NR > 22 && NR < n) { print $1, (last ? last : 0); next } "
                 "{ last = $2; print }' \"$SRCDIR/certificates/shipped/table-32.cert\" >c; "
                 "hdcert-verify c; test $? -eq 1 || exit 1; done");
}
