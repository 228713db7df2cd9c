#!/bin/sh
# Prints the template: every translatable string of the source.
set -eu
cd "$(dirname "$0")/.."
{
    find model coqgen widgets app -name '*.c' -o -name '*.h'
    find data -name '*.ui' -o -name 'org.sfcert.Editor.*.xml' -o -name '*.desktop'
} | LC_ALL=C sort | xgettext --files-from=- --output=- --from-code=UTF-8 --package-name=sfcert \
    --add-comments=Translators: --add-location=file \
    --keyword=_ --keyword=N_ --keyword=P_ --keyword=C_:1c,2 --keyword=NC_:1c,2 --keyword=sfc_counted_phrase:1,2
