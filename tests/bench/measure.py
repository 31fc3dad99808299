"""Runs a command as a whole process, checks its answer, and takes its time and peak memory."""

import filecmp
import os
import signal
import statistics
import subprocess
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path

from answers import Check, Failure, require

TIMEOUT_SECONDS = 60
OUT_OF_TIME = 3  # lgg's status
MOST_RUNS = 41
SLOW_SECONDS = 0.5
LARGE_BYTES = 100 * 2**20


@dataclass(eq=False)
class Job:
    command: list[str]
    check: Check
    answer: Path  # the output that was checked, which each timed run must repeat
    timeout: int = 0  # if set, the command has this --timeout and may run into it
    repeats: bool = True  # false if its variables have other names in each run
    times: list[float] = field(default_factory=list)
    peak_bytes: int = 0
    fault: str | None = None
    unfinished: bool = False
    is_slow: bool = False

    @property
    def seconds(self) -> float:
        return statistics.median(self.times)

    def validate(self) -> None:
        """An untimed run, in which lgg rechecks each solution against the inputs."""
        _, cpu_seconds = self._run([], self.answer, verify=True)
        self.is_slow = cpu_seconds > SLOW_SECONDS
        if not self.unfinished:
            self.check(self.answer.read_text(), self._file("messages").read_text())

    def time(self, cpu: bool) -> None:
        """The first run is weighed. That adds a millisecond, so only a slow one is also timed."""
        # A child of this large process would report its parent's peak as its own.
        weigh = ["/usr/bin/time", "--format=%M", f"--output={self._file('peak')}"]
        prefix = [] if self.peak_bytes else weigh
        wall_seconds, cpu_seconds = self._repeat(prefix)
        if prefix:
            self.peak_bytes = int(self._file("peak").read_text()) * 1024
        # A virtual machine gives idle memory back to its host, and the first run pays to regain it.
        if self.peak_bytes > LARGE_BYTES or (prefix and not self.is_slow):
            wall_seconds, cpu_seconds = self._repeat([])
        self.times.append(cpu_seconds if cpu else wall_seconds)

    def wants_run(self, runs: int) -> bool:
        """A slow job has fewer runs, and a quick one more, since noise weighs more in it."""
        if self.fault or self.unfinished or len(self.times) >= MOST_RUNS:
            return False
        spent = sum(self.times)
        if self.is_slow:
            return len(self.times) < (runs + 1) // 2 and spent < runs * 0.4
        return len(self.times) < runs or spent < runs * 0.02

    def _file(self, kind: str) -> Path:
        return self.answer.with_name(kind)

    def _repeat(self, prefix: list[str]) -> tuple[float, float]:
        output = self._file("output")
        seconds = self._run(prefix, output, verify=False)
        filecmp.clear_cache()
        is_same = not self.repeats or filecmp.cmp(output, self.answer, shallow=False)
        require(is_same, "the answer changed between runs")
        return seconds

    def _run(self, prefix: list[str], output: Path, verify: bool) -> tuple[float, float]:
        environment = {name: value for name, value in os.environ.items() if name != "LGG_VERIFY"}
        if verify:
            environment["LGG_VERIFY"] = "1"
        output.unlink(missing_ok=True)
        with output.open("w") as out, self._file("messages").open("w") as messages:
            start = time.perf_counter()
            child = subprocess.Popen(
                prefix + self.command,
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=messages,
                env=environment,
            )
            watchdog = threading.Timer(TIMEOUT_SECONDS, child.kill)
            watchdog.daemon = True
            watchdog.start()
            _, status, usage = os.wait4(child.pid, 0)
            wall_seconds = time.perf_counter() - start
            watchdog.cancel()
        child.returncode = os.waitstatus_to_exitcode(status)
        require(child.returncode != -signal.SIGKILL, f"not done in {TIMEOUT_SECONDS} s")
        self.unfinished = bool(self.timeout) and child.returncode == OUT_OF_TIME
        if child.returncode and not self.unfinished:
            message = self._file("messages").read_text().partition("\n")[0][:80]
            raise Failure(f"status {child.returncode}: {message}")
        return wall_seconds, usage.ru_utime + usage.ru_stime


def measure(jobs: list[Job], runs: int, cpu: bool) -> None:
    """Times the jobs in turn, so that a change in the machine's load touches all alike."""
    is_first = True
    while due := [job for job in jobs if job.wants_run(runs)]:
        for job in due:
            try:
                if is_first:
                    job.validate()
                else:
                    job.time(cpu)
            except Failure as failure:
                job.fault = f"{Path(job.command[0]).name}: {failure}"
        is_first = False
