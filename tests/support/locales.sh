#!/bin/sh
# locales.sh FOLDER: compiles the locales that tests switch to, which few machines have installed.
set -eu
rm -rf "$1" "$1.new"
mkdir "$1.new"
for locale in de_DE.UTF-8 fr_FR.UTF-8 tr_TR.UTF-8 de_DE.ISO-8859-1; do
    localedef -i "${locale%.*}" -f "${locale#*.}" "$1.new/$locale"
done
mv "$1.new" "$1"
