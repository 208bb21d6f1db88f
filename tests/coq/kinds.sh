#!/bin/sh
# What hdcert finds passes in Coq, for each kind of claim, and fails at a density where it is false.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

# passes KIND TEXT ARGUMENT...: Coq proves what `hdcert ARGUMENT...` finds, and prints TEXT.
passes() {
    kind=$1 statement=$2
    shift 2
    hdcert "$@" -o true.cert
    hdcert export true.cert --format coq -o true.v
    expect 0 "$statement" hdcert-coq-check --claim "$kind" true.v
}

# fails_at DENSITY REASON: the same certificate with this density is false, and Coq says why.
fails_at() {
    sed "s/^density .*/density $1/" true.cert >false.cert
    hdcert export false.cert --format coq -o false.v
    expect 1 "$2" hdcert-coq-check false.v
}

passes gap 'Theorem gap : gap_holds (' prove --claim gap --rate 1e-10
fails_at 0.220793544 Density_and_rate_too_high

passes overlap 'Theorem overlap : overlap_holds (' prove --claim overlap --rate 1e-10
fails_at 0.273507952 O3_false

passes contraction '(linear_metric Exported.nodes).' prove --metric linear --density 0.154
fails_at 0.155 Inequality_not_proved

passes ceiling 'Theorem ceiling : ceiling (31 / 200).' refute --density 0.155
fails_at 0.154 Minorant_is_too_small

passes grid-limit 'grid_limit (151 / 1000) (1 / 1000000) Exported.grid.' \
    refute --cells 8 --density 0.151
printed stdout 'The grid has 8 equal cells.'
fails_at 0.15 Column_not_proved_at

# The grid is part of the statement, so the report must not take another for it.
sed -e 's/^density .*/density 0.2/' -e 's/^0\.5 /0.499 /' true.cert >uneven.cert
hdcert export uneven.cert --format coq -o uneven.v
expect 0 'The grid has 8 uneven cells.' hdcert-coq-check uneven.v
