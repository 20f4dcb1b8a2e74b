#!/usr/bin/env python3
"""Gives certificates to sigmacert-check and to check.py, and fails if their verdicts or statement hashes differ.

A file on which either reaches a limit is counted and shown. That is a failure only in a folder named certificates,
where every file must be valid. A crash of either checker is a failure, and so is a folder without certificates.
"""

import argparse
import hashlib
import json
import random
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import check
from check import INVALID, NOT_CHECKED, VALID, VERDICTS, Data, Verdict

Route = tuple[int | str, ...]  # the positions and keys that lead to a field
NAMES = sorted({word.strip('"') for word in check.GRAMMAR.replace(":", " ").split() if word[0] == word[-1] == '"'})


def head(major: int, number: int) -> bytes:
    if number < 24:
        return bytes([32 * major + number])
    size = next(size for size in range(4) if number < 256 ** (1 << size))
    return bytes([32 * major + 24 + size]) + number.to_bytes(1 << size)


def encode(item: Data) -> bytes:
    if item is None or isinstance(item, bool):
        return head(7, 22 if item is None else 20 + item)
    if isinstance(item, int):
        return head(0, item) if item >= 0 else head(1, -1 - item)
    if isinstance(item, bytes):
        return head(2, len(item)) + item
    if isinstance(item, str):
        return head(3, len(item.encode())) + item.encode()
    if isinstance(item, dict):
        return head(5, len(item)) + b"".join(sorted(encode(key) + encode(value) for key, value in item.items()))
    return head(4, len(item)) + b"".join([encode(part) for part in item])


def seal(statement: Data, proof: Data) -> bytes:
    """A certificate file with correct hashes."""
    stated = encode(statement)
    body = head(4, 6) + encode("sigmacert") + encode(1) + stated + encode(proof)
    body += encode(hashlib.sha256(stated).digest())
    return body + encode(hashlib.sha256(body).digest())


def fields(item: Data, route: Route = ()) -> Iterator[tuple[Route, Data]]:
    children = item.items() if isinstance(item, dict) else enumerate(item) if isinstance(item, list) else ()
    for key, child in children:
        yield (*route, key), child
        yield from fields(child, (*route, key))


def replaced(item: Data, route: Route, new: Data) -> Data:
    if not route:
        return new
    result = item.copy()
    result[route[0]] = replaced(item[route[0]], route[1:], new)
    return result


def changes(item: Data, rng: random.Random) -> list[Data]:
    """Near misses of one field."""
    if item is None:
        return [[], 0]
    if isinstance(item, bool):
        return [not item]
    if isinstance(item, int):
        nearby = [item + 1, item - 1, item + 1, item - 1, 0, -item, 2 * item]
        return [number for number in nearby if abs(number) < 2**64]
    if isinstance(item, bytes):
        return [b"\0" + item, item[:-1], item + b"\1"]
    if isinstance(item, str):
        # The names of one alternative stand on one line of the grammar.
        siblings = [
            name for line in check.GRAMMAR.splitlines() if f'"{item}"' in line for name in NAMES if name in line
        ]
        return siblings or ["", "sum", "x", "n", f"{item} ", f"{item}_"]
    if isinstance(item, dict):
        renamed = [{name: value} for key, value in item.items() for name in changes(key, rng)] if len(item) == 1 else []
        return [None, *renamed]
    if not item:
        return [[0], [[]], None]
    i, j = rng.randrange(len(item)), rng.randrange(len(item))
    swapped = list(item)
    swapped[i], swapped[j] = item[j], item[i]
    return [[], item[:i] + item[i + 1 :], item[:i] + [item[j]] + item[i:], swapped, [*item, 0]]


