"""Each folder includes only what it may: this keeps the toolkit out of the core, and the trusted part small."""
import re
import sys
from pathlib import Path

GLIB = ("glib", "gio/")
DRAWING = ("cairo", "pango/")
TOOLKIT = ("gtk/", "gdk/", "gtksourceview/", "graphene")
LIBRARIES = (*GLIB, *DRAWING, *TOOLKIT, "adwaita", "libxml/", "json-glib/", "archive", "cadical", "ccadical")
COQGEN = ("coqgen/", "model/", *GLIB, "json-glib/", "archive", "cadical", "ccadical")
PAINTER = ("widgets/paint/", "widgets/report/", "model/", *GLIB, *DRAWING)

# The first folder that matches decides.
MAY_INCLUDE = {
    "model/": ("model/", *GLIB, "libxml/"),
    "coqgen/represent/": ("coqgen/represent/", "model/", *GLIB),
    "coqgen/": COQGEN,
    "widgets/paint/": PAINTER,
    "widgets/report/": PAINTER,
    "widgets/": ("widgets/", *PAINTER, *TOOLKIT),
    "app/editor/": ("app/", "widgets/", "data/", *COQGEN, *PAINTER, *TOOLKIT, "adwaita"),
    "app/": ("app/cli/", "app/certificate/", *COQGEN, *PAINTER),
}
MAY_REQUIRE = {
    "coq/Spec/": ("Spec",),
    "coq/Checker/": ("Spec", "Checker"),
}


def includes(top: Path) -> list[str]:
    faults = []
    for path in sorted(p for folder in ("model", "coqgen", "widgets", "app") for p in (top / folder).rglob("*.[ch]*")):
        name = path.relative_to(top).as_posix()
        allowed = next(rule for folder, rule in MAY_INCLUDE.items() if name.startswith(folder))
        for opening, header in re.findall(r'^#include (["<])(.*)[">]', path.read_text(errors="replace"), flags=re.M):
            if (opening == '"' or header.startswith(LIBRARIES)) and not header.startswith(allowed):
                faults.append(f"{name} includes {header}")
    return faults


def translated_results(top: Path) -> list[str]:
    """What a check finds stays English until it is shown: see model/base/phrase.h."""
    folders = ("check", "circuit", "lemmas", "proof", "represent", "search")
    paths = sorted(path for folder in folders for path in (top / "coqgen" / folder).rglob("*.c*"))
    return [f"{path.name} uses _()" for path in paths if re.search(r"\b(C?_|n?gettext)\(", path.read_text())]


def coq_code(path: Path) -> str:
    return re.sub(r"\(\*.*?\*\)", "", path.read_text(), flags=re.S)


def requirements(top: Path) -> list[str]:
    faults = []
    for folder, allowed in MAY_REQUIRE.items():
        for path in sorted((top / folder).glob("*.v")):
            for root, modules in re.findall(r"(?:From (\w+) )?Require (.*?)\.\s", coq_code(path), flags=re.S):
                used = set(re.findall(r"(\w+)\.\w", modules))
                if root != "Coq" and (root != "Sfcert" or not used <= set(allowed)):
                    faults.append(f"{folder}{path.name} requires {modules}")
    return faults


def mentions(top: Path, folder: str, words: str) -> list[str]:
    paths = sorted((top / folder).rglob("*.v"))
    return [f"{path.name} has {word}" for path in paths for word in re.findall(rf"\b(?:{words})\b", coq_code(path))]


def main(top: Path) -> int:
    cases = {
        "includes": includes(top),
        "results-are-english": translated_results(top),
        "coq-requirements": requirements(top),
        "specification-holds-no-proofs": mentions(top, "coq/Spec", "Proof|Qed|Defined"),
        "nothing-is-admitted": mentions(top, "coq", "Admitted|admit|Axiom|Axioms|Parameter|Parameters|Conjecture"),
    }
    print(f"1..{len(cases)}")
    for number, (name, faults) in enumerate(cases.items(), 1):
        print(f"{'not ok' if faults else 'ok'} {number} /layers/{name}", *(f"# {fault}" for fault in faults), sep="\n")
    return any(cases.values())


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
