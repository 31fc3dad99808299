"""Has Maude check lgg's answers to seeded order-sorted problems.  usage: maude-random.py FIRST LAST

For each seed from FIRST to LAST, and for the listing and the closest answer alike, Maude must parse
every printed solution in exactly one way, find each value within its variable's sort, and rebuild
each input from its substitution. Where nothing absorbs, each solution must also match each input,
and in a set that lgg calls minimal no solution may match another. The closest answer must have no
variable exactly if Maude finds the inputs equal. With an even seed, the inputs hold error terms.
"""

import itertools
import random
import re
import subprocess
import sys
from collections.abc import Iterator

# An operator, and its arguments with the sorts of their places.
Term = tuple[str, list[tuple[str, "Term"]]]

VARIABLE = r"X\d+:(?:\[[\w,]+\]|\w+)"
BINARY = [("_+_", "assoc comm"), ("_;_", "assoc"), ("_&_", "comm"), ("<_,_>", ""), ("_-_", ""),
          ("__", "assoc id: nil"), ("_*_", "assoc comm"), ("_^_", "")]
ABSORBED = ("_*_", "_^_")


class Problem:
    def __init__(self, seed: int) -> None:
        self.name = f"P{seed}"
        self.random = rng = random.Random(seed)
        self.has_errors = seed % 2 == 0
        self.sorts = [f"S{i}" for i in range(rng.randint(3, 6))]
        edges: set[tuple[str, str]] = set()
        for i in range(1, len(self.sorts)):
            subsorts = rng.sample(self.sorts[:i], min(i, rng.randint(1, 2)))
            edges |= {(sub, self.sorts[i]) for sub in subsorts}
        self.below = {sort: {sort} for sort in self.sorts}
        for sub, sort in sorted(edges, key=lambda edge: edge[1]):
            self.below[sort] |= self.below[sub]
        self.lines = [f"sorts {' '.join(self.sorts)} ."]
        self.lines += [f"subsort {a} < {b} ." for a, b in sorted(edges)]
        self.operators: list[tuple[str, list[str], str]] = []
        self.absorbs = False
        for i, sort in enumerate(self.sorts):
            self.declare(f"a{i}", [], sort)
            self.declare(f"b{i}", [], sort)
        self.lines.append("op bad : -> [S0] .")
        self.declare("g", [rng.choice(self.sorts)], rng.choice(self.sorts))
        self.declare_overloaded("h", 1, rng.choice(["", "iter"]))
        for name, attributes in rng.sample(BINARY, 2):
            self.declare_binary(name, attributes)
        first = self.term(self.sorts[-1], 3)
        others = [self.variant(first, self.sorts[-1]) for _ in range(rng.choice([1, 1, 2]))]
        self.inputs = [text(term) for term in [first, *others]]

    def declare(self, name: str, args: list[str], result: str, attributes: str = "") -> None:
        self.operators.append((name, args, result))
        brackets = attributes and f"[{attributes}]"
        self.lines.append(f"op {name} : {' '.join(args)} -> {result} {brackets} .")

    def declare_overloaded(self, name: str, arity: int, attributes: str) -> None:
        """At one sort, and perhaps at one below it, which keeps the signature preregular."""
        sort = self.random.choice(self.sorts[1:])
        for each in sorted({sort, self.random.choice(sorted(self.below[sort]))}):
            self.declare(name, [each] * arity, each, attributes)

    def declare_binary(self, name: str, attributes: str) -> None:
        if "nil" in attributes or name in ABSORBED:
            sort = self.random.choice(self.sorts[1:])
            constant = "nil" if "nil" in attributes else f"zero{ABSORBED.index(name)}"
            self.declare(constant, [], sort)
            self.declare(name, [sort, sort], sort, attributes)
            if name in ABSORBED:
                self.absorbs = True
                erased = self.random.choice([sort, sort, self.sorts[-1], "[S0]"])
                if erased == "[S0]" or sort in self.below[erased]:
                    self.lines.append(f"eq {name}({constant}, V:{erased}) = {constant} .")
        else:
            self.declare_overloaded(name, 2, attributes)

    def term(self, sort: str, depth: int) -> Term:
        if self.has_errors and self.random.random() < 0.2:
            if self.random.random() < 0.5:
                return "bad", []
            sort = self.random.choice(self.sorts)
        zeros = [op for op in self.operators if "zero" in op[0] and op[2] in self.below[sort]]
        if zeros and depth < 3 and self.random.random() < 0.2:
            return self.random.choice(zeros)[0], []
        fitting = [op for op in self.operators if op[2] in self.below[sort]]
        deep = [op for op in fitting if op[1]]
        flat = [op for op in fitting if not op[1]]
        descends = deep and self.random.random() < depth / 2.5
        name, args, _ = self.random.choice(deep if descends else flat)
        return name, [(arg, self.term(arg, depth - 1)) for arg in args]

    def variant(self, term: Term, sort: str) -> Term:
        if self.random.random() < (0.2 if term[1] else 0.6):
            return self.term(sort, 1)
        return term[0], [(arg, self.variant(subterm, arg)) for arg, subterm in term[1]]

    def module(self) -> str:
        return "\n".join([f"fmod {self.name} is", *self.lines, "endfm\n"])


