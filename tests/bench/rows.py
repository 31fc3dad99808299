"""The rows on terms without laws, on whole sets and on large inputs. The jobs
of each group are measured together."""

from collections.abc import Iterator
from pathlib import Path

import answers
import workloads
from answers import Check
from measure import Job
from table import Bench, Row
from workloads import FAMILIES

ABSORB = ["-t", "absorb(f,e)"]
THEORIES = {
    "A": ["-t", "assoc(f)"],
    "C": ["-t", "comm(f)"],
    "AC": ["-t", "assoc(f)", "-t", "comm(f)"],
}
# Memory counts as flat within this ratio, which allows for the allocator's noise.
FLAT = 1.1


def terms_file(bench: Bench, family: str, n: int) -> str:
    path = bench.folder / f"{family}-{n}-{bench.seed}.term"
    if not path.exists():
        path.write_text(FAMILIES[family].text(n, bench.seed))
    return str(path)


def generalize(bench: Bench, family: str, n: int, check: Check, *options: str) -> Job:
    return bench.job(check, bench.lgg, "generalize", *options, "-f", terms_file(bench, family, n))


def syntactic_lgg(bench: Bench, family: str, n: int) -> Check:
    return answers.exactly(FAMILIES[family].syntactic_lgg(n, bench.seed))


def syntactic(bench: Bench, family: str, n: int, *options: str) -> Job:
    return generalize(bench, family, n, syntactic_lgg(bench, family, n), *options)


def absorbed(bench: Bench, n: int, listed: int, linear: bool) -> Job:
    options = [*ABSORB, "-n", str(listed)] + ["--linear"] * linear
    return generalize(bench, "sites", n, answers.site_solutions(n, listed, linear), *options)


def run_peer(bench: Bench, check: Check, path: str) -> Job:
    program = str(Path(__file__).with_name("peer.pl"))
    job = bench.job(check, "swipl", "-O", "--stack-limit=8g", program, path)
    job.repeats = False
    return job


def syntactic_peer(bench: Bench, family: str, n: int) -> Job:
    return run_peer(bench, syntactic_lgg(bench, family, n), terms_file(bench, family, n))


def written(bench: Bench) -> Iterator[Row]:
    for family in "irregular", "infix", "names":
        work, free = f"`{family} 500000`", syntactic(bench, family, 500_000)
        yield Row(work, free, "peer", syntactic_peer(bench, family, 500_000), 10, "speed-up")
        if family == "irregular":
            closest = syntactic(bench, family, 500_000, "--closest")
            yield Row(f"{work}, `--closest`", closest, "the default", free, 1.5)


def distinct(bench: Bench) -> Iterator[Row]:
    work, free = "`distinct 100000`", syntactic(bench, "distinct", 100_000)
    yield Row(work, free, "peer", syntactic_peer(bench, "distinct", 100_000), 25, "speed-up")
    absorbing = syntactic(bench, "distinct", 100_000, *ABSORB)
    yield Row(f"{work}, `absorb(f,e)`", absorbing, "no theory", free, 1.2)


def similar(bench: Bench) -> Iterator[Row]:
    work, free = "`similar 1000000`", syntactic(bench, "similar", 1_000_000)
    peer = syntactic_peer(bench, "similar", 1_000_000)
    yield Row(work, free, "peer", peer, 8, "speed-up")
    yield Row(work, free, "peer", peer, 0.5, "memory")
    absorbing = syntactic(bench, "similar", 1_000_000, *ABSORB)
    yield Row(f"{work}, `absorb(f,e)`", absorbing, "no theory", free, 1.2)


