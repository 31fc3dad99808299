"""Keeps `lgg solve` open as a co-process, and asks it one problem at a time."""

import subprocess


def ask(lgg: subprocess.Popen[str], problem: str) -> str:
    assert lgg.stdin and lgg.stdout
    print(problem, file=lgg.stdin, flush=True)
    return lgg.stdout.readline().rstrip()


with subprocess.Popen(
    ["lgg", "solve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
) as process:
    print(ask(process, "(problem (terms (f a a) (f b b)))"))
    print(ask(process, "(problem (theory (comm f)) (terms (f a b) (f b a)))"))
