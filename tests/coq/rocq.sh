#!/bin/sh
# Rocq 9 is run as `rocq compile` and has moved the axioms on machine integers. A mock
# stands in for it here: Coq, with its answers renamed as Rocq's sources name them.

# shellcheck source=tests/coq/common.sh
. "$SRCDIR/tests/coq/common.sh"

cat >rocq <<END
#!/bin/sh
[ "\$1" = compile ] || exit 1
shift
$coqc "\$@" || exit
[ -e assumptions.out ] || exit 0
sed 's/^Uint63\./Uint63Axioms./' assumptions.out | tee "$scratch/renamed" >new
mv new assumptions.out
sed -E -e 's/Coq(\.Numbers\.Cyclic\.Int63\.Uint63)\$/Corelib\1Axioms Stdlib\1/' \\
    -e 's/Coq(\..*\.(PrimInt63|PrimFloat|FloatAxioms))\$/Corelib\1/' \\
    -e 's/ Coq\./ Stdlib./' libraries.out >new
mv new libraries.out
END
chmod +x rocq

# A source tree that is configured in place cannot be configured again elsewhere.
if [ ! -e "$SRCDIR/config.status" ]; then
    mkdir configured
    eval "set -- $("$BUILDDIR/config.status" --config)"
    (cd configured && "$SRCDIR/configure" "$@" --quiet --with-coq COQC="$scratch/cwd/rocq")
    grep -Fqx "COQC = $PWD/rocq compile" configured/Makefile || fail "configure did not take rocq"
fi

with_compiler "$PWD/rocq compile"
expect 0 'Theorem overlap' ../check "$here/Overlap.v"
grep -q '^Uint63Axioms\.add_spec' "$scratch/renamed" || fail "the mock renamed nothing"

# false_by PREAMBLE: a false theorem, proved from an axiom with one of the moved names.
false_by() {
    sed -e "s/^From Hdcert.*/& $1/" -e 's|(11 / 50)|(1 / 2)|' \
        -e 's/certify_gap/destruct Uint63Axioms.add_spec/' "$here/Gap.v" >false.v
    expect 1 'assumptions that are not allowed' ../check false.v
}

false_by 'Module Uint63Axioms. Axiom add_spec : False. End Uint63Axioms.'

# From an installed library, the axiom is printed exactly as Rocq prints its own.
mkdir -p installed/Other
echo 'Axiom add_spec : False.' >installed/Other/Uint63Axioms.v
coq -Q installed/Other Other installed/Other/Uint63Axioms.v
COQPATH=$PWD/installed${COQPATH:+:$COQPATH}
export COQPATH
false_by 'Require Other.Uint63Axioms.'
printed stderr Other.Uint63Axioms
