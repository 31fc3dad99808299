"""The benchmark's rows, in groups whose jobs are measured together."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import answers
import workloads
from answers import Check
from measure import Job
from workloads import FAMILIES

ABSORB = ["-t", "absorb(f,e)"]
THEORIES = {
    "A": ["-t", "assoc(f)"],
    "C": ["-t", "comm(f)"],
    "AC": ["-t", "assoc(f)", "-t", "comm(f)"],
}
# Memory counts as flat within this ratio, which allows for the allocator's noise.
FLAT = 1.1


@dataclass
class Row:
    """Holds if `job` takes at most `bound` times the time or memory of `base`; for a speed-up, if
    `base` takes at least `bound` times the time of `job`."""

    work: str
    job: Job
    against: str
    base: Job
    bound: float
    kind: str = "time"  # or "memory", or "speed-up"
    is_parallel: bool = False


class Bench:
    """Writes inputs into a folder, and makes the jobs that read them."""

    def __init__(self, lgg: Path, folder: Path, seed: int) -> None:
        self.lgg, self.folder, self.seed = str(lgg), folder, seed
        self.numbers = count()

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text)
        return str(self.folder / name)

    def input(self, family: str, n: int) -> str:
        return self.write(f"{family}-{n}.term", FAMILIES[family].text(n, self.seed))

    def job(self, check: Check, *command: str) -> Job:
        return Job(list(command), check, self.folder / f"answer-{next(self.numbers)}")

    def generalize(self, family: str, n: int, check: Check, *options: str) -> Job:
        return self.job(check, self.lgg, "generalize", *options, "-f", self.input(family, n))

    def syntactic_lgg(self, family: str, n: int) -> Check:
        return answers.exactly(FAMILIES[family].syntactic_lgg(n, self.seed))

    def syntactic(self, family: str, n: int, *options: str) -> Job:
        return self.generalize(family, n, self.syntactic_lgg(family, n), *options)

    def sites(self, n: int, listed: int, linear: bool) -> Job:
        options = [*ABSORB, "-n", str(listed)] + ["--linear"] * linear
        return self.generalize("sites", n, answers.site_solutions(n, listed, linear), *options)

    def peer(self, check: Check, path: str) -> Job:
        program = str(Path(__file__).with_name("peer.pl"))
        return self.job(check, "swipl", "-O", "--stack-limit=8g", program, path)

    def syntactic_peer(self, family: str, n: int) -> Job:
        return self.peer(self.syntactic_lgg(family, n), self.input(family, n))


def distinct(bench: Bench) -> Iterator[Row]:
    work, free = "`distinct 100000`", bench.syntactic("distinct", 100_000)
    yield Row(work, free, "peer", bench.syntactic_peer("distinct", 100_000), 25, "speed-up")
    absorbing = bench.syntactic("distinct", 100_000, *ABSORB)
    yield Row(f"{work}, `absorb(f,e)`", absorbing, "no theory", free, 1.2)


def similar(bench: Bench) -> Iterator[Row]:
    work, free = "`similar 1000000`", bench.syntactic("similar", 1_000_000)
    peer = bench.syntactic_peer("similar", 1_000_000)
    yield Row(work, free, "peer", peer, 8, "speed-up")
    yield Row(work, free, "peer", peer, 0.5, "memory")
    absorbing = bench.syntactic("similar", 1_000_000, *ABSORB)
    yield Row(f"{work}, `absorb(f,e)`", absorbing, "no theory", free, 1.2)


def solve(bench: Bench) -> Iterator[Row]:
    plain, sexp = workloads.plain, workloads.sexp
    pairs = workloads.random_pairs(100_000, 4, bench.seed)
    lggs = [workloads.lgg(s, t, {}) for s, t in pairs]
    expected = [sexp(term) for term in lggs]
    problems = "".join(
        f"(problem (id {i}) (terms {sexp(s)} {sexp(t)}))\n" for i, (s, t) in enumerate(pairs)
    )

    def stream(jobs: int, repeats: int) -> Job:
        path = bench.write(f"pairs-{repeats}.sexp", problems * repeats)
        check = answers.solved(expected, repeats)
        return bench.job(check, bench.lgg, "solve", "--jobs", str(jobs), path)

    peer = bench.peer(
        answers.exactly("".join(plain(term) + "\n" for term in lggs)),
        bench.write("pairs.term", "".join(f"{plain(s)}.\n{plain(t)}.\n" for s, t in pairs)),
    )
    work, one, two = "`solve`, 100,000 pairs", stream(1, 1), stream(2, 1)
    yield Row(work, one, "peer", peer, 3, "speed-up")
    yield Row(f"{work}, `--jobs 2`", two, "`--jobs 1`", one, 1.7, "speed-up", is_parallel=True)
    yield Row("`solve`, 500,000 pairs", stream(1, 5), "100,000", one, FLAT, "memory")
    yield Row("`solve`, 500,000 pairs, `--jobs 2`", stream(2, 5), "100,000", two, FLAT, "memory")


def sites(bench: Bench) -> Iterator[Row]:
    free = bench.syntactic("sites", 10_000)
    for work, linear in ("first 20", False), ("first 20 linear, and their exact count", True):
        yield Row(f"`sites 10000`, {work}", bench.sites(10_000, 20, linear), "no theory", free, 40)


def listing(bench: Bench) -> Iterator[Row]:
    for linear in False, True:
        work = f"`sites 20`, 100,000{' linear' * linear} solutions"
        job = bench.sites(20, 100_000, linear)
        command = [bench.lgg, "convert", "--from", "term", "--to", "term", str(job.answer)]
        yield Row(work, job, "`convert` of them", bench.job(answers.n_lines(100_000), *command), 3)
    yield Row(work, job, "10,000", bench.sites(20, 10_000, True), FLAT, "memory")


def scale(bench: Bench) -> Iterator[Row]:
    def job(family: str, n: int) -> Job:
        return bench.sites(n, 20, False) if family == "sites" else bench.syntactic(family, n)

    for family, n in ("distinct", 10**5), ("similar", 10**5), ("deep", 10**5), ("sites", 10**4):
        large, small = job(family, 10 * n), job(family, n)
        for bound, kind in (13, "time"), (11, "memory"):
            yield Row(f"`{family} {10 * n}`", large, f"`{family} {n}`", small, bound, kind)


def axioms(bench: Bench) -> Iterator[Row]:
    peer = bench.syntactic_peer("distinct", 100_000)
    for family, n, theory, check, best, bound in [
        ("list", 100, "A", answers.one_solution(0, 100), False, 1),
        ("half", 100, "A", answers.one_solution(50, 50), False, 1),
        ("list", 50, "AC", answers.one_solution(0, 50), False, 1),
        ("half", 50, "AC", answers.one_solution(25, 25), False, 1),
        ("tree", 256, "C", answers.one_solution(0, 256), False, 1),
        ("repeats", 10, "AC", answers.whole_set, False, 5),
        ("half", 1000, "A", answers.one_solution(500, 500), True, 5),
        ("half", 1000, "AC", answers.one_solution(500, 500), True, 5),
    ]:
        options = [*THEORIES[theory], "--best" if best else "--limit=0"]
        job = bench.generalize(family, n, check, *options)
        work = f"`{family} {n}` under {theory}, {'`--best`' if best else 'whole set'}"
        yield Row(work, job, "peer on `distinct 100000`", peer, bound)


def convert(bench: Bench) -> Iterator[Row]:
    text, rules = workloads.rewrite_system(50_000_000, bench.seed)
    path = bench.write("system.xml", text)
    check = answers.lines_starting("(rule ", rules)
    job = bench.job(check, bench.lgg, "convert", "--to", "ari", path)
    xmllint = bench.job(answers.n_lines(0), "xmllint", "--noout", "--huge", path)
    yield Row("`convert` 50 MB of XTC to ARI", job, "`xmllint`", xmllint, 1.5)


GROUPS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    group.__name__: group
    for group in (distinct, similar, solve, sites, listing, scale, axioms, convert)
}
