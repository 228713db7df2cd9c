#!/bin/sh
# Run at each release, after building. Lists this release's kit in coqgen/validate/releases.inc, and keeps a plain
# and a confidential archive of it, which the tests then verify in every later release.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
top=$here/../../..
sfcert=$top/build/app/sfcert
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# One of the properties is false, so the status is 1.
"$sfcert" check "$here/valve.st" -o "$work/plain.zip" >/dev/null || [ $? = 1 ]
"$sfcert" check "$here/valve.st" -o "$work/confidential.zip" --confidential >/dev/null || [ $? = 1 ]

tool() { unzip -p "$work/plain.zip" manifest.json | sed -n "s/^ *\"$1\" : \"\([^\"]*\)\",\{0,1\}\$/\1/p"; }
version=$(tool sfcert)
kit=$(tool kit)
line="{\"$version\", \"$kit\"},"
grep -qxF "$line" "$top/coqgen/validate/releases.inc" || echo "$line" >>"$top/coqgen/validate/releases.inc"

mkdir -p "$here/kept"
for form in plain confidential; do
    cp "$work/$form.zip" "$here/kept/$version-$(echo "$kit" | cut -c1-8)-$form.zip"
done
echo "Kept sfcert $version with kit $kit; build again and commit."
