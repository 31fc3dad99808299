"""Rows for `lgg mine`: on public corpora of programs, and on corpora with planted patterns."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import answers
from measure import Job
from table import Bench, Row

sys.path.append(str(Path(__file__).resolve().parents[1] / "mine"))
import planted

DRAWING_LAWS = "(assoc C) (comm C) (unit-right T (M 1 0 0 0)) (equation (repeat ?x 1 ?m) ?x)"


def has_patterns(output: str, _: str) -> None:
    answers.require(output.count("(pattern ") == 20, "not 20 patterns")


def mine(bench: Bench, check: answers.Check, path: str, *options: str) -> Job:
    return bench.job(check, bench.lgg, "mine", "--jobs=1", "--to=sexp", *options, path)


def programs(bench: Bench) -> Iterator[Row]:
    for work, name, laws, bound in [
        ("`nuts-bolts`", "nuts-bolts", "", 50),
        ("`dials`", "dials", "", 50),
        ("`nuts-bolts` with laws", "nuts-bolts", DRAWING_LAWS, 50),
        ("`dials` with laws", "dials", DRAWING_LAWS, 50),
        ("`bridge`", "bridge", "(assoc seq)", 300),
        ("`castle`", "castle", "(assoc seq)", 300),
    ]:
        texts = json.loads((bench.shared / "corpus" / "programs" / f"{name}.json").read_text())
        terms = " ".join("(seq " + text[1:] if "seq" in laws else text for text in texts)
        problem = f"(problem (theory {laws}) (terms {terms}))\n"
        path = bench.write(f"{name}-{len(laws)}.sexp", problem)
        convert = bench.job(answers.n_lines(1), bench.lgg, "convert", "--to=sexp", path)
        job = mine(bench, has_patterns, path, "--max-arity=2")
        yield Row(work, job, "`convert`", convert, bound, most_mib=190)


def corpora(bench: Bench) -> Iterator[Row]:
    def job(theory: str, n_symbols: int) -> Job:
        corpus = planted.generate(theory, n_symbols, bench.seed)

        def check(output: str, _: str) -> None:
            faults = planted.faults(corpus, output)
            answers.require(not faults, "; ".join(faults[:3]))

        return mine(bench, check, bench.write(f"{theory}-{n_symbols}.sexp", corpus.text()))

    for theory in planted.LAWS:
        small, medium, large = (job(theory, n) for n in (10_000, 100_000, 1_000_000))
        laws = "" if theory == "none" else f" under {theory}"
        yield Row(f"planted patterns{laws}, 100,000 symbols", medium, "10,000", small, 15)
        yield Row(f"planted patterns{laws}, 1,000,000 symbols", large, "100,000", medium, 15)
