#!/bin/sh
# The checker gives the answers listed in Verdicts.v.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

cp "$SRCDIR/tests/coq/Verdicts.v" .
coq Verdicts.v
