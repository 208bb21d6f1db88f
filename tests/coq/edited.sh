#!/bin/sh
# An edited export is refused, whether or not Coq compiles it.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

refused() {
    reason=$1
    shift
    edit "$@"
    expect 1 "$reason" hdcert-coq-check edited.v
}

refused Values_do_not_rise 's|((4, 1), (1, 1))|((4, 1), (11, 10))|'
refused Cells_do_not_rise 's|((4, 1), (1, 1))|((3, 1), (1, 1))|'
refused Cells_do_not_rise '/^  ((/d'
refused Density_or_rate_out_of_range 's|(1 / 1000000)|(0 / 1)|'

refused 'assumptions that are not allowed' 's|^Proof.*|Admitted.|'

# An axiom is refused even under a name from the standard library.
refused 'assumptions that are not allowed' \
    -e 's|^Theorem|Module Uint63. Axiom add_spec : False. End Uint63. &|' \
    -e 's|certify|destruct Uint63.add_spec|'

# The kernel's termination check is switched off.
refused 'assumed to be guarded' \
    -e 's|^Theorem|Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. &|' \
    -e 's|certify|destruct (loop O)|'

# The theorem reads the same and means something else.
refused 'states the claim' \
    -e 's|^Theorem|Definition contracts (_ _ : R) (_ : R -> R) := True. &|' \
    -e 's|certify|exact I|'

refused 'states the claim' 's|^Theorem contraction|& (absurd : False)|'
