"""Holds the tree to its structure: folders form layers, and trusted code stands on nothing else."""
import re
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path, PurePosixPath

TOP = Path(sys.argv[1])

# A fault in one of these folders, or below it, can make a verdict false. docs/architecture.md says how.
TRUSTED = (
    "model/base", "model/runtime", "model/xml", "model/syntax", "model/project", "model/format", "model/names",
    "model/core", "model/elaborate", "model/profile", "model/run",
    "coqgen/represent", "coqgen/process", "coqgen/coq", "coqgen/circuit", "coqgen/certify", "coqgen/lemmas",
    "coqgen/archive", "coqgen/validate",
)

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

# What these make ends up in a program, a result or a Coq file: see model/base/phrase.h.
ENGLISH = ("model/core", "model/elaborate", *(f"coqgen/{name}" for name in (
    "represent", "process", "coq", "certify", "circuit", "search", "proof", "lemmas", "vacuity", "check")))


def read_sources(*folders: str) -> dict[str, str]:
    paths = sorted(path for folder in folders for path in (TOP / folder).rglob("*"))
    return {path.relative_to(TOP).as_posix(): path.read_text() for path in paths if path.suffix in (".c", ".h", ".cpp")}


SOURCES = read_sources("model", "coqgen", "widgets", "app")
CODE = {name: re.sub(r"/\*.*?\*/", "", text, flags=re.S) for name, text in SOURCES.items()}
INCLUDES = [(name, header) for name, code in CODE.items() for header in re.findall(r'^#include "(.*)"', code, flags=re.M)]


def is_in(name: str, folders: tuple[str, ...]) -> bool:
    return name.startswith(tuple(folder + "/" for folder in folders))


def folder_of(name: str) -> str:
    return str(PurePosixPath(name).parent)


def libraries() -> list[str]:
    faults = []
    for name, code in CODE.items():
        allowed = next(rule for folder, rule in MAY_INCLUDE.items() if name.startswith(folder))
        for opening, header in re.findall(r'^#include (["<])(.*)[">]', code, flags=re.M):
            if (opening == '"' or header.startswith(LIBRARIES)) and not header.startswith(allowed):
                faults.append(f"{name} includes {header}")
    return faults


def siblings(first: str, second: str) -> tuple[str, str]:
    """Where two paths part: the sub-folders that hold them, or "FOLDER/*" for a folder's own files."""
    a, b = (*PurePosixPath(first).parent.parts, "*"), (*PurePosixPath(second).parent.parts, "*")
    depth = next(i for i in range(len(a)) if a[i] != b[i]) + 1
    return "/".join(a[:depth]), "/".join(b[:depth])


def cycles() -> list[str]:
    uses: dict[str, dict[str, str]] = defaultdict(dict)
    for name, header in INCLUDES:
        if folder_of(name) != folder_of(header):
            user, used = siblings(name, header)
            uses[user][used] = f"{name} includes {header}"
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        cycle = error.args[1]
        return [uses[user][used] for used, user in zip(cycle, cycle[1:])]
    return []


def stray_definitions() -> list[str]:
    """Includes tell the truth only if each function is defined in the folder that declares it."""
    function = re.compile(r"^(?!static|typedef)\w[\w *]*\b(sfc_\w+)\(", flags=re.M)
    folders: dict[str, set[str]] = defaultdict(set)
    for name, code in CODE.items():
        for symbol in function.findall(code):
            folders[symbol].add(folder_of(name))
    return [f"{symbol} is in {' and '.join(sorted(places))}" for symbol, places in folders.items() if len(places) > 1]


def untrusted_footing() -> list[str]:
    return [f"{name} includes {header}" for name, header in INCLUDES if is_in(name, TRUSTED) and not is_in(header, TRUSTED)]


def architecture_page() -> list[str]:
    """Its table of trusted C has the same folders, and their lines to within a tenth."""
    page = (TOP / "docs/architecture.md").read_text()
    stated = {folder: int(lines.replace(",", "")) for folder, lines in re.findall(r"^\| `(\S+)` \| ([\d,]+) \|", page, flags=re.M)}
    faults = [f"{folder} is not trusted" for folder in stated if folder not in TRUSTED]
    for folder in TRUSTED:
        lines = sum(text.count("\n") for name, text in SOURCES.items() if is_in(name, (folder,)))
        if lines == 0 or abs(lines - stated.get(folder, 0)) > max(lines / 10, 100):
            faults.append(f"{folder} has {lines} lines")
    return faults


