#!/bin/sh
# Every demand must hold, and one kind of claim cannot pass for another.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

cp "$here/Example.v" "$here/Gap.v" "$here/Overlap.v" .

expect 0 'Theorem gap : gap_holds (11 / 50) (3 / 1000).' hdcert-coq-check \
    --claim gap --at-least 0.22 --at-least 0.1 --at-most 11/50 --claim=gap Gap.v
expect 1 'not at least 0.23' hdcert-coq-check --claim gap --at-least 0.23 --at-least 0.1 Gap.v
expect 1 'not at least 0.23' hdcert-coq-check --claim gap --at-least 0.1 --at-least 0.23 Gap.v
expect 1 'not at most 0.21' hdcert-coq-check --claim gap --at-most 0.21 --at-most 1 Gap.v

expect 1 'its claim is gap, and contraction was demanded' hdcert-coq-check --at-least 0.1 Gap.v
expect 1 'its claim is overlap, and contraction was' hdcert-coq-check --at-least 0.1 Overlap.v
expect 1 'its claim is contraction, and ceiling was' hdcert-coq-check --at-most 1 Example.v
expect 1 'its claim is contraction, and gap was' hdcert-coq-check --claim gap Example.v
expect 1 'and overlap was demanded' hdcert-coq-check --claim overlap --claim gap Gap.v
expect 1 'and overlap was demanded' hdcert-coq-check --claim gap --claim overlap Gap.v

# A true theorem under the name of another kind.
for name in contraction overlap ceiling grid_limit; do
    sed "s/^Theorem gap/Theorem $name/" Gap.v >renamed.v
    expect 1 "no theorem '$name' that states the claim" hdcert-coq-check renamed.v
done

# The theorem reads the same and means something else.
sed -e 's/^Theorem/Definition gap_holds (_ _ : R) := True.\
&/' -e 's/certify_gap/exact I/' Gap.v >redefined.v
expect 1 "no theorem 'gap' that states the claim" hdcert-coq-check redefined.v
