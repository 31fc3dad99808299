"""Measures lgg against its speed targets, and prints the tables of docs/performance.md."""

import argparse
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import closest
import growth
import mining
import rows
from measure import Job, measure
from table import Bench, Row, judge

CHECKOUT = Path(__file__).resolve().parents[2]
MANUAL = CHECKOUT / "docs" / "performance.md"
COLUMNS = ["Work", "lgg", "Against", "Ratio", "Target", "Holds", "Time against the baseline"]

Group = Callable[[Bench], Iterator[Row]]


@dataclass
class Section:
    title: str
    groups: list[Group]
    has_baseline: bool = False  # the first release can do its work
    needs_shared: bool = False


SECTIONS = [
    Section("Without laws", [rows.written, rows.distinct, rows.similar, rows.solve], True),
    Section("With laws", [rows.sites, rows.listing, rows.axioms], True),
    Section("Large inputs", [rows.scale, rows.convert], True),
    Section("The closest generalization", [closest.planted], needs_shared=True),
    Section("Sets that are too hard", [closest.hard]),
    Section("Mining programs", [mining.programs], needs_shared=True),
    Section("Mining planted patterns", [mining.corpora]),
    Section("Growth in each dimension", [growth.growth]),
]
GROUPS = [group.__name__ for section in SECTIONS for group in section.groups]


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores, {memory:.0f} GiB"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lgg", type=Path, help="the command to measure")
    parser.add_argument("groups", nargs="*", help=f"of {', '.join(GROUPS)}; default: all")
    parser.add_argument("--baseline", type=Path, metavar="LGG", help="another build to compare")
    parser.add_argument("--shared", type=Path, metavar="FOLDER", default=CHECKOUT.parent / "shared")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--runs", type=int, default=5, help="timed runs of a usual command")
    parser.add_argument("--cpu", action="store_true", help="take CPU time, on a busy machine")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the inputs there")
    parser.add_argument("--record", action="store_true", help="put the tables in the manual")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.groups) - set(GROUPS):
        parser.error(f"no group {unknown.pop()}; there are {', '.join(GROUPS)}")
    if arguments.record and (arguments.groups or arguments.cpu or not arguments.shared.is_dir()):
        parser.error("--record takes every group, on the wall clock, and needs --shared")
    if arguments.runs < 1:
        parser.error("--runs must be at least 1")
    if arguments.baseline and not shutil.which(arguments.baseline.resolve()):
        parser.error(f"{arguments.baseline} is no program")
    for tool in arguments.lgg.resolve(), "swipl", "xmllint", "/usr/bin/time":
        if not shutil.which(tool):
            parser.error(f"{tool} is missing; see ./quickstart setup bench")
    return arguments


def add_baselines(bench: Bench, table: list[Row], baseline: Path) -> None:
    twins: dict[Job, Job] = {}
    for row in table:
        if row.kind != "memory" and "--closest" not in row.job.command:
            twin = bench.job(row.job.check, str(baseline.resolve()), *row.job.command[1:])
            row.baseline = twins.setdefault(row.job, twin)


def run_group(group: Group, baseline: Path | None, arguments: argparse.Namespace) -> list[Row]:
    with tempfile.TemporaryDirectory() as temporary:
        folder = arguments.keep / group.__name__ if arguments.keep else Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        bench = Bench(arguments.lgg.resolve(), folder, arguments.shared, arguments.seed)
        table = list(group(bench))
        if baseline:
            add_baselines(bench, table, baseline)
        jobs = [job for row in table for job in (row.job, row.baseline, row.base) if job]
        measure(list(dict.fromkeys(jobs)), arguments.runs, arguments.cpu)
    return table


def run_section(section: Section, arguments: argparse.Namespace) -> Iterator[tuple[str, bool]]:
    """Its lines, each with whether it holds."""
    groups = [group for group in section.groups if group.__name__ in (arguments.groups or GROUPS)]
    if not groups:
        return
    yield f"\n### {section.title}\n", True
    if section.needs_shared and not arguments.shared.is_dir():
        yield "Skipped: its inputs come from the folder that --shared names.", True
        return
    baseline = arguments.baseline if section.has_baseline else None
    width = len(COLUMNS) - (not baseline)
    yield f"| {' | '.join(COLUMNS[:width])} |\n{'|---' * width}|", True
    for group in groups:
        for row in run_group(group, baseline, arguments):
            cells, holds = judge(row, arguments.cpu)
            yield f"| {' | '.join(cells[:width])} |", holds


def record(lines: list[str]) -> None:
    """Replaces the manual's section of figures."""
    before, heading, rest = MANUAL.read_text().partition("## Figures\n")
    _, next_heading, after = rest.partition("\n## ")
    MANUAL.write_text("\n".join([before + heading, *lines, next_heading + after]))


def main() -> int:
    arguments = parse_arguments()
    clock = "CPU" if arguments.cpu else "wall-clock"
    lines = [f"{hardware()}. Median {clock} time, seed {arguments.seed}."]
    print(lines[0])
    n_short = 0
    for section in SECTIONS:
        for line, holds in run_section(section, arguments):
            print(line, flush=True)
            lines.append(line)
            n_short += not holds
    print(f"\nRows that fall short: {n_short}.")
    if arguments.record:
        record(lines)
    return 1 if n_short else 0


if __name__ == "__main__":
    sys.exit(main())
