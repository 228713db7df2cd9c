#!/bin/sh
# build.sh FOLDER: builds the Debian package from a copy of the checkout, and leaves it in FOLDER.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM

mkdir -p "$1" "$work/sfcert/debian"
cd "$top"
cp -R meson.build README.md app coq coqgen data docs model po widgets "$work/sfcert"
cp data/debian/control data/debian/rules "$work/sfcert/debian"

version=$(sed -n "s/^  version: '\(.*\)',\$/\1/p" meson.build)
date=$(git log -1 --format=%cD 2>/dev/null || LC_ALL=C date -R)
cat >"$work/sfcert/debian/changelog" <<CHANGELOG
sfcert ($version) unstable; urgency=medium

  * Version $version.

 -- $(sed -n 's/^Maintainer: //p' data/debian/control)  $date
CHANGELOG

(cd "$work/sfcert" && DEB_BUILD_OPTIONS="noautodbgsym ${DEB_BUILD_OPTIONS:-}" dpkg-buildpackage --build=binary --no-sign)
for package in "$work"/sfcert_*.deb; do
    mv "$package" "$1"
    echo "To install it: sudo apt install '$1/$(basename "$package")'"
done
