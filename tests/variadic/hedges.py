"""Judges variadic(f) on seeded random problems, by matching hedges from the definition.

usage: hedges.py COUNT

A term is a name or a tuple of a name and arguments. f is variadic, and g is unary.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from random import Random
from typing import Any

Term = Any
Hedge = tuple[Term, ...]
Values = dict[str, Hedge]

LEAVES = ["a", "b", "?u", "?v", "?r...", "?s..."]
LARGEST_PATTERN = 5


def is_run(term: Term) -> bool:
    return isinstance(term, str) and term.endswith("...")


def matches(patterns: Hedge, subjects: Hedge, values: Values) -> Iterator[Values]:
    if not patterns:
        yield from [] if subjects else [values]
        return
    first, rest = patterns[0], patterns[1:]
    if isinstance(first, str) and first.startswith("?"):
        for n in range(len(subjects) + 1):
            run = subjects[:n]
            if (is_run(first) or (n == 1 and not is_run(run[0]))) and values.get(first, run) == run:
                yield from matches(rest, subjects[n:], {**values, first: run})
    elif isinstance(first, str):
        yield from matches(rest, subjects[1:], values) if subjects[:1] == (first,) else []
    elif subjects and isinstance(subjects[0], tuple) and subjects[0][0] == first[0]:
        for inner in matches(first[1:], subjects[0][1:], values):
            yield from matches(rest, subjects[1:], inner)


def subsumes(pattern: Term, subject: Term) -> bool:
    return any(True for _ in matches((pattern,), (subject,), {}))


@cache
def hedges(size: int) -> list[Hedge]:
    """All patterns for a list of arguments that have this many symbols."""
    if size == 0:
        return [()]
    return [(t, *rest) for n in range(1, size + 1) for t in terms(n) for rest in hedges(size - n)]


@cache
def terms(size: int) -> list[Term]:
    applied: list[Term] = [("f", *hedge) for hedge in hedges(size - 1)]
    if size == 1:
        return applied + LEAVES
    return applied + [("g", t) for t in terms(size - 1) if not is_run(t)]


def random_term(random: Random, depth: int) -> Term:
    choice = random.random()
    if depth == 2 or (depth == 1 and choice < 0.6):
        return random.choice("ab")
    if depth == 1 and choice < 0.8:
        return "g", random_term(random, 2)
    return "f", *(random_term(random, depth + 1) for _ in range(random.randrange(4 - depth)))


def show(term: Term) -> str:
    return term if isinstance(term, str) else f"({' '.join(map(show, term))})"


def parse(text: str) -> Term:
    stack: list[list[Term]] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", text):
        if token == "(":
            stack.append([])
        elif token == ")":
            done = tuple(stack.pop())
            stack[-1].append(done)
        else:
            stack[-1].append(("f",) if token == "f" and stack[-1] else token)
    return stack[0][0]


def judge(inputs: Hedge, answer: Term) -> None:
    found = [field[1][1] for field in answer[1:] if field[0] == "solution"]
    assert ("complete", "yes") in answer and ("minimal", "yes") in answer
    assert all(subsumes(term, each) for term in found for each in inputs), "unsound"
    assert not any(s is not t and subsumes(s, t) for s in found for t in found), "not minimal"
    for size in range(1, LARGEST_PATTERN + 1):
        for pattern in terms(size):
            if not is_run(pattern) and all(subsumes(pattern, each) for each in inputs):
                assert any(subsumes(pattern, term) for term in found), f"misses {show(pattern)}"


def main() -> None:
    random = Random(0)
    problems = [(random_term(random, 0), random_term(random, 0)) for _ in range(int(sys.argv[1]))]
    text = "".join(
        f"(problem (theory (variadic f)) (limit 0) (terms {show(s)} {show(t)}))\n"
        for s, t in problems
    )
    solved = subprocess.check_output(["lgg", "solve"], input=text, text=True)
    for inputs, line in zip(problems, solved.splitlines(), strict=True):
        print(*map(show, inputs), line, flush=True)
        judge(inputs, parse(line))


main()
