#!/usr/bin/env python3
"""Times every run of the example and test cases: the whole process, which solves, certifies and checks."""

import argparse
import tempfile
from pathlib import Path

from measure import PROGRAMS, ROOT, build, measure, print_head, print_row, runs_of


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="*", help="files, or folders to sum up (default: all cases)")
    chosen: list[Path] = parser.parse_args().paths
    everything = sorted({file.parent for top in ("examples", "tests") for file in (ROOT / top).rglob("*.sig")})
    build()
    print_head("Cases", "Runs", "Slowest", "Its time (s)", "Most memory (MB)")
    with tempfile.TemporaryDirectory() as scratch:
        for path in chosen or everything:
            runs = [run for file in ([path] if path.is_file() else sorted(path.glob("*.sig"))) for run in runs_of(file)]
            results = [measure([PROGRAMS / "sigmacert", *run, "--cert", Path(scratch, "out")], 60) for run in runs]
            if results:
                slowest, run = max(zip(results, runs, strict=True), key=lambda pair: pair[0].seconds)
                name = path.relative_to(ROOT) if path.is_relative_to(ROOT) else path
                memory = max(result.megabytes for result in results)
                print_row(name, len(runs), f"{Path(run[1]).stem}: {run[0]}", f"{slowest.seconds:.3f}", f"{memory:.0f}")


if __name__ == "__main__":
    main()