def mutants(content: bytes, count: int, rng: random.Random) -> Iterator[tuple[str, bytes]]:
    """Copies of a valid certificate, each with one field changed or replaced by another of its sort."""
    parts = list(check.unpack(content)[:2])
    sorts: dict[Route, list[tuple[Route, Data]]] = {}
    for route, item in fields(parts):
        # Sorts are drawn evenly, or nearly all mutants would be of coefficients.
        keys = [i for i, key in enumerate(route) if isinstance(key, str)]
        sort = (*(route[i] for i in keys[-2:]), len(route) - max(keys, default=0))
        sorts.setdefault(sort, []).append((route, item))
    groups = list(sorts.values())
    for _ in range(count):
        group = rng.choice(groups)
        route, item = rng.choice(group)
        new = rng.choice(group)[1] if len(group) > 1 and rng.random() < 0.3 else rng.choice(changes(item, rng) or [0])
        mutant = seal(*replaced(parts, route, new))
        if mutant != content:
            yield f"{'/'.join(map(str, route))} = {new!r:.80}", mutant


def first_verdict(program: str, content: bytes) -> Verdict:
    run = subprocess.run([program, "--json", "-"], input=content, capture_output=True, timeout=600)
    if run.returncode not in (VALID, INVALID, NOT_CHECKED):
        raise subprocess.SubprocessError(f"{program} ended with {run.returncode}: {run.stderr.decode()[:300]}")
    answer = json.loads(run.stdout)
    if answer["valid"] != (run.returncode == VALID):
        raise subprocess.SubprocessError(f"the exit status of {program} contradicts its answer")
    return Verdict(run.returncode, answer.get("reason", ""), answer.get("sha256"))


def compare(program: str, name: str, content: bytes, seconds: float, archived: bool = False) -> str:
    """The outcome: a common verdict, "limit" or "failed". The last two are shown."""
    try:
        first = first_verdict(program, content)
    except subprocess.SubprocessError as error:
        first = Verdict(check.UNREADABLE, str(error))
    second = check.judge(content, seconds)
    if first.status == second.status == VALID and first.sha256 == second.sha256:
        return "valid"
    if first.status == second.status == INVALID and not archived:
        return "invalid"
    limited = NOT_CHECKED in (first.status, second.status) and first.status != check.UNREADABLE
    outcome = "limit" if limited and not archived else "failed"
    print(f"{outcome}: {name}")
    for who, verdict in (("sigmacert-check", first), ("check.py", second)):
        print(f"  {who}: {VERDICTS[verdict.status]}: {verdict.sha256 or verdict.text}", flush=True)
    if outcome == "failed":
        with tempfile.NamedTemporaryFile(prefix="differs-", suffix=".cert", delete=False) as file:
            file.write(content)
        print(f"  saved as {file.name}")
    return outcome


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", help="the path of sigmacert-check")
    parser.add_argument("folders", nargs="+", type=Path, metavar="folder")
    parser.add_argument("--mutants", type=int, default=0, metavar="N", help="also try N mutants of each valid file")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--seconds", type=float, default=20, help="the time limit of check.py a file (%(default)g)")
    options = parser.parse_args()
    check.set_limits(check.DEFAULT_MEBIBYTES)
    failed = False
    for folder in options.folders:
        files: Counter[str] = Counter()
        mutated: Counter[str] = Counter()
        for path in check.certificates_in(folder):
            content = path.read_bytes()
            outcome = compare(options.program, str(path), content, options.seconds, "certificates" in path.parts)
            files[outcome] += 1
            if outcome == "valid" and options.mutants:
                for change, mutant in mutants(content, options.mutants, random.Random(f"{options.seed} {path.name}")):
                    mutated[compare(options.program, f"{path} with {change}", mutant, options.seconds)] += 1
        for what, counts in (("files", files), ("mutants", mutated))[: 2 if options.mutants else 1]:
            summary = ", ".join(f"{counts[outcome]} {outcome}" for outcome in ("valid", "invalid", "limit", "failed"))
            print(f"{folder}: {counts.total()} {what}: {summary}", flush=True)
        failed |= not files or "failed" in files + mutated
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
