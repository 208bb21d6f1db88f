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
