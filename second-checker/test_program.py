"""Tests of the two programs here: statuses, output and limits. compare.py tests the rules."""

import contextlib
import hashlib
import io
import itertools
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest.mock import patch

import check
import compare
from check import Data, Verdict

HERE = Path(__file__).resolve().parent
CASSINI = HERE.parent / "certificates" / "v1" / "cassini.prove.cert"


def refutation(left: Data) -> bytes:
    """A certificate that `left` is 1 and so not 0."""
    zero, one = {"integer": 0}, {"integer": 1}
    claim = {"left": left, "right": zero, "names": [], "range": []}
    verdict = {"refuted": {"claim": 0, "point": []}}
    statement = {"claims": [claim], "verdict": verdict, "equations": [], "sequences": [], "parameters": []}
    proof = {"rules": [], "sides": [one, zero], "lemmas": [], "values": []}
    return compare.seal({"identity": statement}, {"identity": proof})


def hashed(body: bytes) -> bytes:
    return body + compare.encode(hashlib.sha256(body).digest())


TRUE, FALSE = refutation({"integer": 1}), refutation({"integer": 0})
ENDLESS = refutation({"power": [{"integer": 3}, [2**62, []]]})
FUTURE = hashed(b"\x86\x69sigmacert\x02anything")


class Programs(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_check(self, contents: list[bytes], *options: str) -> tuple[int, list[Data]]:
        for number, content in enumerate(contents):
            (self.folder / f"{number}.cert").write_bytes(content)
        command = [sys.executable, str(HERE / "check.py"), "--json", str(self.folder), *options]
        run = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(run.stderr, "")
        return run.returncode, [json.loads(line) for line in run.stdout.splitlines()]

    def test_valid_gives_the_statement_and_its_hash(self) -> None:
        content = CASSINI.read_bytes()
        status, (answer,) = self.run_check([content])
        self.assertEqual((status, answer["valid"], answer["sha256"]), (0, True, content[-66:-34].hex()))
        self.assertIn("F(n + 2) = F(n + 1) + F(n) for n >= 0", answer["statement"])

    def test_the_least_status_other_than_zero_is_given(self) -> None:
        self.assertEqual(self.run_check([])[0], 2)
        self.assertEqual(self.run_check([TRUE, FUTURE])[0], 3)
        self.assertEqual(self.run_check([TRUE, FUTURE], str(self.folder / "missing"))[0], 2)
        status, answers = self.run_check([TRUE, FUTURE, FALSE])
        self.assertEqual(status, 1)
        self.assertEqual([a.get("reason") for a in answers], [None, "unknown version 2", "a side has another value"])

    def test_a_limit_ends_one_file_and_the_next_is_checked(self) -> None:
        deep = hashed(b"\x86\x69sigmacert\x01" + b"\x81" * 100_000)
        status, answers = self.run_check([ENDLESS, deep, TRUE], "--seconds", "0.5")
        self.assertEqual(status, 3)
        reasons = ["limit reached: 0.5 seconds", "limit reached: nesting", None]
        self.assertEqual([answer.get("reason") for answer in answers], reasons)

    def test_an_endless_file_leaves_memory_for_the_next(self) -> None:
        status, answers = self.run_check([TRUE], "/dev/zero", str(CASSINI), "--mebibytes", "512")
        self.assertEqual(status, 3)
        reasons = [None, "limit reached: the size of the file", None]
        self.assertEqual([answer.get("reason") for answer in answers], reasons)

    def test_damaged_files_are_invalid(self) -> None:
        body = TRUE[:-34]
        damaged = [TRUE[:-1], TRUE + b"\0", hashed(body + b"\0"), hashed(body[:11] + b"\x18\x00" + body[12:])]
        damaged += [hashed(body[:i]) for i in range(len(body))]
        damaged += [hashed(body[:i] + bytes([body[i] ^ 128]) + body[i + 1 :]) for i in range(len(body))]
        self.assertEqual({check.judge(content, 10).status for content in damaged}, {check.INVALID})

    def test_irreducible_polynomials_are_as_many_as_gauss_counts(self) -> None:
        for p, degree, count in [(2, 4, 3), (2, 6, 9), (3, 4, 18), (5, 3, 40), (7, 2, 21)]:
            tails = itertools.product(range(p), repeat=degree)
            self.assertEqual(sum(check.is_irreducible([*tail, 1], p) for tail in tails), count)

    def test_the_comparison_can_fail(self) -> None:
        for content, first, archived, outcome in [
            (TRUE, Verdict(check.VALID, "", TRUE[-66:-34].hex()), True, "valid"),
            (TRUE, Verdict(check.VALID, "", "another hash"), False, "failed"),
            (TRUE, Verdict(check.INVALID, ""), False, "failed"),
            (FALSE, Verdict(check.VALID, ""), False, "failed"),
            (FALSE, Verdict(check.INVALID, ""), False, "invalid"),
            (FALSE, Verdict(check.INVALID, ""), True, "failed"),
            (TRUE, Verdict(check.NOT_CHECKED, ""), False, "limit"),
            (TRUE, Verdict(check.NOT_CHECKED, ""), True, "failed"),
        ]:
            with (
                patch("compare.first_verdict", return_value=first),
                patch("tempfile.tempdir", str(self.folder)),
                contextlib.redirect_stdout(io.StringIO()),
            ):
                self.assertEqual(compare.compare("", "name", content, 10, archived), outcome)

    def test_the_comparison_needs_files(self) -> None:
        command = [sys.executable, str(HERE / "compare.py"), "unused", str(self.folder)]
        run = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(run.returncode, 1)
        self.assertIn("0 files", run.stdout)


if __name__ == "__main__":
    unittest.main()