def solve(bench: Bench) -> Iterator[Row]:
    plain, sexp = workloads.plain, workloads.sexp
    pairs = workloads.random_pairs(100_000, 4, bench.seed)
    lggs = [workloads.lgg(s, t, {}) for s, t in pairs]
    expected = [sexp(term) for term in lggs]
    fields = [(f"(id {i})", sexp(s), sexp(t)) for i, (s, t) in enumerate(pairs)]
    compact = "".join(f"(problem {name} (terms {s} {t}))\n" for name, s, t in fields)
    indented = "".join(
        f"(problem\n  (terms\n    {s}\n    {t})\n  {name})\n\n" for name, s, t in fields
    )
    spaced = compact.replace("(", "( ").replace(")", " )")

    def stream(name: str, text: str, jobs: int, repeats: int = 1) -> Job:
        path = bench.write(f"{name}-{repeats}.sexp", text * repeats)
        check = answers.solved(expected, repeats)
        return bench.job(check, bench.lgg, "solve", f"--jobs={jobs}", path)

    peer = run_peer(
        bench,
        answers.exactly("".join(plain(term) + "\n" for term in lggs)),
        bench.write("pairs.term", "".join(f"{plain(s)}.\n{plain(t)}.\n" for s, t in pairs)),
    )
    work = "`solve`, 100,000 pairs"
    one, two = stream("compact", compact, 1), stream("compact", compact, 2)
    # Release 1.0 answered this one spelling without its engine.
    yield Row(work, one, "peer", peer, 5, "speed-up", may_be_slower=True)
    for name, text in ("indented", indented), ("spaced", spaced):
        yield Row(f"{work}, {name}", stream(name, text, 1), "peer", peer, 5, "speed-up")
    for against, base, bound in ("peer", peer, 5), ("one job", one, 1.7):
        row = Row(f"{work}, `--jobs 2`", two, against, base, bound, "speed-up")
        row.is_parallel = row.may_be_slower = True
        yield row
    longer = stream("compact", compact, 1, 3)
    yield Row("`solve`, 300,000 pairs", longer, "100,000", one, FLAT, "memory")


def sites(bench: Bench) -> Iterator[Row]:
    free = syntactic(bench, "sites", 10_000)
    for work, linear in ("first 20", False), ("first 20 linear, and their exact count", True):
        job = absorbed(bench, 10_000, 20, linear)
        yield Row(f"`sites 10000`, {work}", job, "no theory", free, 40)


def listing(bench: Bench) -> Iterator[Row]:
    for linear in False, True:
        work = f"`sites 20`, 100,000{' linear' * linear} solutions"
        job = absorbed(bench, 20, 100_000, linear)
        command = [bench.lgg, "convert", "--from", "term", "--to", "term", str(job.answer)]
        yield Row(work, job, "`convert` of them", bench.job(answers.n_lines(100_000), *command), 3)
    yield Row(work, job, "10,000", absorbed(bench, 20, 10_000, True), FLAT, "memory")


def scale(bench: Bench) -> Iterator[Row]:
    def job(family: str, n: int) -> Job:
        return absorbed(bench, n, 20, False) if family == "sites" else syntactic(bench, family, n)

    for family, n in ("distinct", 10**5), ("similar", 10**5), ("deep", 10**5), ("sites", 10**4):
        large, small = job(family, 10 * n), job(family, n)
        for bound, kind in (13, "time"), (11, "memory"):
            yield Row(f"`{family} {10 * n}`", large, f"`{family} {n}`", small, bound, kind)


def axioms(bench: Bench) -> Iterator[Row]:
    peer = syntactic_peer(bench, "distinct", 100_000)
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
        job = generalize(bench, family, n, check, *options)
        work = f"`{family} {n}` under {theory}, {'`--best`' if best else 'whole set'}"
        yield Row(work, job, "peer on `distinct 100000`", peer, bound)


def convert(bench: Bench) -> Iterator[Row]:
    text, rules = workloads.rewrite_system(50_000_000, bench.seed)
    path = bench.write("system.xml", text)
    check = answers.lines_starting("(rule ", rules)
    job = bench.job(check, bench.lgg, "convert", "--to", "ari", path)
    xmllint = bench.job(answers.n_lines(0), "xmllint", "--noout", "--huge", path)
    yield Row("`convert` 50 MB of XTC to ARI", job, "`xmllint`", xmllint, 1.5)