def mentions_in_c(pattern: str, names: list[str]) -> list[str]:
    return [f"{name} has {found}" for name in names for found in re.findall(pattern, CODE[name]) if found]


def ambiguous_types() -> list[str]:
    """Counts the types of headers: one that a single file keeps to itself misleads nobody."""
    definition = re.compile(r"^typedef (?:struct|enum|union)(?: \w+)? \{(?:[^\n]*\}|.*?^\}) (Sfc\w+);|^struct (Sfc\w+) \{|"
                            r"^G_DECLARE_\w+\((Sfc\w+)|^typedef [^;{]*?\(\*(Sfc\w+)\)|"
                            r"^typedef (?!struct|enum|union)[\w ]+ \**(Sfc\w+);", flags=re.M | re.S)
    headers: dict[str, set[str]] = defaultdict(set)
    for name, code in CODE.items():
        for match in definition.finditer(code if name.endswith(".h") else ""):
            headers[match[match.lastindex or 0]].add(name)
    return [f"{name} is defined in {' and '.join(sorted(places))}" for name, places in headers.items() if len(places) > 1]


def coq_code(path: Path) -> str:
    return re.sub(r"\(\*.*?\*\)", "", path.read_text(), flags=re.S)


def requirements() -> list[str]:
    faults = []
    for folder, allowed in MAY_REQUIRE.items():
        for path in sorted((TOP / folder).glob("*.v")):
            for root, modules in re.findall(r"(?:From (\w+) )?Require (.*?)\.\s", coq_code(path), flags=re.S):
                used = set(re.findall(r"(\w+)\.\w", modules))
                if root != "Coq" and (root != "Sfcert" or not used <= set(allowed)):
                    faults.append(f"{folder}{path.name} requires {modules}")
    return faults


def mentions_in_coq(folder: str, words: str) -> list[str]:
    paths = sorted((TOP / folder).rglob("*.v"))
    return [f"{path.name} has {word}" for path in paths for word in re.findall(rf"\b(?:{words})\b", coq_code(path))]


def main() -> int:
    cases = {
        "libraries": libraries(),
        "no-cycles": cycles(),
        "defined-where-declared": stray_definitions(),
        "trusted-stands-on-trusted": untrusted_footing(),
        "architecture-page": architecture_page(),
        "only-trusted-code-certifies": mentions_in_c(r"(?:->|\.)certified [|]?= (?!FALSE)",
                                                     [name for name in CODE if not is_in(name, TRUSTED)]),
        "profiles-by-trait": mentions_in_c(r'\bSFC_PROFILE_\w+|"(?:iec|openplc|certplc\w*)"',
                                           [name for name in CODE if not is_in(name, ("model/runtime", "model/profile"))]),
        # A refusal is only ever shown, so it may be translated at once.
        "results-are-english": mentions_in_c(r"sfc_error\(.*|\b(C?_|n?gettext)\(",
                                             [name for name in CODE if is_in(name, ENGLISH)]),
        "one-meaning-for-each-type": ambiguous_types(),
        "hyphens-in-file-names": [name for name in (*SOURCES, *read_sources("tests")) if "_" in name],
        "coq-requirements": requirements(),
        "specification-holds-no-proofs": mentions_in_coq("coq/Spec", "Proof|Qed|Defined"),
        "nothing-is-admitted": mentions_in_coq("coq", "Admitted|admit|Axiom|Axioms|Parameter|Parameters|Conjecture"),
    }
    print(f"1..{len(cases)}")
    for number, (name, faults) in enumerate(cases.items(), 1):
        print(f"{'not ok' if faults else 'ok'} {number} /layers/{name}", *(f"# {fault}" for fault in faults), sep="\n")
    return any(cases.values())


if __name__ == "__main__":
    sys.exit(main())
