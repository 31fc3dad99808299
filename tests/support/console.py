"""Runs the ```console blocks of a Markdown page in the working folder.  usage: console.py PAGE

A page is one bash session. A command follows `$ `, and goes on after a final backslash or pipe,
or on lines that start with `> `. Below it stands all that it prints, on either stream; `...`
alone on a line stands for any lines, and within a line for any text.
"""

import re
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

SEPARATOR = "\x1e"


@dataclass
class Example:
    line: int
    command: str
    output: list[str] = field(default_factory=list)

    def add(self, line: str) -> None:
        if not self.output and line.startswith("> "):
            self.command += "\n" + line[2:]
        elif not self.output and self.command.endswith(("\\", "|")):
            self.command += "\n" + line
        else:
            self.output.append(line.rstrip())

    def matches(self, printed: str) -> bool:
        pattern = "".join(
            r"(?:.*\n)*?" if line.strip() == "..." else line_pattern(line) + r"\n"
            for line in "\n".join(self.output).rstrip().splitlines()
        )
        lines = printed.rstrip().splitlines()
        return bool(re.fullmatch(pattern, "".join(line.rstrip() + "\n" for line in lines)))


def line_pattern(line: str) -> str:
    return ".*".join(map(re.escape, line.split("...")))


def read_examples(page: Path) -> list[Example]:
    examples: list[Example] = []
    indent = None
    for number, line in enumerate(page.read_text().splitlines(), 1):
        if line.strip().startswith("```"):
            indent = line.index("`") if line.strip() == "```console" else None
            opening = number
        elif indent is not None and line[indent:].startswith("$ "):
            examples.append(Example(number, line[indent + 2 :]))
        elif indent is not None:
            if number == opening + 1:
                sys.exit(f"{page.name}:{number}: a console block must start with a command")
            examples[-1].add(line[indent:])
    return examples


def run(examples: list[Example]) -> list[str]:
    # The separator's command passes on the exit status, for a later `echo $?`.
    script = f"separate() {{ printf '{SEPARATOR}'; return $1; }}\n"
    script += "".join(f"{example.command}\nseparate $?\n" for example in examples)
    session = subprocess.run(
        ["bash", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    return session.stdout.split(SEPARATOR)


def main(page: Path) -> int:
    examples = read_examples(page)
    outputs = run(examples)
    if len(outputs) != len(examples) + 1:
        sys.exit(f"{page.name}: the session ended early:\n{outputs[-1]}")
    wrong = [(e, printed) for e, printed in zip(examples, outputs) if not e.matches(printed)]
    for example, printed in wrong:
        print(f"{page.name}:{example.line}: $ {example.command}", "-- the page says:", sep="\n")
        print(*example.output, "-- but it printed:", printed, sep="\n")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
