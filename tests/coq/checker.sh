#!/bin/sh
# The checkers give the answers listed in Verdicts.v and SpectralVerdicts.v.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

for file in Verdicts.v SpectralVerdicts.v; do
    cp "$here/$file" .
    coq "$file"
done
