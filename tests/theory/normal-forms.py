"""Compares lgg's normal forms under `--equations all` with Maude's, for ARI files.

usage: normal-forms.py FILE...

Maude gets the rules that `lgg list` reports as laws. Terms are tuples, and names are strings.
"""

import random
import re
import subprocess
import sys

N_TERMS = 12


def parse(text):
    stack = [[]]
    for token in re.findall(r"\|[^|]*\||;[^\n]*|[()]|[^\s();]+", text):
        if token == "(":
            stack.append([])
        elif token == ")":
            done = tuple(stack.pop())
            stack[-1].append(done)
        elif token[0] != ";":
            stack[-1].append(token.strip("|"))
    return stack[0]


def run(*command, text=None):
    return subprocess.run(
        command, input=text, capture_output=True, text=True, check=True, timeout=60
    ).stdout


class System:
    def __init__(self, path):
        self.path = path
        self.symbols = {}  # name -> argument sorts, then the result
        self.attributes = {}
        self.rules = []
        with open(path, encoding="utf-8") as file:
            for form in parse(file.read()):
                if form[0] == "fun":
                    self.declare(*form[1:])
                elif form[0] == "rule":
                    self.rules.append(form[1:3])
        listed = run("lgg", "list", "--no-detect", "--equations", "all", path)
        numbers = re.findall(r"^theory: .*% item (\d+)$", listed, re.M)
        self.laws = [self.rules[int(number) - 1] for number in numbers]
        self.names = {name: f"s{i}" for i, name in enumerate(self.symbols)}

    def declare(self, name, profile, *rest):
        if isinstance(profile, tuple):
            self.symbols[name] = profile[1:]
        else:
            self.symbols[name] = ("T",) * (int(profile) + 1) if profile.isdigit() else (profile,)
        theory = rest[1] if rest[:1] == (":theory",) else ""
        self.attributes[name] = {{"A": "assoc", "C": "comm"}[letter] for letter in theory}

    def is_variable(self, term):
        return isinstance(term, str) and term not in self.symbols

    def subterms(self, term):
        yield term
        for argument in term[1:] if isinstance(term, tuple) else ():
            yield from self.subterms(argument)

    def shape_stated(self, left, right):
        """Maude would loop on these two as equations."""
        leaves = [each for each in self.subterms(left) if isinstance(each, str)]
        if not all(map(self.is_variable, leaves)) or len(set(leaves)) < len(leaves) or left == right:
            return None
        f = left[0]
        if len(leaves) == 2 and {left, right} == {(f, *leaves), (f, *leaves[::-1])}:
            return "comm"
        if len(leaves) == 3:
            x, y, z = leaves
            if {left, right} == {(f, (f, x, y), z), (f, x, (f, y, z))}:
                return "assoc"
        return None

    def is_subterm_rule(self, left, right):
        ground = not any(map(self.is_variable, self.subterms(right)))
        return left != right and (ground or right in self.subterms(left))

    def maude_term(self, term):
        if self.is_variable(term):
            return f"V{term.encode().hex()}:T"
        if isinstance(term, str):
            return self.names[term]
        return f"{self.names[term[0]]}({', '.join(map(self.maude_term, term[1:]))})"

    def consequences_of_inverses(self):
        """Without these, Maude's result would depend on the order of its steps."""
        for left, zero in self.laws:
            if len(left) != 3 or self.attributes.get(left[0]) != {"assoc", "comm"}:
                continue
            x, inverse = sorted(left[1:], key=lambda each: isinstance(each, tuple))
            if self.is_variable(x) and isinstance(inverse, tuple) and inverse[1:] == (x,):
                f, n, u = self.names[left[0]], self.names[inverse[0]], self.maude_term(zero)
                yield f"eq {n}({u}) = {u} . eq {n}({n}(X:T)) = X:T ."
                yield f"eq {n}({f}(X:T, Y:T)) = {f}({n}(X:T), {n}(Y:T)) ."

    def maude_module(self):
        equations = []
        for left, right in self.laws:
            if shape := self.shape_stated(left, right):
                self.attributes[left[0]].add(shape)
            elif self.is_subterm_rule(left, right):  # lgg takes others only if they follow
                equations.append(f"eq {self.maude_term(left)} = {self.maude_term(right)} .")
        equations += self.consequences_of_inverses()
        lines = ["set include BOOL off .", "fmod M is sort T ."]
        for name, profile in self.symbols.items():
            attributes = " ".join(sorted(self.attributes[name]))
            attributes = f"[{attributes}]" if attributes else ""
            lines.append(f"op {self.names[name]} : {'T ' * (len(profile) - 1)}-> T {attributes} .")
        return "\n".join([*lines, *equations, "endfm", ""])

    def instance(self, term, sort, depth, values):
        if self.is_variable(term):
            return values.setdefault(term, self.draw(sort, depth - 1))
        if isinstance(term, str):
            return term
        sorts = self.symbols[term[0]]
        return (term[0], *(self.instance(a, s, depth, values) for a, s in zip(term[1:], sorts)))

    def draw(self, sort, depth):
        """Half of the applications are instances of a left side."""
        lefts = [left for left, _ in self.laws if self.sort_of(left) == sort]
        if depth > 0 and lefts and random.random() < 0.5:
            return self.instance(random.choice(lefts), sort, depth, {})
        fitting = [name for name, profile in self.symbols.items() if profile[-1] == sort]
        if depth <= 0:
            fitting = [name for name in fitting if len(self.symbols[name]) == 1]
        if not fitting:
            return f"any{sort}"
        name = random.choice(fitting)
        arguments = [self.draw(each, depth - 1) for each in self.symbols[name][:-1]]
        return (name, *arguments) if arguments else name

    def sort_of(self, term):
        head = term if isinstance(term, str) else term[0]
        return self.symbols[head][-1] if head in self.symbols else None

    def canonical(self, term):
        if isinstance(term, str):
            return term
        attributes = self.attributes[term[0]]
        arguments = []
        for argument in map(self.canonical, term[1:]):
            nested = "assoc" in attributes and argument[:1] == term[:1]
            arguments.extend(argument[1:] if nested else [argument])
        return (term[0], *(sorted(arguments, key=repr) if "comm" in attributes else arguments))

    def from_maude(self, text):
        originals = {safe: name for name, safe in self.names.items()}

        def restore(term):
            if isinstance(term, tuple):
                return tuple(map(restore, term))
            return originals.get(term) or bytes.fromhex(term[1:-2]).decode()

        return restore(parse(re.sub(r"(\w+)\(", r"(\1 ", text).replace(",", " "))[0])

    def lgg_normal_form(self, term):
        def spell(each):
            return f"({' '.join(map(spell, each))})" if isinstance(each, tuple) else f"|{each}|"

        options = ["-q", "--no-detect", "--equations", "all", "-f", self.path, "--to", "sexp"]
        answer = parse(run("lgg", "generalize", *options, "--", spell(term), spell(term)))
        return self.restored(answer[0][1][1][1])

    def restored(self, term):
        if isinstance(term, tuple):
            return tuple(map(self.restored, term))
        return term if term in self.symbols else term.removeprefix("?").strip("|")


def main(paths):
    random.seed(1)
    n_systems = n_terms = n_reduced = 0
    for path in paths:
        system = System(path)
        if not system.laws:
            continue
        sorts = [system.sort_of(left) for left, _ in system.laws]
        terms = [system.draw(random.choice(sorts), 3) for _ in range(N_TERMS)]
        commands = "".join(f"red {system.maude_term(term)} .\n" for term in terms)
        reply = run("maude", "-no-banner", "-no-wrap", text=system.maude_module() + commands)
        results = re.findall(r"result T: (.*)", reply)
        for term, result in zip(terms, results, strict=True):
            expected = system.canonical(system.from_maude(result))
            actual = system.canonical(system.lgg_normal_form(term))
            if actual != expected:
                sys.exit(f"{path}: {term} gives {actual}, and in Maude {expected}")
            n_reduced += actual != system.canonical(term)
        n_systems += 1
        n_terms += len(terms)
    print(f"{n_systems} systems, {n_terms} terms, {n_reduced} reduced")


main(sys.argv[1:])
