"""The rows of the benchmark's tables: what they compare, and how they are judged and shown."""

from dataclasses import dataclass
from itertools import count
from pathlib import Path

from answers import Check
from measure import Job

# A row may be this much slower than with the baseline.
SLOWER = 1.1


@dataclass
class Row:
    """Holds if `job` takes at most `bound` times the time or memory of `base`; for a speed-up, if
    `base` takes at least `bound` times the time of `job`. Without a bound it only informs."""

    work: str
    job: Job
    against: str
    base: Job
    bound: float | None
    kind: str = "time"  # or "memory", or "speed-up"
    share: float = 1  # the part of `base` that counts
    most_mib: int = 0  # if set, it also bounds the job's memory
    is_parallel: bool = False
    baseline: Job | None = None  # the same job, done by another build
    may_be_slower: bool = False  # than that


class Bench:
    """Writes inputs into a folder, and makes the jobs that read them."""

    def __init__(self, lgg: Path, folder: Path, shared: Path, seed: int) -> None:
        self.lgg, self.folder, self.shared, self.seed = str(lgg), folder, shared, seed
        self.numbers = count()

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text)
        return str(self.folder / name)

    def job(self, check: Check, *command: str) -> Job:
        return Job(list(command), check, self.folder / f"answer-{next(self.numbers)}")


def show_time(seconds: float) -> str:
    return f"{seconds * 1000:.1f} ms" if seconds < 1 else f"{seconds:.2f} s"


def show_memory(job: Job) -> str:
    return f"{job.peak_bytes / 2**20:.1f} MiB"


def show(row: Row, job: Job, share: float = 1) -> str:
    if job.unfinished:
        return f"not done in {job.timeout} s"
    if row.kind == "memory":
        return show_memory(job)
    return show_time(job.seconds * share) + f", {show_memory(job)}" * bool(row.most_mib)


def ratio_of(row: Row) -> float:
    if row.kind == "memory":
        return row.job.peak_bytes / row.base.peak_bytes
    ratio = row.job.seconds / (row.base.seconds * row.share)
    return 1 / ratio if row.kind == "speed-up" else ratio


def meets_bounds(row: Row) -> bool:
    if row.most_mib and row.job.peak_bytes > row.most_mib * 2**20:
        return False
    if row.bound is None:
        return True
    return ratio_of(row) >= row.bound if row.kind == "speed-up" else ratio_of(row) <= row.bound


def against_baseline(row: Row) -> tuple[str, bool]:
    if not row.baseline:
        return "", True
    if row.baseline.fault:
        return f"**failed**: {row.baseline.fault}", False
    ratio = row.job.seconds / row.baseline.seconds
    holds = ratio <= SLOWER or row.may_be_slower
    return f"{ratio:.2f}×" if holds else f"**{ratio:.2f}×**", holds


def judge(row: Row, cpu: bool) -> tuple[list[str], bool]:
    """The row's cells, and whether it holds, as far as can be told."""
    faster = row.kind == "speed-up"
    target = "" if row.bound is None else f"{'≥' if faster else '≤'} {row.bound:g}"
    target += f", {row.most_mib} MiB" * bool(row.most_mib)
    if fault := row.job.fault or row.base.fault:
        return [row.work, "", row.against, "", target, f"**failed**: {fault}", ""], False
    cells = [row.work, show(row, row.job), f"{row.against}: {show(row, row.base, row.share)}"]
    if row.job.unfinished or row.base.unfinished:
        return [*cells, "", target, "", ""], row.bound is None
    holds = meets_bounds(row) or (cpu and row.is_parallel)
    verdict = "needs the wall clock" if cpu and row.is_parallel else "yes" if holds else "**no**"
    ratio = f"{ratio_of(row):.3g}× {'as fast' if faster else 'the ' + row.kind}"
    baseline, is_kept = against_baseline(row)
    return [*cells, ratio, target, verdict if target else "", baseline], holds and is_kept
