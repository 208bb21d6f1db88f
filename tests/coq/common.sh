# shellcheck shell=sh
# Sourced by the Coq tests: moves into an empty directory and defines their helpers.

set -eu

here=$SRCDIR/tests/coq
HDCERT_COQ_LIB=$BUILDDIR/certificates/coq
export HDCERT_COQ_LIB

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 99' HUP INT TERM
mkdir "$scratch/cwd"
cd "$scratch/cwd"

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# expect STATUS TEXT COMMAND...: the command exits with STATUS and prints TEXT, on
# standard output if STATUS is 0 and on standard error otherwise.
expect() {
    wanted=$1 text=$2
    shift 2
    status=0
    "$@" >"$scratch/stdout" 2>"$scratch/stderr" || status=$?
    cat "$scratch/stdout" "$scratch/stderr"
    [ "$status" -eq "$wanted" ] || fail "$*: exit $status, expected $wanted"
    if [ "$wanted" -eq 0 ]; then stream=stdout; else stream=stderr; fi
    printed "$stream" "$text"
}

# printed stdout|stderr TEXT: the last command given to expect printed TEXT there.
printed() {
    grep -Fq -e "$2" "$scratch/$1" || fail "missing from $1: $2"
}

# edit SED-ARGUMENT...: writes a changed copy of the example to edited.v.
edit() {
    sed "$@" "$here/Example.v" >edited.v
    if cmp -s "$here/Example.v" edited.v; then fail "sed $*: nothing changed"; fi
}

# The compiler that configure chose, which is two words in Rocq.
coqc=$(sed -n "s/^coqc='\(.*\)'\$/\1/p" "$BUILDDIR/hdcert-coq-check")

# Runs it with the library in reach.
coq() {
    $coqc -q -w -ambiguous-paths -Q "$HDCERT_COQ_LIB" Hdcert "$@"
}

# with_compiler COMMAND: writes ../check, a copy of hdcert-coq-check that compiles with COMMAND.
with_compiler() {
    sed "s|^coqc=.*|coqc='$1'|" "$BUILDDIR/hdcert-coq-check" >"$scratch/check"
    chmod +x "$scratch/check"
}