def text(term: Term) -> str:
    name, args = term
    name = name.replace(",", "`,")
    return f"{name}({', '.join(text(subterm) for _, subterm in args)})" if args else name


def checks(problem: Problem, mode: str) -> Iterator[tuple[str, str]]:
    """Pairs of a command for Maude and what its output must hold."""
    inputs = problem.inputs
    command = ["lgg", "generalize", "--verify", "-s", mode, "--from", "maude", "-f", "-"]
    run = subprocess.run(command + inputs, input=problem.module(), text=True, capture_output=True)
    if run.returncode != 0 or "Maude:" in run.stderr or not run.stdout:
        sys.exit(f"{problem.module()}{inputs}\n{run.stderr}")
    lines = run.stdout.splitlines()
    solutions = lines[:: len(inputs) + 1]
    for index, solution in enumerate(solutions):
        yield f"parse {solution} .", (
            ":" if ":[" in solution or problem.has_errors else r"^S\d+: "
        )
        for number, given in enumerate(inputs, 1):
            bindings = lines[index * (len(inputs) + 1) + number].partition("{")[2][:-1]
            parts = re.split(f"(?:, )?({VARIABLE}) := ", bindings)
            values = dict(zip(parts[1::2], parts[2::2]))
            for variable, value in values.items():
                yield f"match {variable} <=? {value} .", "-->"
            instance = re.sub(VARIABLE, lambda match: f"({values[match[0]]})", solution)
            yield f"reduce ({instance}) == {given} .", "Bool: true"
            if not problem.absorbs:
                yield f"match [1] {solution} <=? {given} .", "-->|empty substitution"
    if mode == "--closest":
        equal = " and ".join(f"({inputs[0]} == {other})" for other in inputs[1:])
        has_variable = re.search(VARIABLE, solutions[0])
        yield f"reduce {equal} .", "Bool: false" if has_variable else "Bool: true"
    if not problem.absorbs and re.search(r"\bcomplete and minimal", run.stderr):
        for one, other in itertools.permutations(solutions, 2):
            yield f"match [1] {one} <=? {other.replace('X', 'Y')} .", "No match"


def main() -> None:
    script = ["set show command off .", "fmod NEXT is sort Next . op next : -> Next . endfm"]
    expected = []
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        problem = Problem(seed)
        script.append(problem.module())
        for command, wanted in [*checks(problem, "-n8"), *checks(problem, "--closest")]:
            script += [f"select {problem.name} .", command, "parse in NEXT : next ."]
            expected.append((problem, command, wanted))
    run = subprocess.run(["maude", "-no-banner", "-no-advise", "-no-wrap", "-batch"],
                         input="\n".join(script) + "\n", text=True, capture_output=True)
    if run.stderr:
        sys.exit(run.stderr)
    outputs = run.stdout.split("Next: next\n")[:-1]
    for (problem, command, wanted), output in zip(expected, outputs, strict=True):
        if not re.search(wanted, output, re.MULTILINE):
            sys.exit(f"{problem.module()}{problem.inputs}\n{command}\n{output}")
    print(len(expected), "checks hold")


main()
