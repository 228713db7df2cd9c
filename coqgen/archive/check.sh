#!/bin/sh
# Re-checks this certificate with Coq alone. Run it as: sh check.sh [--coqchk]
# It works on a copy in a temporary folder, and ends with status 0 only if all is well.
set -eu

stop() {
    echo "$2" >&2
    exit "$1"
}
fail() { stop 1 "NOT VALID: $1"; }
need() { command -v "$1" >/dev/null || stop 2 "$1 is missing; on Debian, install coq and libcoq-stdlib."; }

coqc=${COQC:-coqc}
coqchk=${COQCHK:-coqchk}
case $* in
'') with_libraries=false ;;
--coqchk) with_libraries=true ;;
*) stop 2 "usage: sh check.sh [--coqchk]" ;;
esac
need "$coqc"
need "$coqchk"

here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM
cd "$work"

# Coq recurses once for each element of a list.
# shellcheck disable=SC3045
ulimit -s 1048576 2>/dev/null || ulimit -s "$(ulimit -H -s)" 2>/dev/null || true

# Only the listed sources are copied, so no compiled file that came with the archive is ever loaded.
last=
set --
while read -r file; do
    case $file in
    *..* | */PrimInt63.v | */Uint63.v | */PArray.v | */Coq.v | */Sfcert.v | */Certificate.v)
        fail "$file could pass for another file"
        ;;
    certificate/*/*) fail "order.txt lists $file" ;;
    library/*.v | certificate/*.v) ;;
    *) fail "order.txt lists $file" ;;
    esac
    case $file in
    library/Link/* | library/Tactics/* | library/Blocks/Library.v | library/Blocks/Fbd*)
        # Only the CertPLC profiles and proofs written by hand use these, and both come with Facts.v.
        [ -f "$here/certificate/Facts.v" ] || continue
        ;;
    esac
    echo "Checking $file"
    mkdir -p library certificate "$(dirname "$file")"
    cp "$here/$file" "$file" || fail "$file is missing"
    "$coqc" -q -noglob -w -all -Q library Sfcert -Q certificate Certificate "$file" >output </dev/null ||
        fail "Coq does not accept $file"
    case $file in
    certificate/*) set -- "$@" -norec "Certificate.$(basename "$file" .v)" ;;
    esac
    last=$file
done <"$here/order.txt"

# The last file states every theorem, and has Coq list what they assume.
[ "$last" = certificate/Summary.v ] || fail "the summary is missing"
grep -q -e '^Axioms:' -e '^Closed under the global context' output || fail "Coq listed no assumptions"
if grep -v -E -e '^(Axioms:$|Closed under the global context$| |:|$)' \
    -e '^(PrimInt63|Uint63|PArray)\.[A-Za-z0-9_]+( :|$)' output; then
    fail "the proofs assume the above"
fi

# That list can miss a check that a proof turned off, so Coq's independent checker reads the proofs too.
ours=Certificate
if $with_libraries; then
    echo "Checking all of it again, with Coq's standard library, in coqchk"
    set -- Certificate.Summary
    ours='(Sfcert|Certificate)'
else
    echo "Checking certificate/ again, in coqchk"
fi
"$coqchk" -silent -o -bytecode-compiler yes -Q library Sfcert -Q certificate Certificate "$@" \
    >output 2>&1 </dev/null || fail "coqchk does not accept the proofs: $(cat output)"
if grep -E -e " $ours\\." output; then
    fail "coqchk finds the above assumed or unchecked"
fi

echo
sed -n -e 's/^Definition \(.*\)_is_true : Prop := .*/  proved   \1/p' \
    -e 's/^Definition \(.*\)_is_false : Prop := .*/  refuted  \1/p' certificate/Summary.v
echo
echo "VALID: Coq has checked the verdicts above. certificate/Properties.v defines the properties; any that is"
echo "not listed is unknown. The proofs assume nothing but Coq's own machine integers and arrays."
