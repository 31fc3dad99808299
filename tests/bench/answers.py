"""Checks that a command gave the whole answer. Each is given its output and its messages."""

import re
from collections.abc import Callable

Check = Callable[[str, str], None]

VARIABLE = re.compile(r"(?:X|\?x|_G?)\d+")


class Failure(Exception):
    """A command failed, or gave another answer than the expected one."""


def require(condition: object, fault: str) -> None:
    if not condition:
        raise Failure(fault)


def canonical(term: str) -> str:
    """The term with its variables named X1, X2, ... in the order of their first occurrence."""
    names: dict[str, str] = {}
    return VARIABLE.sub(lambda m: names.setdefault(m[0], f"X{len(names) + 1}"), term)


def exactly(expected: str) -> Check:
    """Printers differ in their spaces, and in the parentheses around operands."""
    ignored = dict.fromkeys(map(ord, " ()" if "+" in expected else ""))

    def check(output: str, _: str) -> None:
        if output != expected:
            found = [canonical(line) for line in output.translate(ignored).splitlines()]
            require(found == expected.translate(ignored).splitlines(), "not the expected terms")

    return check


def one_solution(constants: int, variables: int) -> Check:
    """Given that it is sound, these counts leave only the least general term."""

    def check(output: str, _: str) -> None:
        require(output.count("\n") == 1, "not exactly one solution")
        require(len(re.findall(r"\bc\d+", output)) == constants, "a common constant was lost")
        require(len(set(VARIABLE.findall(output))) == variables, "wrong number of variables")

    return check


def site_solutions(sites: int, listed: int, counted: bool) -> Check:
    def check(output: str, messages: str) -> None:
        lines = output.splitlines()
        require(len(lines) == len(set(lines)) == listed, f"not {listed} different solutions")
        require(all(line.count("f(") >= sites for line in lines), "a site was not expanded")
        if counted:
            require(re.search(rf"\b{2**sites}\b", messages.replace(",", "")), "no exact count")

    return check


def whole_set(output: str, messages: str) -> None:
    count = re.search(r"\d+", messages)
    require(count and int(count[0]) == output.count("\n") > 0, "the set was not listed whole")


def solved(expected: list[str], repeats: int = 1) -> Check:
    """The answers of `lgg solve` to problems numbered from 0, in order."""
    answer = re.compile(r"\(answer \(id (\d+)\) \(solution \(term (.*?)\) \(substitution.*done")

    def check(output: str, _: str) -> None:
        lines = output.splitlines()
        require(len(lines) == len(expected) * repeats, "not one answer for each problem")
        for i, (line, term) in enumerate(zip(lines, expected)):
            found = answer.match(line)
            require(found and found[1] == str(i) and canonical(found[2]) == term, f"answer {i}")
        require(lines == lines[: len(expected)] * repeats, "repeated problems, other answers")

    return check


def solved_with(n_variables: int) -> Check:
    def check(output: str, _: str) -> None:
        require("(count 1) (stopped done) (complete yes)" in output, "not one complete solution")
        require(len(set(VARIABLE.findall(output))) == n_variables, "wrong number of variables")

    return check


def distances(n: int) -> Check:
    return lambda output, _: require(output.count("(distance ") == n, f"not {n} closest answers")


def lines_starting(start: str, expected: list[str]) -> Check:
    def check(output: str, _: str) -> None:
        found = [line for line in output.splitlines() if line.startswith(start)]
        require(found == expected, "not the expected lines")

    return check


def n_lines(n: int) -> Check:
    return lambda output, _: require(output.count("\n") == n, f"not {n} lines")
