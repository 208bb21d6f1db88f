#!/bin/sh
# Theorems A and B on finite graphs, and their example, have the types in Graph.v and use no axiom.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

cp "$here/Graph.v" .
cat >>Graph.v <<'END'
Definition theorems := (A, B_gap, B_occupancy, example_A, example_B_gap, example_B_occupancy).
Redirect "printed" Print Assumptions theorems.
END
coq -w -notation-overridden Graph.v
echo 'Closed under the global context' | diff - printed.out || fail "a theorem has assumptions"
