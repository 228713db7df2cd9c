#!/usr/bin/env python3
"""Times `sfcert check` beside ABC's pdr and a bare start of Coq, and prints Markdown tables.

Times are CPU seconds of the command and all its children, so they hold on a busy machine. Only the split into
search, proof writing and Coq is elapsed time, as sfcert reports it; the last two add up over parallel jobs.
"""

import argparse
import csv
import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import families

BUILD = Path(__file__).resolve().parents[2] / "build"
TIMEOUT = 1200


@dataclass
class Cost:
    cpu: float
    elapsed: float
    megabytes: float  # of the largest process
    output: str
    finished: bool


def measure(*command: object, cpu_limit: int = resource.RLIM_INFINITY) -> Cost:
    with tempfile.TemporaryFile("w+") as output:
        start = time.monotonic()
        child = subprocess.Popen([str(word) for word in command], stdout=output)
        resource.prlimit(child.pid, resource.RLIMIT_CPU, (cpu_limit, cpu_limit))
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        cpu = usage.ru_utime + usage.ru_stime
        return Cost(cpu, time.monotonic() - start, usage.ru_maxrss / 1024, output.read(), child.returncode >= 0)


def print_table(header: list[str], rows: list[list[object]]) -> None:
    def cell(value: object) -> str:
        return f"{value:.{3 if value < 0.1 else 2 if value < 10 else 0}f}" if isinstance(value, float) else str(value)

    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(cell, row)) + " |")
    print(flush=True)


def summarise(name: str, costs: list[Cost]) -> list[object]:
    cpu, elapsed = [cost.cpu for cost in costs], [cost.elapsed for cost in costs]
    return [name, statistics.median(cpu), max(cpu), statistics.median(elapsed), max(elapsed)]


class Bench:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options, self.folder = options, folder

    def check(self, chart: Path, *options: object) -> Cost:
        cost = measure(self.options.sfcert, "check", chart, "--json", "--timeout", TIMEOUT, *options)
        for result in json.loads(cost.output)["properties"]:
            expected = "refuted" if result["name"].startswith("bug_") else "proved"
            if result["verdict"] == "unknown" or (chart.parent == self.folder and result["verdict"] != expected):
                sys.exit(f"{chart.name}: {result['name']} is {result['verdict']}")
        return cost

    def abc(self, chart: Path) -> Cost:
        circuit = chart.with_suffix(".aig")
        subprocess.run([self.options.sfcert, "convert", chart, circuit], check=True)
        script = f"read_aiger {circuit}; pdr -a"
        return measure("berkeley-abc", "-s", "-q", script, cpu_limit=self.options.abc_limit)

    def write(self, family, size: int, only: int | None = None, tactic: str = "") -> Path:
        chart = family(size)
        chart.properties = [sentence + tactic for sentence in chart.properties[:only]]
        return chart.save(self.folder / f"{family.__name__}-{size}.st")

    def compare(self, chart: Path) -> tuple[list[object], float]:
        """A row of the main table, and how many times faster than ABC the search is."""
        search, abc = self.check(chart, "--search-only"), self.abc(chart)
        row = [chart.stem, search.cpu, search.megabytes, abc.cpu if abc.finished else f"over {self.options.abc_limit}"]
        if not self.options.search_only:
            whole = self.check(chart)
            parts = json.loads(whole.output)["seconds"]
            split = [float(parts[part]) for part in ("search", "proof", "coq")]
            row += [whole.cpu, whole.elapsed, *split, whole.megabytes]
        return row, abc.cpu / search.cpu

    def print_comparison(self, rows: list[list[object]]) -> None:
        certified = [] if self.options.search_only else ["certified", "elapsed", "search", "proof", "Coq", "MB"]
        print_table(["chart", "search only", "MB", "ABC", *certified], rows)

    def full(self) -> None:
        chosen = [family for family in families.FULL_SIZES if self.options.family in (None, family.__name__)]
        rows, gains = zip(*(self.compare(self.write(family, families.FULL_SIZES[family])) for family in chosen))
        self.print_comparison(list(rows))
        print(f"Geometric mean of ABC's time over the search's: {statistics.geometric_mean(gains):.0f}\n")

    def interlock(self) -> None:
        self.print_comparison([self.compare(self.write(families.ring, 150, only=1))[0]])

    def tactic(self) -> None:
        routes = {"search and checker": "", "by sfc_invariant": " by sfc_invariant"}
        rows = []
        for name, suffix in routes.items():
            chart = families.ring(30)
            anywhere = r" \/ ".join(f"active S{n}" for n in range(30))  # inductive, as the tactic needs
            chart.properties = [f"Invariant alive : {anywhere}{suffix}"]
            path = chart.save(self.folder / "ring-30.st")
            cost = measure(self.options.sfcert, "check", path, "--json", "--timeout", self.options.abc_limit)
            rows.append([name, json.loads(cost.output)["properties"][0]["verdict"], cost.cpu])
        print_table(["ring-30", "verdict", "certified"], rows)

    def growth(self) -> None:
        rows = []
        for mode in [["--search-only"]] + ([] if self.options.search_only else [[]]):
            small, large = (self.check(self.write(families.ring, size), *mode) for size in (100, 1000))
            ratios = [large.cpu / small.cpu, large.megabytes / small.megabytes]
            rows.append(["search only" if mode else "certified", small.cpu, large.cpu, *ratios])
        print_table(["ring", "100 steps", "1,000 steps", "times the time", "times the memory"], rows)

    def load_library(self) -> Cost:
        source = self.folder / "Load.v"
        source.write_text("From Sfcert Require Import Checker.CheckProof.\n")
        return measure("coqc", "-Q", self.options.library, "Sfcert", source)

    def cases(self) -> None:
        table = self.options.cases
        with table.open(newline="") as lines:
            cases = {row["case"]: row for row in csv.DictReader(lines, delimiter="\t")}
        rows = []
        for mode in [["--search-only"]] + ([] if self.options.search_only else [[]]):
            costs = []
            for name, row in cases.items():
                chart, props = table.parents[1] / row["chart"], table.parent / f"{name}.props"
                costs.append(self.check(chart, "--pou", row["pou"], "--props", props, *mode))
            rows.append(summarise("search only" if mode else "certified", costs))
        rows.append(summarise("coqc, loading the library", [self.load_library() for _ in range(5)]))
        print_table([f"{len(cases)} cases", "median", "slowest", "median elapsed", "slowest elapsed"], rows)


def main() -> None:
    parts = ["full", "interlock", "tactic", "growth"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", action="append", choices=[*parts, "cases"], help="may be repeated; by default all")
    parser.add_argument("--family", choices=[family.__name__ for family in families.FULL_SIZES], help="only this one")
    parser.add_argument("--search-only", action="store_true", help="leave Coq out")
    parser.add_argument("--abc-limit", type=int, default=120, metavar="SECONDS", help="also bounds the tactic")
    columns = "columns case, chart (from the folder above) and pou; CASE.props lies beside it"
    parser.add_argument("--cases", type=Path, metavar="TSV", help=columns)
    parser.add_argument("--sfcert", type=Path, default=BUILD / "app/sfcert")
    parser.add_argument("--library", type=Path, default=BUILD / "coq", help="the compiled Coq library")
    options = parser.parse_args()
    if "cases" in (options.part or []) and not options.cases:
        parser.error("--part cases needs --cases")
    with tempfile.TemporaryDirectory() as folder:
        for part in options.part or parts + (["cases"] if options.cases else []):
            getattr(Bench(options, Path(folder)), part)()


if __name__ == "__main__":
    main()
