#!/usr/bin/env python3
"""Requires, for each condition in the checker, a saved forgery that this condition alone refuses.

A copy of the checker is built in which any one `require` or `paired` can be switched off. Without the condition,
some forgery must be accepted, or must crash the copy, which shows that the condition guards what follows it.

Run it after `SIGMACERT_FORGED=$PWD/target/forged cargo test`.
"""

import os
import re
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COPY = ROOT / "target" / "near-misses"
PROGRAM = ROOT / "target" / "debug" / "near-misses"
CONDITION = re.compile(r"(?<![.\w])(require|paired)\(")
OUTCOMES = {0: "accepted", 101: "crashes"}
SWITCHES = """
use crate::refusal::{Checked, invalid};

pub fn require(site: &str, condition: bool, reason: &str) -> Checked {
    let passes = condition || std::env::var("OFF").is_ok_and(|off| off == site);
    if passes { Ok(()) } else { invalid(&format!("{reason} @{site}")) }
}

pub fn paired<'a, 'b, A, B>(site: &str, left: &'a [A], right: &'b [B], reason: &str) -> Checked<Vec<(&'a A, &'b B)>> {
    require(site, left.len() == right.len(), reason).map(|()| left.iter().zip(right).collect())
}
"""


def build() -> list[str]:
    """Builds the copy, and returns the place of each condition."""
    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(ROOT / "checker" / "src", COPY / "src")
    sites = []
    for path in sorted(path for path in (COPY / "src").rglob("*.rs") if path.name != "refusal.rs"):
        lines = path.read_text().split("\n")
        for index, line in enumerate(lines):
            site = f"{path.relative_to(COPY / 'src')}:{index + 1}"
            if not re.match(r"\s*(//|pub fn )", line):
                lines[index], count = CONDITION.subn(rf'crate::switches::\1("{site}", ', line)
                sites += [site] * count
        path.write_text("\n".join(lines))
    (COPY / "src" / "switches.rs").write_text(SWITCHES)
    with (COPY / "src" / "lib.rs").open("a") as library:
        library.write("mod switches;\n")
    dependencies = (ROOT / "checker" / "Cargo.toml").read_text().split("[dependencies]")[1].split("\n[")[0]
    (COPY / "Cargo.toml").write_text(
        '[workspace]\n[package]\nname = "near-misses"\nedition = "2024"\n[lib]\nname = "sigmacert_check"\n'
        '[lints.rust]\nunused = "allow"\n[profile.dev]\ndebug = false\n[dependencies]' + dependencies
    )
    shutil.copy(ROOT / "Cargo.lock", COPY)
    subprocess.run(["cargo", "build", "--quiet", "--target-dir", ROOT / "target"], cwd=COPY, check=True)
    return sites


def refusals(folder: Path) -> dict[str, list[str]]:
    """The forgeries that each condition refuses."""
    reasons = sorted(path for path in folder.glob("*.reason") if "more work" not in path.read_text())
    output = subprocess.run([PROGRAM, *(path.with_suffix(".cert") for path in reasons)], capture_output=True, text=True)
    refused = defaultdict(list)
    for file, site in re.findall(r"^(.*?): invalid: .* @(\S+)$", output.stdout, re.MULTILINE):
        refused[site].append(file)
    return refused


def without(site: str, files: list[str]) -> str:
    """What best becomes of its forgeries when a condition is off."""
    statuses = set()
    for file in files:
        statuses.add(subprocess.run([PROGRAM, file], env={"OFF": site}, capture_output=True, timeout=120).returncode)
        if 0 in statuses:
            break
    return next((outcome for status, outcome in OUTCOMES.items() if status in statuses), "untested")


def main() -> int:
    sites = build()
    refused = refusals(Path(os.environ.get("SIGMACERT_FORGED", ROOT / "target" / "forged")))
    outcomes = {site: without(site, refused[site]) for site in sites}
    for site in (site for site, outcome in outcomes.items() if outcome == "untested"):
        print(f"{site}: no forgery is refused by this condition alone")
    counts = Counter(outcomes.values())
    print(
        f"{len(outcomes)} conditions: without it, {counts['accepted']} accept a forgery and {counts['crashes']} crash"
    )
    return int(counts["untested"] > 0 or not outcomes)


if __name__ == "__main__":
    sys.exit(main())
