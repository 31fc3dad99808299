"""The benchmark's inputs. As a program, prints one: workloads.py FAMILY N [SEED]"""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from random import Random

Leaves = tuple[list[str], list[str]]
Term = tuple[str, tuple["Term", ...]]

ARITIES = {"f": 2, "g": 2, "h": 1, "a": 0, "b": 0, "c": 0}
FUNCTIONS = [name for name, arity in ARITIES.items() if arity]
CONSTANTS = [name for name, arity in ARITIES.items() if not arity]


def all_different(n: int, _: Random) -> Leaves:
    return [f"a{i}" for i in range(n)], [f"b{i}" for i in range(n)]


def few_changed(n: int, random: Random) -> Leaves:
    def draw() -> str:
        return f"c{random.randrange(50)}"

    left = [draw() for _ in range(n)]
    return left, [draw() if random.random() < 1 / 20 else leaf for leaf in left]


def absorbed_in_turn(n: int, _: Random) -> Leaves:
    left, right = ["e"] * n, ["e"] * n
    for i in range(n):
        (left if i % 2 else right)[i] = f"f(a{i},b{i})"
    return left, right


def half_common(n: int, random: Random) -> Leaves:
    left, right = all_different(n, random)
    left[::2] = right[::2] = [f"c{i}" for i in range(0, n, 2)]
    return left, right


def drawn_from_five(n: int, random: Random) -> Leaves:
    leaves = [random.choice("abcde") for _ in range(2 * n)]
    return leaves[:n], leaves[n:]


def twins(n: int, random: Random) -> Leaves:
    left, right = all_different(n, random)
    return [f"g({a},{a})" for a in left], [f"g({b},{b})" for b in right]


def balanced(symbol: str, leaves: list[str]) -> str:
    """Joins neighbours, level by level; an odd one out moves up as it is."""
    level = leaves
    while len(level) > 1:
        level = [
            f"{symbol}({level[i]},{level[i + 1]})" if i + 1 < len(level) else level[i]
            for i in range(0, len(level), 2)
        ]
    return level[0]


@dataclass(frozen=True)
class Family:
    """Two terms of one shape, which differ only in their leaves."""

    leaves: Callable[[int, Random], Leaves]
    shape: Callable[[int, list[str]], str]

    def text(self, n: int, seed: int) -> str:
        return "".join(self.shape(n, side) + ".\n" for side in self.leaves(n, Random(str(seed))))

    @lru_cache(maxsize=2)
    def syntactic_lgg(self, n: int, seed: int) -> str:
        variables: dict[tuple[str, str], str] = {}
        leaves = [
            s if s == t else variables.setdefault((s, t), f"X{len(variables) + 1}")
            for s, t in zip(*self.leaves(n, Random(str(seed))))
        ]
        return self.shape(n, leaves).replace(", ", ",") + "\n"


def trees(symbol: str, leaves: Callable[[int, Random], Leaves]) -> Family:
    return Family(leaves, lambda _, side: balanced(symbol, side))


def branching(n: int, random: Random) -> str:
    """A random tree over twelve symbols of one to four arguments, with %s for each of n leaves."""
    if n == 1:
        return "%s"
    arity = min(n, 1 + int(4 * random.random()))
    ends = [*sorted(random.sample(range(1, n), arity - 1)), n]
    args = [branching(end - start, random) for start, end in zip([0, *ends], ends)]
    return f"g{arity}{random.choice('xyz')}({', '.join(args)})"


def operators(n: int, random: Random) -> str:
    if n == 1:
        return "%s"
    cut = random.randrange(1, n)
    return f"({operators(cut, random)} {random.choice('+*')} {operators(n - cut, random)})"


@lru_cache(maxsize=2)
def outline(draw: Callable[[int, Random], str], n: int) -> str:
    return draw(n, Random(n))


def random_trees(draw: Callable[[int, Random], str], prefix: str = "") -> Family:
    def shape(n: int, side: list[str]) -> str:
        term = outline(draw, n) % tuple(side)
        return term.replace("g", "\0g").replace("c", "\0c").replace("\0", prefix)

    return Family(few_changed, shape)


FAMILIES = {
    "irregular": random_trees(branching),
    "infix": random_trees(operators),
    "names": random_trees(branching, "a_module_with_a_long_name_"),
    "twins": trees("f", twins),
    "distinct": trees("g", all_different),
    "similar": trees("g", few_changed),
    "sites": trees("g", absorbed_in_turn),
    "deep": Family(lambda n, _: (["a"], ["b"]), lambda n, side: "h(" * n + side[0] + ")" * n),
    "list": trees("f", all_different),
    "half": trees("f", half_common),
    "repeats": trees("f", drawn_from_five),
    "tree": trees("f", all_different),
}


def random_term(depth: int, random: Random) -> Term:
    if depth == 0 or random.random() < 0.2:
        return random.choice(CONSTANTS), ()
    name = random.choice(FUNCTIONS)
    return name, tuple(random_term(depth - 1, random) for _ in range(ARITIES[name]))


def random_pairs(n: int, depth: int, seed: int) -> list[tuple[Term, Term]]:
    random = Random(str(seed))
    return [(random_term(depth, random), random_term(depth, random)) for _ in range(n)]


def lgg(s: Term, t: Term, variables: dict[tuple[Term, Term], str]) -> Term:
    if s[0] == t[0]:
        return s[0], tuple(lgg(*pair, variables) for pair in zip(s[1], t[1]))
    return variables.setdefault((s, t), f"X{len(variables) + 1}"), ()


def plain(term: Term) -> str:
    name, args = term
    return f"{name}({','.join(map(plain, args))})" if args else name


def sexp(term: Term) -> str:
    name, args = term
    return f"({name} {' '.join(map(sexp, args))})" if args else name


def xtc(term: Term) -> str:
    name, args = term
    inner = "".join(f"<arg>\n{xtc(arg)}</arg>\n" for arg in args)
    return f"<funapp>\n<name>{name}</name>\n{inner}</funapp>\n"


def rewrite_system(size: int, seed: int) -> tuple[str, list[str]]:
    """An XTC file of `size` bytes, laid out as the Termination Problem Database's are, and its
    rules in ARI."""
    random = Random(str(seed))
    rules, ari = [], []
    while size > 0:
        left, right = random_term(6, random), random_term(6, random)
        rule = f"<rule>\n<lhs>\n{xtc(left)}</lhs>\n<rhs>\n{xtc(right)}</rhs>\n</rule>\n"
        # The constant c stands for a variable.
        rules.append(rule.replace("<funapp>\n<name>c</name>\n</funapp>", "<var>c</var>"))
        ari.append(f"(rule {sexp(left)} {sexp(right)})")
        size -= len(rules[-1])
    signature = "".join(
        f"<funcsym>\n<name>{name}</name>\n<arity>{arity}</arity>\n</funcsym>\n"
        for name, arity in ARITIES.items()
        if name != "c"
    )
    return (
        '<?xml version="1.0"?>\n<problem type="termination">\n<trs>\n'
        f"<rules>\n{''.join(rules)}</rules>\n<signature>\n{signature}</signature>\n"
        "</trs>\n<strategy>FULL</strategy>\n</problem>\n"
    ), ari


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4) or sys.argv[1] not in FAMILIES:
        sys.exit(f"usage: workloads.py {'|'.join(FAMILIES)} N [SEED]")
    sys.stdout.write(FAMILIES[sys.argv[1]].text(int(sys.argv[2]), int((sys.argv + ["0"])[3])))
