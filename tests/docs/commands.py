"""Runs what the manual shows, so that it stays true. The mark after a block's opening fence says how:

  sh                  each line is run; its status must be 0, or what its comment says: `# ... status 1`
  console             the same for lines after `$ `; the lines below one must be in its output, in order,
                      where `…` stands for anything
  coq CHART [proved]  sentences that sfcert must read against CHART, and with `proved` also prove;
                      a page's blocks for one chart add up
  usage               a synopsis: its options must be in the command's --help
  st|csv|props NAME   a file for the commands that follow
  text                a diagram or a quotation, which is not checked

Any other block fails. Each page starts in a folder of its own, with the programs on PATH, links to the checkout's
folders, the files of tests/docs/files, and plant.xml, which is the mixer example. If a page uses NAME.zip or
NAME-certificate.zip without writing it, that is the archive of NAME.xml. Links must lead somewhere, too.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

TOP = Path(os.environ["G_TEST_SRCDIR"])
BUILD = Path(os.environ["G_TEST_BUILDDIR"])
PATIENCE_SECONDS = 600

NOT_RUN = {
    r"(\w+=\S+ )*(\./dev |\.ci/run|meson |ninja )": "it builds, installs or runs these very tests",
    r"sudo |apt(-get)? |dpkg ": "it changes the system",
    r"git ": "it needs a repository to fetch from",
    r"less |man ": "it waits for a reader",
    r"(\S*/)?sfcert-editor(?! --help| --version)": "it opens a window, as tests/gui does",
    r".*tests/bench/": "a benchmark takes minutes",
}


class Fault(Exception):
    pass


@dataclass
class Block:
    line: int
    mark: list[str]
    text: str


def read_page(page: Path) -> tuple[list[Block], str]:
    """The blocks, and the prose between them."""
    blocks, prose, block = [], "", None
    for number, line in enumerate(page.read_text("utf-8").splitlines(), 1):
        fence = re.match(r" *(?:```|~~~)(.*)", line)
        if fence and block:
            block = None
        elif fence:
            blocks.append(block := Block(number, fence[1].split(), ""))
        elif block:
            block.text += line + "\n"
        elif line.startswith("    ") and prose.endswith("\n\n"):
            blocks.append(Block(number, ["indented"], line))
        else:
            prose += line + "\n"
    return blocks, prose


class Reader:
    """Someone who follows one page from the top, in one shell."""

    def __init__(self, scratch: Path):
        self.scratch = scratch
        self.folder = self.home = scratch / "work"
        self.sentences: dict[str, str] = {}
        shutil.copytree(TOP / "tests/docs/files", self.home)
        shutil.copy(TOP / "data/examples/mixer.xml", self.home / "plant.xml")
        for name, target in ("build", BUILD), ("data", TOP / "data"), ("tests", TOP / "tests"):
            (self.home / name).symlink_to(target)
        self.environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
        self.environment.update(PATH=f"{BUILD / 'app'}:{os.environ['PATH']}", LC_ALL="C.UTF-8", LANGUAGE="C",
                                XDG_CACHE_HOME=str(scratch / "cache"))

    def run(self, command: str, statuses: tuple[int, ...] = (0,)) -> str:
        note = self.scratch / "folder"
        script = f'{command}\nstatus=$?; pwd > "$0"; exit $status'
        done = subprocess.run(["sh", "-c", script, note], cwd=self.folder, env=self.environment, encoding="utf-8",
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              timeout=PATIENCE_SECONDS, check=False)
        if done.returncode not in statuses:
            raise Fault(f"{command}\nended with status {done.returncode}:\n{done.stdout}")
        self.folder = Path(note.read_text().rstrip("\n"))
        return done.stdout

    def provide_archives(self, command: str) -> None:
        for archive, name in re.findall(r"(?<!-o )(?<!\S)((\w+)(?:-certificate)?\.zip)", command.split(" #")[0]):
            if (self.folder / f"{name}.xml").exists() and not (self.folder / archive).exists():
                self.run(f"sfcert check {name}.xml -o {archive}")

    def type_in(self, command: str, shown: list[str]) -> None:
        for pattern, reason in NOT_RUN.items():
            if re.match(pattern, command):
                print(f"# not run, since {reason}: {command.split(' #')[0].strip()}")
                return
        self.provide_archives(command)
        status = re.search(r" #.*\bstatus (\d+)", command)
        output = self.run(command, (int(status[1]) if status else 0,))
        lines = iter(output.splitlines())
        for wanted in shown:
            pattern = ".*".join(map(re.escape, wanted.strip().split("…")))
            if wanted.strip() not in ("", "…") and not any(re.fullmatch(pattern, line.strip()) for line in lines):
                raise Fault(f"{command}\ndoes not go on to print: {wanted}\n{output}")

    def read_sentences(self, text: str, chart: str, must_prove: bool) -> None:
        self.sentences[chart] = self.sentences.get(chart, "") + text
        (self.scratch / "shown.props").write_text(self.sentences[chart], "utf-8")
        path = self.home / chart.removeprefix("tests/docs/files/")
        command = f"sfcert check '{path}' --props '{self.scratch}/shown.props'"
        if must_prove:
            self.run(f"{command} --trust-coq-text")
        else:
            self.run(f"{command} --search-only", (0, 1, 3))

    def look_up(self, synopsis: str) -> None:
        for entry in re.split(r"\n(?=\S)", synopsis):
            command = re.match(r"sfcert-editor|sfcert( [a-z]+)?", entry)
            if not command:
                raise Fault(f"this is none of our commands: {entry}")
            known = re.findall(r"--?[a-z][a-z-]*", self.run(f"{command[0]} --help"))
            for option in re.findall(r"(?<!\w)--?[a-z][a-z-]*", entry):
                if option not in known:
                    raise Fault(f"{command[0]} --help does not list {option}")

    def follow(self, block: Block) -> None:
        match block.mark:
            case ["sh"]:
                for command in filter(None, map(str.strip, block.text.replace("\\\n", " ").splitlines())):
                    self.type_in(command, [])
            case ["console"] if block.text.startswith("$ "):
                for exchange in re.split(r"^\$ ", block.text, flags=re.M)[1:]:
                    command, *shown = exchange.splitlines()
                    self.type_in(command, shown)
            case ["coq", chart] | ["coq", chart, "proved"]:
                self.read_sentences(block.text, chart, must_prove=len(block.mark) == 3)
            case ["usage"]:
                self.look_up(block.text)
            case ["st" | "csv" | "props", name]:
                (self.folder / name).write_text(block.text, "utf-8")
            case _:
                raise Fault("the block has no mark that tests/docs/commands.py knows")


def anchors(page: Path) -> list[str]:
    headings = re.findall(r"^#+ (.*)", read_page(page)[1], flags=re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def follow_links(page: Path, prose: str) -> None:
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            raise Fault(f"{link} leads nowhere")


def main(names: list[str]) -> int:
    outcomes = []

    def attempt(name: str, step, *arguments) -> None:
        try:
            step(*arguments)
            remarks = []
        except (Fault, subprocess.TimeoutExpired) as fault:
            remarks = [f"# {line}" for line in str(fault).splitlines()]
        outcomes.append(not remarks)
        print(f"{'not ok' if remarks else 'ok'} {len(outcomes)} /docs/{name}", *remarks, sep="\n", flush=True)

    for page in [Path(name) for name in names] or [TOP / "README.md", *sorted(TOP.glob("docs/**/*.md"))]:
        blocks, prose = read_page(page)
        attempt(f"{page.name}/links", follow_links, page, prose)
        with tempfile.TemporaryDirectory(prefix="sfcert-docs-") as scratch:
            reader = Reader(Path(scratch))
            for block in blocks:
                if block.mark != ["text"]:
                    attempt(f"{page.name}:{block.line}", reader.follow, block)
    print(f"1..{len(outcomes)}")
    return not all(outcomes)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
