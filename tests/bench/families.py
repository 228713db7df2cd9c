"""Charts of any size, each hard for a model checker in its own way.

A property whose name starts with `bug_` is false; all others are true.
"""

from dataclasses import dataclass, field
from pathlib import Path

SWITCHES = 16


def switch(number: int) -> str:
    return f"in{number % SWITCHES}"


@dataclass
class Chart:
    """Collects a textual SFC program; the first step added is the initial one."""

    variables: dict[str, str]
    steps: dict[str, list[str]] = field(default_factory=dict)
    links: list[str] = field(default_factory=list)
    bodies: dict[str, str] = field(default_factory=dict)
    properties: list[str] = field(default_factory=list)

    def step(self, name: str, **qualifiers: str) -> None:
        self.steps[name] = [f"{action}({qualifier});" for action, qualifier in qualifiers.items()]

    def link(self, source: str | list[str], target: str | list[str], guard: str, priority: int | None = None) -> None:
        ends = [end if isinstance(end, str) else f"({', '.join(end)})" for end in (source, target)]
        rank = "" if priority is None else f" (PRIORITY := {priority})"
        self.links.append(f"TRANSITION{rank} FROM {ends[0]} TO {ends[1]} := {guard}; END_TRANSITION")

    def text(self) -> str:
        lines = ["PROGRAM main", "VAR_INPUT", *(f"  {switch(n)} : BOOL;" for n in range(SWITCHES)), "END_VAR", "VAR"]
        lines += [f"  {name} : {kind};" for name, kind in self.variables.items()] + ["END_VAR"]
        for number, (name, actions) in enumerate(self.steps.items()):
            lines.append(" ".join(["STEP" if number else "INITIAL_STEP", f"{name}:", *actions, "END_STEP"]))
        lines += self.links + [f"ACTION {name}: {body} END_ACTION" for name, body in self.bodies.items()]
        return "\n".join(lines) + "\nEND_PROGRAM\n"

    def save(self, path: Path) -> Path:
        path.write_text(self.text())
        path.with_suffix(".props").write_text("".join(f"{line}.\n" for line in ["Semantics iec", *self.properties]))
        return path


def ring(length: int) -> Chart:
    """A long sequence that opens and shuts two valves in turn, and counts its laps."""
    chart = Chart({"fill": "BOOL", "drain": "BOOL", "batches": "INT"})
    phases = [{"fill": "S", "drain": "R"}, {"fill": "R"}, {"drain": "S"}, {"drain": "R"}]
    ends = {0: {}, 1: {"Count": "P"}, length - 1: {"fill": "R", "drain": "R"}}
    for n in range(length):
        chart.step(f"S{n}", **ends.get(n, phases[(n + 2) % 4]))
        chart.link(f"S{n}", f"S{(n + 1) % length}", switch(n) + ("" if n else " AND batches < 1000"))
    chart.bodies["Count"] = "batches := batches + 1;"
    chart.properties = [
        r"Invariant interlock : ~ (fill /\ drain)",
        "Invariant bounded : 0 <= batches <= 1000",
        r"Invariant closed_at_rest at S0 : ~ fill /\ ~ drain",
        f"Unreachable bug_finishes : active S{length - 1}",
    ]
    return chart


def lines(count: int) -> Chart:
    """Many production lines side by side, which must all have stopped before a door opens."""
    motors = [f"motor{line}" for line in range(count)]
    chart = Chart(dict.fromkeys(["door", *motors], "BOOL"))
    chart.step("Idle")
    chart.step("Unload", door="N")
    stations = [[f"L{line}_{n}" for n in range(8)] for line in range(count)]
    chart.link("Idle", [names[0] for names in stations], switch(0))
    for line, names in enumerate(stations):
        for n, name in enumerate(names):
            chart.step(name, **({motors[line]: "S" if n == 1 else "R"} if n in (1, 6) else {}))
            if n:
                chart.link(names[n - 1], name, switch(3 * line + n - 1))
    chart.link([names[-1] for names in stations], "Unload", "TRUE")
    chart.link("Unload", "Idle", switch(1))
    chart.properties = [
        "Invariant door_safe : door -> " + r" /\ ".join(f"~ {motor}" for motor in motors),
        "Unreachable bug_all_running : " + r" /\ ".join(motors),
    ]
    return chart


