#!/bin/sh
# Adds the source's new strings to each translation, and drops those that are gone. A language that is in
# LINGUAS but has no file yet gets one.
set -eu
cd "$(dirname "$0")"
template=$(mktemp)
trap 'rm -f "$template"' EXIT
./extract.sh | grep -v '^"POT-Creation-Date:' >"$template"
while read -r language; do
    [ -f "$language.po" ] || msginit --no-translator --locale="$language.UTF-8" -i "$template" -o "$language.po"
    msgmerge --quiet --previous --width=110 "$language.po" "$template" |
        msgattrib --no-obsolete --width=110 -o "$language.po"
    printf '%s: ' "$language"
    msgfmt --check --statistics -o /dev/null "$language.po"
done <LINGUAS
