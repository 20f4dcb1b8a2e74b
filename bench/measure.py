"""Running one program, with its wall time and peak memory."""

import os
import re
import resource
import shlex
import subprocess
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = ROOT / "target" / "release"
MEMORY_LIMIT = 8 << 30
# A short run is repeated, and the fastest counts.
REPEAT_BELOW_SECONDS = 2.0
REPEATS = 5


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    status: int
    output: str


def build() -> None:
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)


def runs_of(problem: Path) -> list[list[str]]:
    """The arguments of each `#>` line, with the file after the command."""
    lines = re.findall(r"^#>(.*)", problem.read_text(encoding="utf-8"), re.MULTILINE)
    return [[words[0], str(problem), *words[1:]] for words in map(shlex.split, lines)]


def _limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))


def _once(command: Sequence[str | Path], limit: float) -> Measurement:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, preexec_fn=_limit_memory
        )
        timer = threading.Timer(limit, process.kill)
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        timer.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        return Measurement(seconds, usage.ru_maxrss / 1024, process.returncode, output.read().decode(errors="replace"))


def measure(command: Sequence[str | Path], limit: float) -> Measurement:
    """A run that is killed, at the limit or for its memory, has a negative status."""
    runs = [_once(command, limit)]
    while len(runs) < REPEATS and runs[0].seconds < REPEAT_BELOW_SECONDS:
        runs.append(_once(command, limit))
    return min(runs, key=lambda run: run.seconds)


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_head(*titles: str) -> None:
    print_row(*titles)
    print_row(*["---"] * len(titles))
