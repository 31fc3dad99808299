"""Measures lgg against its speed targets, and prints a Markdown table."""

import argparse
import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

from measure import Job, measure
from rows import GROUPS, Bench, Row


MANUAL = Path(__file__).resolve().parents[2] / "docs" / "performance.md"


def amount(job: Job, kind: str) -> float:
    return job.peak_bytes if kind == "memory" else job.seconds


def show(job: Job, kind: str) -> str:
    if kind == "memory":
        return f"{job.peak_bytes / 2**20:.1f} MiB"
    return f"{job.seconds * 1000:.1f} ms" if job.seconds < 1 else f"{job.seconds:.2f} s"


def judge(row: Row, cpu: bool) -> tuple[str, bool]:
    """The row's line of the table, and whether it holds, as far as can be told."""
    faster = row.kind == "speed-up"
    target = f"{'≥' if faster else '≤'} {row.bound:g}"
    if fault := row.job.fault or row.base.fault:
        return f"| {row.work} | | {row.against} | | {target} | **failed**: {fault} |", False
    ratio = amount(row.job, row.kind) / amount(row.base, row.kind)
    ratio = 1 / ratio if faster else ratio
    holds = ratio >= row.bound if faster else ratio <= row.bound
    unjudged = cpu and row.is_parallel
    verdict = "needs the wall clock" if unjudged else "yes" if holds else "**no**"
    return (
        f"| {row.work} | {show(row.job, row.kind)} | {row.against}: {show(row.base, row.kind)} "
        f"| {ratio:.3g}× {'as fast' if faster else 'the ' + row.kind} | {target} | {verdict} |"
    ), holds or unjudged


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores, {memory:.0f} GiB"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lgg", type=Path, help="the command to measure")
    parser.add_argument("groups", nargs="*", help=f"of {', '.join(GROUPS)}; default: all")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--runs", type=int, default=7, help="timed runs of each command")
    parser.add_argument("--cpu", action="store_true", help="take CPU time, on a busy machine")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the inputs there")
    parser.add_argument("--record", action="store_true", help="put the table in the manual")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.groups) - set(GROUPS):
        parser.error(f"no group {unknown.pop()}; there are {', '.join(GROUPS)}")
    if arguments.record and (arguments.groups or arguments.cpu):
        parser.error("--record takes every group, on the wall clock")
    if arguments.runs < 1:
        parser.error("--runs must be at least 1")
    for tool in arguments.lgg.resolve(), "swipl", "xmllint", "/usr/bin/time":
        if not shutil.which(tool):
            parser.error(f"{tool} is missing; see ./quickstart setup bench")
    return arguments


def run_group(name: str, arguments: argparse.Namespace) -> list[tuple[str, bool]]:
    with tempfile.TemporaryDirectory() as temporary:
        folder = arguments.keep / name if arguments.keep else Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        rows = list(GROUPS[name](Bench(arguments.lgg.resolve(), folder, arguments.seed)))
        jobs = dict.fromkeys(job for row in rows for job in (row.job, row.base))
        measure(list(jobs), arguments.runs, arguments.cpu)
    return [judge(row, arguments.cpu) for row in rows]


def record(lines: list[str]) -> None:
    """Replaces the manual's section of figures."""
    before, heading, rest = MANUAL.read_text().partition("## Figures\n")
    _, next_heading, after = rest.partition("\n## ")
    MANUAL.write_text("\n".join([before + heading, *lines, next_heading + after]))


def main() -> int:
    arguments = parse_arguments()
    clock = "CPU" if arguments.cpu else "wall-clock"
    lines = [
        f"{hardware()}. Median {clock} time of {arguments.runs} runs, seed {arguments.seed}.\n",
        "| Work | lgg | Against | Ratio | Target | Holds |\n|---|---|---|---|---|---|",
    ]
    print(*lines, sep="\n", flush=True)
    n_short = 0
    for name in arguments.groups or GROUPS:
        for line, holds in run_group(name, arguments):
            print(line, flush=True)
            lines.append(line)
            n_short += not holds
    print(f"\nRows that fall short: {n_short}.")
    if arguments.record:
        record(lines)
    return 1 if n_short else 0


if __name__ == "__main__":
    sys.exit(main())
