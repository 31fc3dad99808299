"""Corpora of random terms that hide known patterns, and a check that `lgg mine` finds them.

    planted.py print THEORY SYMBOLS SEED
    planted.py check THEORY SYMBOLS SEED LGG

THEORY is none, A or AC, and says what holds of the symbol `l`. The check has its own terms and
normal forms, so it also confirms that the library expands to the items.
"""

import random
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from itertools import permutations
from typing import Any, Union

# A variable is a str, and an application a tuple of its head and its arguments.
Term = Union[str, tuple[Any, ...]]
Library = dict[str, tuple[list[str], Term]]

LAWS = {"none": "", "A": "(assoc l)", "AC": "(assoc l) (comm l)"}
ARITIES = {"f": 2, "g": 1, "h": 3, "k": 2, "m": 2, "n": 1, "l": 2}
N_CONSTANTS, N_PATTERNS, PATTERN_SIZE = 40, 6, 16


def show(term: Term) -> str:
    if isinstance(term, str):
        return term
    return f"({' '.join([term[0], *map(show, term[1:])])})" if term[1:] else str(term[0])


def size(term: Term) -> int:
    return 1 if isinstance(term, str) else 1 + sum(map(size, term[1:]))


def normal(term: Term, theory: str) -> Term:
    if isinstance(term, str):
        return term
    args = [normal(argument, theory) for argument in term[1:]]
    if term[0] == "l" and theory != "none":
        args = [part for arg in args for part in (arg[1:] if arg[0] == "l" else [arg])]
    return (term[0], *(sorted(args, key=show) if term[0] == "l" and theory == "AC" else args))


def expand(term: Term, library: Library, values: dict[str, Term]) -> Term:
    if isinstance(term, str):
        return values[term]
    args = [expand(argument, library, values) for argument in term[1:]]
    if term[0] not in library:
        return (term[0], *args)
    parameters, body = library[term[0]]
    return expand(body, library, dict(zip(parameters, args, strict=True)))


def canonical(parameters: list[str], body: Term, library: Library, theory: str) -> str:
    """The same for patterns that differ only in the names and order of their parameters."""
    return min(
        show(normal(expand(body, library, dict(zip(parameters, order, strict=True))), theory))
        for order in permutations(f"?{i}" for i in range(len(parameters)))
    )


@dataclass
class Corpus:
    theory: str
    patterns: list[tuple[list[str], Term]]
    items: list[Term]

    def text(self) -> str:
        terms = "\n".join(map(show, self.items))
        return f"(problem (theory {LAWS[self.theory]}) (terms\n{terms}))\n"


