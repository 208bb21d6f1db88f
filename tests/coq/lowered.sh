#!/bin/sh
# A shipped certificate passes in Coq, and fails once one of its values is lowered.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

hdcert export "$SRCDIR/certificates/shipped/step-0.1544.cert" --format coq -o shipped.v
expect 0 'contracts (193 / 1250)' hdcert-coq-check shipped.v

# Lowers the value on the cell that ends at 3/2 to that of the cell before. The
# values stay in order, so only the inequality can be at fault.
awk '/^  \(\(3, 2\),/ { $3 = p; $4 = q } { print; p = $3; q = $4 }' shipped.v >lowered.v
expect 1 'Inequality_not_proved_at (3%Z, 2%Z)' hdcert-coq-check lowered.v
