"""What `meson install` leaves works away from the checkout."""
import json
import os
import re
import shutil
from pathlib import Path

from cases import BUILD, main, run

OPTIONS = {option["name"]: option["value"]
           for option in json.loads((BUILD / "meson-info/intro-buildoptions.json").read_text())}


def installed(folder, name=""):
    return Path("root").resolve() / OPTIONS["prefix"].lstrip("/") / OPTIONS[folder] / name


def install():
    run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", Path("root").resolve())
    os.environ["PATH"] = f"{installed('bindir')}:{os.environ['PATH']}"
    shutil.copy(installed("datadir", "doc/sfcert/examples/mixer.xml"), "mixer.xml")


def options_of(*command):
    return set(re.findall(r"^  (?:-., )?(--[a-z-]+)", run(*command, "--help"), flags=re.M)) - {"--help"}


def commands():
    found = re.findall(r"^  ([a-z]+) ", run("sfcert", "--help"), flags=re.M)
    assert {"check", "verify"} < set(found)
    return found


def test_certifies_with_its_own_library():
    library = installed("libdir", "sfcert/coq")
    Path("coqc").write_text(f'#!/bin/sh\necho "$@" >>"{Path.cwd()}/calls"\nexec coqc "$@"\n')
    Path("coqc").chmod(0o700)
    assert "proved, checked by Coq" in run("sfcert", "check", "mixer.xml", "-o", "m.zip", SFCERT_COQC="./coqc")
    assert f"-Q {library} Sfcert" in Path("calls").read_text()
    assert "The archive is valid" in run("sfcert", "verify", "m.zip")
    assert not Path("cache/sfcert/coq").exists()


def test_speaks_german():
    assert "Aufruf:" in run("sfcert", "--help", LC_ALL="de_DE.UTF-8")


def test_desktop_files():
    desktop = installed("datadir", "applications/org.sfcert.Editor.desktop")
    assert run("desktop-file-validate", desktop) == ""
    entry = dict(re.findall(r"^([\w\[\]]+)=(.*)", desktop.read_text(), flags=re.M))
    assert {"Comment[de]", "Comment[fr]"} < entry.keys()
    assert installed("bindir", entry["Exec"].split()[0]).exists()
    assert installed("datadir", f"icons/hicolor/scalable/apps/{entry['Icon']}.svg").exists()
    run("glib-compile-schemas", "--strict", "--dry-run", installed("datadir", "glib-2.0/schemas"))
    assert installed("datadir", "glib-2.0/schemas/org.sfcert.Editor.gschema.xml").exists()
    run("appstreamcli", "validate", "--no-net", installed("datadir", "metainfo/org.sfcert.Editor.metainfo.xml"))


def test_file_types():
    share = Path("share").resolve()
    shutil.copytree(installed("datadir", "mime"), share / "mime")
    shutil.copy("/usr/share/mime/packages/freedesktop.org.xml", share / "mime/packages")
    run("update-mime-database", share / "mime", XDG_DATA_DIRS=str(share))
    Path("other.xml").write_text('<?xml version="1.0"?>\n<recipe/>\n')
    Path("pump.st").write_text("PROGRAM pump VAR on : BOOL; END_VAR END_PROGRAM\n")
    for name, kind in ("mixer.xml", "application/x-plcopen+xml"), ("pump.st", "text/x-iec61131"), \
                      ("other.xml", "application/xml"):
        found = run("gio", "info", "-a", "standard::content-type", name, XDG_DATA_DIRS=str(share),
                    XDG_DATA_HOME=str(share), GIO_USE_VFS="local")
        assert f"content-type: {kind}\n" in found, found


def test_manual_pages_name_every_option():
    pages = {name: run("man", "--warnings", "-l", installed("mandir", f"man1/{name}.1"), MANWIDTH="1000")
             for name in ("sfcert", "sfcert-editor")}
    assert not any(re.search(r"warning(:| \[)", page) for page in pages.values()), pages
    wanted = {"sfcert": set().union(*(options_of("sfcert", command) for command in commands())),
              "sfcert-editor": options_of("sfcert-editor") - {"--help-all", "--help-gapplication"}}
    for name, page in pages.items():
        assert set(re.findall(r"--[a-z-]+", page)) - {"--help", "--version"} == wanted[name] - {"--version"}, name


def complete(*words):
    script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _sfcert sfcert; printf "%s\\n" "${COMPREPLY[@]}"'
    path = installed("datadir", "bash-completion/completions/sfcert")
    return set(run("bash", "-c", script, path, "sfcert", *words, LC_ALL="de_DE.UTF-8").splitlines())


def test_completion():
    assert complete("") == {*commands(), "--help", "--version"}
    assert complete("check", "--s") == {"--semantics", "--search-only", "--strict"}
    assert complete("check", "--out") == {"--output"}
    assert complete("check", "--semantics", "=", "co") == {"codesys"}
    for name in "a b.XML", "a b.zip", "a b.txt":
        Path(name).touch()
    assert complete("check", "a\\ ") == {"a b.XML"}
    assert complete("verify", "a") == {"a b.zip"}


def test_versions():
    version = json.loads((BUILD / "meson-info/intro-projectinfo.json").read_text())["version"]
    assert run("sfcert", "--version") == f"sfcert {version}\n"
    assert version in run("sfcert-editor", "--version")


main("installation", globals(), install)
