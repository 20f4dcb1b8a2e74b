#!/usr/bin/env python3
"""Times sigmacert and its peers side by side on bench/problems. A peer that is not installed is left out."""

import argparse
import importlib.util
import json
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from measure import PROGRAMS, ROOT, Measurement, build, measure, print_head, print_row, runs_of

PROBLEMS = ROOT / "bench" / "problems"
# Below this the peer's time is mostly its start.
SHORTEST_COMPARED = 0.1


def finished(run: Measurement) -> float | None:
    return run.seconds if run.status == 0 else None


def singular(script: Path, limit: float) -> float | None:
    """The better of its two algorithms, without cofactors."""
    if script.parent.name == "ore":
        return finished(measure(["Singular", "-q", script], limit))
    first = finished(measure(["Singular", "-q", "-u", "std", script], limit))
    second = finished(measure(["Singular", "-q", "-u", "slimgb", script], first or limit))
    return min(filter(None, [first, second]), default=None)


def rosenfeld_groebner(script: Path, limit: float) -> float | None:
    """The time that the script reports, which leaves out the start of Python."""
    reported = re.search(r"([\d.]+) CPU seconds", measure([sys.executable, script], limit).output)
    return float(reported[1]) if reported else None


def peer(problem: Path, limit: float) -> tuple[float | None, str]:
    if problem.parent.name == "decompose":
        if not importlib.util.find_spec("DifferentialAlgebra"):
            return None, ""
        seconds = rosenfeld_groebner(problem.with_suffix(".py"), limit)
    elif shutil.which("Singular"):
        seconds = singular(problem.with_suffix(".sing"), limit)
    else:
        return None, ""
    return seconds, f"{seconds:.2f}" if seconds else "unfinished"


def msolve(problem: Path, limit: float, scratch: Path) -> str:
    """Its basis over the rationals, for the ideal of the Singular script."""
    if problem.parent.name != "basis" or not shutil.which("msolve"):
        return ""
    script = problem.with_suffix(".sing").read_text()
    variables = re.findall(r"ring R = \(0\), \((.*?)\)", script)[0]
    polynomials = re.findall(r"ideal M =(.*?);", script, re.DOTALL)[0].strip()
    (scratch / "in.ms").write_text(f"{variables}\n0\n{polynomials}\n".replace(" ", ""))
    seconds = finished(measure(["msolve", "-g", "2", "-f", scratch / "in.ms", "-o", scratch / "out.ms"], limit))
    return f"{seconds:.2f}" if seconds else "unfinished"


def compare(problem: Path, limit: float, scratch: Path) -> float | None:
    """Prints the problem's row. Returns the peer's time over ours, where the comparison counts."""
    certificate = scratch / "out.cert"
    command: list[str | Path] = [PROGRAMS / "sigmacert", *runs_of(problem)[0], "--cert", certificate]
    two = measure([*command, "--json", "--timings", "--threads", "2"], limit)
    theirs, shown = peer(problem, limit)
    name, others = f"{problem.parent.name}/{problem.stem}", [shown, msolve(problem, limit, scratch)]
    if two.status != 0:
        print_row(name, *[""] * 4, "unfinished", *[""] * 3, *others, "")
        return None
    one = measure([*command, "--json", "--timings", "--threads", "1"], 2 * limit)
    timings = json.loads(one.output.splitlines()[-1])["microseconds"]
    alone = measure([PROGRAMS / "sigmacert-check", certificate], limit)
    seconds = [timings[phase] / 1e6 for phase in ("solve", "certify", "check")]
    seconds += [one.seconds, two.seconds, alone.seconds]
    sizes = [f"{certificate.stat().st_size / 1e6:.1f}", f"{max(one.megabytes, two.megabytes):.0f}"]
    ratio = theirs / two.seconds if theirs else None
    print_row(name, *(f"{value:.2f}" for value in seconds), *sizes, *others, f"{ratio:.1f}" if ratio else "")
    return ratio if theirs and theirs >= SHORTEST_COMPARED and problem.parent.name != "decompose" else None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--match", default="", help="only the problems whose path matches this regular expression")
    parser.add_argument("--seconds", type=float, default=60, help="the limit for each run (default: 60)")
    options = parser.parse_args()
    problems = [file for file in sorted(PROBLEMS.rglob("*.sig")) if re.search(options.match, file.as_posix())]
    build()
    ours = ["Solve", "Certify", "Check", "1 thread", "2 threads", "Checker alone", "Certificate (MB)", "Memory (MB)"]
    print_head("Problem", *ours, "Peer", "msolve", "Peer / ours")
    with tempfile.TemporaryDirectory() as scratch:
        ratios = list(filter(None, [compare(problem, options.seconds, Path(scratch)) for problem in problems]))
    if ratios:
        print(f"\nSingular / ours, geometric mean of {len(ratios)}: {statistics.geometric_mean(ratios):.1f}")


if __name__ == "__main__":
    main()
