"""A computation ends with its caller's patience. Linux shows which processes there are, and what they have done."""

import os
import signal
import subprocess
import sys
import time
import unittest
from collections.abc import Callable
from pathlib import Path

import sigmacert


def cyclic(size: int) -> str:
    """The cyclic roots in shift operators. Nobody's tests would see the end of size 11."""

    def term(start: int, length: int) -> str:
        return "u(" + ", ".join(f"x{i}+{int((i - start) % size < length)}" for i in range(size)) + ")"

    sums = [" + ".join(term(start, length) for start in range(size)) for length in range(1, size)]
    return "\n".join([*sums, f"{term(0, size)} = {term(0, 0)}"])


CALLER = f"""
import sigmacert
try:
    sigmacert.basis({cyclic(11)!r})
except KeyboardInterrupt:
    print(sigmacert.strength("u(n+2) = u(n)").polynomial, flush=True)
    input()
"""


def processes() -> dict[int, tuple[int, int]]:
    """The parent and the clock ticks used of each living process."""
    found = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = path.read_text().rpartition(")")[2].split()
        except OSError:
            continue
        if fields[0] != "Z":
            found[int(path.parent.name)] = (int(fields[1]), int(fields[11]))
    return found


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@unittest.skipUnless(sys.platform == "linux", "reads /proc")
class Stopping(unittest.TestCase):
    def start(self) -> tuple[subprocess.Popen[str], int]:
        """A caller, and its worker once that is computing."""
        # A shell starts its background jobs with Ctrl-C ignored.
        script = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)" + CALLER
        pipe = subprocess.PIPE
        caller = self.enterContext(subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe, text=True))
        self.addCleanup(caller.kill)

        def workers() -> list[int]:
            return [pid for pid, (parent, ticks) in processes().items() if parent == caller.pid and ticks > 30]

        wait_until(workers)
        return caller, workers()[0]

    def test_ctrl_c_ends_the_computation_and_not_the_session(self) -> None:
        caller, worker = self.start()
        caller.send_signal(signal.SIGINT)
        assert caller.stdout is not None
        self.assertEqual(caller.stdout.readline(), "2\n")
        self.assertNotIn(worker, processes())

    def test_a_killed_caller_leaves_no_computation(self) -> None:
        caller, worker = self.start()
        caller.kill()
        wait_until(lambda: worker not in processes())

    def test_a_timeout_leaves_no_computation(self) -> None:
        with self.assertRaisesRegex(sigmacert.Undecided, "timeout"):
            sigmacert.basis(cyclic(11), timeout=0.2)
        self.assertNotIn(os.getpid(), [parent for parent, _ in processes().values()])
