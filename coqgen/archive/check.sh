#!/bin/sh
# Re-checks this certificate with Coq alone. Run it as: sh check.sh
# It works on a copy in a temporary folder, and ends with status 0 only if all is well.
set -eu

fail() {
    echo "NOT VALID: $1" >&2
    exit 1
}

coqc=${COQC:-coqc}
command -v "$coqc" >/dev/null || {
    echo "Coq is not installed; on Debian it is in the packages coq and libcoq-stdlib." >&2
    exit 2
}

here=$(dirname "$0")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM
cp -R "$here/library" "$here/certificate" "$here/order.txt" "$work"
cd "$work"

# Coq recurses once for each element of a list.
# shellcheck disable=SC3045
ulimit -s 1048576 2>/dev/null || ulimit -s "$(ulimit -H -s)" 2>/dev/null || true

while read -r file; do
    echo "Checking $file"
    "$coqc" -q -noglob -w -all -Q library Sfcert -Q certificate Certificate "$file" >output </dev/null ||
        fail "Coq does not accept $file"
done <order.txt

# The last file restates every theorem, and has Coq list what they assume.
[ "$file" = certificate/Summary.v ] || fail "the summary is missing"
grep -q -e '^Axioms:' -e '^Closed under the global context' output || fail "Coq listed no assumptions"
if grep -v -E -e '^(Axioms:|Closed under the global context| |:|$)' -e '^(PrimInt63|Uint63|PArray)\.[A-Za-z0-9_]+( |$)' output; then
    fail "the proofs assume the above"
fi

echo
sed -n 's/^Theorem [^ ]* : \(.*\)\.$/  \1/p' certificate/Summary.v
echo
echo "VALID: Coq has checked the statements above, which certificate/Properties.v defines; ~ marks a refuted one."
echo "They assume nothing but Coq's own machine integers and arrays."
