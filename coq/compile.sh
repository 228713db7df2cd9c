#!/bin/sh
# compile.sh COQC LIBRARY SOURCE FOLDER: copies one file of the library into the build and compiles it there.
# The copy is what goes into archives, so it is always the source of the compiled file.
set -eu
copy=$4/$(basename "$3")
cp "$3" "$copy"

# A second build of the same checkout need not compile it again: `./dev sanitize` names the first.
if [ -n "${SFCERT_COQ_COMPILED:-}" ]; then
    exec cp "$SFCERT_COQ_COMPILED/$(basename "$4")/$(basename "$3")o" "$4"
fi
exec "$1" -q -noglob -Q "$2" Sfcert "$copy"