def robots(count: int) -> Chart:
    """Robots kept out of each other's way by a variable that names who holds the zone."""
    chart = Chart({"owner": "INT"})
    chart.step("Boot")
    numbers = range(1, count + 1)
    chart.link("Boot", [f"Wait{n}" for n in numbers], "TRUE")
    for n in numbers:
        tour = [("Wait", {}, switch(n)), ("Ask", {f"Claim{n}": "N"}, f"owner = {n}")]
        tour += [("Work", {}, switch(n + 5)), ("Leave", {f"Release{n}": "P"}, "TRUE")]
        for (name, actions, guard), (following, _, _) in zip(tour, tour[1:] + tour[:1]):
            chart.step(f"{name}{n}", **actions)
            chart.link(f"{name}{n}", f"{following}{n}", guard)
        chart.bodies[f"Claim{n}"] = f"IF owner = 0 THEN owner := {n}; END_IF;"
        chart.bodies[f"Release{n}"] = "owner := 0;"
    rivals = r" \/ ".join(f"active Work{n}" for n in numbers[1:])
    chart.properties = [
        rf"Unreachable collision : active Work1 /\ ({rivals})",
        f"Unreachable bug_last_works : active Work{count}",
    ]
    return chart


def timed(count: int) -> Chart:
    """Phases that each have a least and a greatest duration."""
    chart = Chart({"alarm": "BOOL", "heater": "BOOL"})
    chart.step("Idle")
    chart.step("Fault", alarm="N", heater="R")
    chart.link("Idle", "P0", switch(0))
    chart.link("Fault", "Idle", switch(1))
    watchdogs = [30_050 + 100 * n for n in range(count)]
    for n, following in enumerate([*(f"P{n}" for n in range(1, count)), "Idle"]):
        chart.step(f"P{n}", heater="R" if n % 2 or following == "Idle" else "S")
        chart.link(f"P{n}", "Fault", f"P{n}.T >= T#{watchdogs[n]}ms", 1)
        chart.link(f"P{n}", following, f"{switch(n)} AND P{n}.T >= T#250ms", 2)
    chart.properties = [
        "Invariant cold_on_alarm : alarm -> ~ heater",
        f"Invariant watchdog at P{count // 2} : elapsed P{count // 2} < {watchdogs[count // 2]}",
        "Unreachable bug_faults : active Fault",
    ]
    return chart


def stock(capacity: int) -> Chart:
    """Three wide counters that only a linear relation keeps in step."""
    chart = Chart(dict.fromkeys(["loaded", "stored", "picked"], "DINT"))
    chart.step("Idle")
    jobs = [("Load", "Put", f"loaded < {capacity}", "loaded", "+"), ("Pick", "Take", "stored > 0", "picked", "-")]
    for n, (name, action, condition, total, sign) in enumerate(jobs):
        chart.step(name, **{action: "P"})
        chart.link("Idle", name, f"{switch(n)} AND {condition}", n + 1)
        chart.link(name, "Idle", "TRUE")
        chart.bodies[action] = f"{total} := {total} + 1; stored := stored {sign} 1;"
    chart.properties = [
        "Invariant balance : loaded = stored + picked",
        f"Invariant never_more_out : picked <= {capacity}",
    ]
    return chart


def deep(strokes: int) -> Chart:
    """A tiny press whose one fault lies tens of thousands of scans deep."""
    chart = Chart({"strokes": "DINT"})
    chart.step("Idle")
    chart.step("Stroke", Wear="P")
    chart.step("Back")
    chart.link("Idle", "Stroke", f"{switch(0)} AND NOT {switch(1)}")
    chart.link("Stroke", "Back", switch(2))
    chart.link("Back", "Idle", switch(3))
    chart.bodies["Wear"] = "strokes := strokes + 1;"
    chart.properties = [f"Invariant bug_wears_out : strokes < {strokes}"]
    return chart


FULL_SIZES = {ring: 1000, lines: 60, robots: 40, timed: 250, stock: 1_000_000, deep: 10_000}
