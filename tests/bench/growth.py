"""How cost grows in each dimension of a problem: rows for a usual size against ten times that."""

from collections.abc import Callable, Iterator

import answers
from measure import Job
from table import Bench, Row

# Time may grow a little faster than the job, which outgrows the caches.
MOST_TIME = 15
MOST_MIB = 200


def each(n: int, pattern: str) -> str:
    """The pattern for each i below n, where {i} is i and {j} is i + 1."""
    return " ".join(pattern.format(i=i, j=i + 1) for i in range(n))


def problem(n: int, fields: str, left: str, right: str) -> str:
    """Two applications of `all` to n arguments, which differ in each."""
    return f"(problem {fields} (terms (all {each(n, left)}) (all {each(n, right)})))"


def signature(n: int, entries: str, sort: str) -> str:
    sorts = f"(sorts Top {each(n + 1, 'S{i}')})"
    return f"(signature {sorts} {each(n, entries)} (op all (profile {each(n, sort)} Top)))"


def symbols(n: int) -> str:
    return problem(n, "", "(f{i} a{i})", "(f{i} b{i})")


def ac_symbols(n: int) -> str:
    return problem(n, f"(theory {each(n, '(ac f{i})')})", "(f{i} a{i} c{i})", "(f{i} c{i} b{i})")


def absorbers(n: int) -> str:
    laws = f"(theory {each(n, '(absorb-left f e{i})')})"
    return problem(n, laws, "(f a{i} (f e{i} c))", "(f b{i} e{i})")


CONSTANTS = "(op a{i} (profile S{i})) (op b{i} (profile S{i}))"


def sorts(n: int) -> str:
    return problem(n, signature(n, CONSTANTS, "S{i}"), "a{i}", "b{i}")


def subsorts(n: int) -> str:
    entries = "(subsort S{i} S{j}) (op a{i} (profile S{i})) (op b{i} (profile S{j}))"
    return problem(n, signature(n, entries, "S{j}"), "a{i}", "b{i}")


def overloads(n: int) -> str:
    entries = CONSTANTS + " (op f (profile S{i} S{i}))"
    return problem(n, signature(n, entries, "S{i}"), "(f a{i})", "(f b{i})")


def profiles(n: int) -> str:
    entries = "(subsort S{i} Top) (op f (profile S{i} S{i})) " + CONSTANTS
    return problem(n, signature(n, entries, "S{i}"), "(f a{i})", "(f b{i})")


def items(n: int) -> str:
    return f"(problem (terms {each(n, '(f (g a{i} c) (h b{i}))')}))"


def arity(n: int) -> str:
    return problem(n, "", "a{i}", "b{i}")


def depth(n: int) -> str:
    return f"(problem (terms {'(f c ' * n}a{')' * n} {'(f c ' * n}b{')' * n}))"


# What grows, its usual size, the problem, and how many variables its solution has if not that size.
DIMENSIONS: list[tuple[str, int, Callable[[int], str], int]] = [
    ("symbols", 20_000, symbols, 0),
    ("symbols under AC", 2_000, ac_symbols, 0),
    ("laws of one symbol", 200, absorbers, 0),
    ("sorts", 2_000, sorts, 0),
    ("subsorts in a chain", 2_000, subsorts, 0),
    ("overloadings of one name, in different kinds", 2_000, overloads, 0),
    ("overloadings of one name, at subsorts", 2_000, profiles, 0),
    ("items", 20_000, items, 2),
    ("arguments", 20_000, arity, 0),
    ("levels of depth", 50_000, depth, 1),
]


def solve(bench: Bench, text: Callable[[int], str], n: int, n_variables: int) -> Job:
    path = bench.write(f"{text.__name__}-{n}.sexp", text(n))
    return bench.job(answers.solved_with(n_variables), bench.lgg, "solve", "--jobs=1", path)


def growth(bench: Bench) -> Iterator[Row]:
    for what, usual, text, n_variables in DIMENSIONS:
        small, large = (solve(bench, text, n, n_variables or n) for n in (usual, 10 * usual))
        work = f"{10 * usual:,} {what}"
        yield Row(work, large, f"{usual:,}", small, MOST_TIME, most_mib=MOST_MIB)