class Generator:
    def __init__(self, theory: str, seed: int) -> None:
        self.theory, self.random = theory, random.Random(seed)

    def constant(self) -> Term:
        return (f"c{self.random.randrange(N_CONSTANTS)}",)

    def tree(self, leaves: list[Term], heads: str = "fghkmnl") -> Term:
        """A random term over these leaves, in this order."""
        if len(leaves) == 1 and self.random.random() < 0.8:
            return leaves[0]
        head = self.random.choice([head for head in heads if ARITIES[head] <= len(leaves)])
        cuts = sorted(self.random.sample(range(1, len(leaves)), ARITIES[head] - 1))
        ends = zip([0, *cuts], [*cuts, len(leaves)], strict=True)
        return (head, *(self.tree(leaves[start:end], heads) for start, end in ends))

    def noise(self, most: int, heads: str = "fghkmnl") -> Term:
        return self.tree([self.constant() for _ in range(self.random.randint(1, most))], heads)

    def pattern(self, number: int) -> tuple[list[str], Term]:
        """Every other one is a list, which the laws let lie among further operands."""
        parameters = [f"?x{i}" for i in range(1 + number % 3)]
        leaves: list[Term] = [*parameters, parameters[0]]
        leaves += [self.constant() for _ in range(PATTERN_SIZE // 2 + 1 - len(leaves))]
        self.random.shuffle(leaves)
        parts = [("g", self.tree(leaves[i::3], "fghkmn")) for i in range(3)]
        if number % 2:
            return parameters, ("l", parts[0], ("l", parts[1], parts[2]))
        return parameters, ("f", parts[0], ("l", parts[1], parts[2]))

    def scrambled(self, term: Term) -> Term:
        """An equal term, with its lists in another order and nesting."""
        args = [self.scrambled(argument) for argument in term[1:]]
        if term[0] != "l" or self.theory == "none":
            return (term[0], *args)
        if self.theory == "AC":
            self.random.shuffle(args)
        return self.tree_of_list(args)

    def tree_of_list(self, operands: list[Term]) -> Term:
        if len(operands) == 1:
            return operands[0]
        cut = self.random.randrange(1, len(operands))
        return ("l", self.tree_of_list(operands[:cut]), self.tree_of_list(operands[cut:]))

    def item(self, parameters: list[str], body: Term) -> Term:
        instance = expand(body, {}, {name: self.noise(3) for name in parameters})
        among = self.tree_of_list([self.noise(2), instance, self.noise(2)])
        parts = [among, self.noise(4), self.noise(4)]
        self.random.shuffle(parts)
        return self.scrambled(normal(self.tree(parts), self.theory))


def generate(theory: str, n_symbols: int, seed: int) -> Corpus:
    generator = Generator(theory, seed)
    corpus = Corpus(theory, [generator.pattern(number) for number in range(N_PATTERNS)], [])
    while n_symbols > 0:
        corpus.items.append(generator.item(*generator.random.choice(corpus.patterns)))
        n_symbols -= size(corpus.items[-1])
    return corpus


def read(text: str) -> list[Any]:
    stack: list[list[Any]] = [[]]
    for token in re.findall(r"[()]|\|[^|]*\||[^\s()]+", text):
        if token == "(":
            stack.append([])
        else:
            done = stack.pop() if token == ")" else token
            stack[-1].append(done)
    return stack[0]


def to_term(form: Any) -> Term:
    if isinstance(form, str):
        return form if form.startswith("?") else (form,)
    return (form[0], *map(to_term, form[1:]))


def read_record(text: str) -> tuple[Library, list[Term]]:
    """The patterns and the rewritten items of a `library` record."""
    library: Library = {}
    rewritten: list[Term] = []
    for head, *parts in read(text)[0][1:]:
        if head == "pattern":
            fields = {name: values for name, *values in parts}
            library[fields["name"][0]] = fields["parameters"], to_term(fields["term"][0])
        elif head == "rewritten":
            rewritten = [to_term(form) for form in parts]
    return library, rewritten


def faults(corpus: Corpus, record: str) -> list[str]:
    library, rewritten = read_record(record)
    theory = corpus.theory
    found = {canonical(*pattern, library, theory) for pattern in library.values()}
    wanted = [canonical(*pattern, {}, theory) for pattern in corpus.patterns]
    return [f"missed {pattern}" for pattern in wanted if pattern not in found] + [
        f"item {number} is not the original"
        for number, (item, short) in enumerate(zip(corpus.items, rewritten, strict=True), 1)
        if normal(expand(short, library, {}), theory) != normal(item, theory)
    ]


def main(action: str, theory: str, n_symbols: str, seed: str, lgg: str = "lgg") -> None:
    corpus = generate(theory, int(n_symbols), int(seed))
    if action == "print":
        print(corpus.text(), end="")
        return
    with tempfile.NamedTemporaryFile("w", suffix=".sexp") as file:
        print(corpus.text(), file=file, flush=True)
        record = subprocess.check_output([lgg, "mine", "-q", "--to", "sexp", file.name], text=True)
    if found := faults(corpus, record):
        sys.exit("\n".join(found[:10]))


if __name__ == "__main__":
    main(*sys.argv[1:])
