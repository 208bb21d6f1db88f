#!/bin/sh
# The soundness theorem assumes nothing beyond the standard library's axioms in assumptions.txt.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

cat >Assumptions.v <<'END'
From Hdcert Require Checker.
Redirect "printed" Print Assumptions Checker.check_sound.
END
coq Assumptions.v
sed -e '1d' -e '/^ /d' -e '/^$/d' -e 's/ :.*//' printed.out | LC_ALL=C sort >found.txt
diff "$SRCDIR/tests/coq/assumptions.txt" found.txt || fail "the assumptions differ from the list"
