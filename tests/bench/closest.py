"""Rows for the closest search, and for the whole sets that it stands in for."""

import re
import subprocess
import sys
from collections.abc import Iterator

import answers
import workloads
from measure import Job
from table import Bench, Row

FAMILIES = "polynomial", "formula", "configuration", "program", "graph", "set"
PATIENCE_SECONDS = 2


def planted_problems(bench: Bench, family: str, size: int, count: int) -> str:
    generator = str(bench.shared / "closest" / "planted")
    command = [sys.executable, generator, family, str(size), str(count), str(bench.seed)]
    cases = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    problems = re.findall(r"^\(case (.*\n)", cases, re.MULTILINE)
    return bench.write(f"{family}-{size}.sexp", "".join(problems))


def planted(bench: Bench) -> Iterator[Row]:
    def solve(path: str, count: int) -> Job:
        return bench.job(answers.distances(count), bench.lgg, "solve", "--jobs=1", path)

    for family in FAMILIES:
        path = planted_problems(bench, family, 100, 100)
        many = solve(path, 100)
        convert = bench.job(answers.n_lines(100), bench.lgg, "convert", "--to=sexp", path)
        yield Row(f"100 `{family}` problems of size 100", many, "`convert`", convert, 250)
        large = solve(planted_problems(bench, family, 1000, 1), 1)
        work = f"one `{family}` problem of size 1,000"
        yield Row(work, large, "one of size 100", many, 150, share=1 / 100, most_mib=190)


def hard(bench: Bench) -> Iterator[Row]:
    for work, family, n, laws in [
        ("`repeats 16` under A with a unit", "repeats", 16, "monoid(f,u)"),
        ("`repeats 16` under AC with a unit", "repeats", 16, "acu(f,u)"),
        ("`repeats 40` under A", "repeats", 40, "assoc(f)"),
        ("`repeats 100` under AC", "repeats", 100, "ac(f)"),
        ("`twins 12` under AC", "twins", 12, "ac(f)"),
    ]:
        path = bench.write(f"{family}-{n}.term", workloads.FAMILIES[family].text(n, bench.seed))
        command = [bench.lgg, "generalize", "-t", laws, "-f", path]
        whole = bench.job(answers.whole_set, *command, "--limit=0", f"--timeout={PATIENCE_SECONDS}")
        whole.timeout = PATIENCE_SECONDS
        closest = bench.job(answers.n_lines(1), *command, "--closest")
        yield Row(f"{work}, whole set", whole, "`--closest`", closest, None)
