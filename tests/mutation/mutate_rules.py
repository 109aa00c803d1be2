"""Changes each comparison and constant of the rules in turn, in a scratch copy, and lists those no test notices.

Arguments are parts of paths, such as fcc_d04, and limit it to those files.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
OTHER_COMPARISONS = {"<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"], "==": ["!="], "!=": ["=="]}
COMPARISON = re.compile(r"(?<= )(<=|>=|==|!=|<|>)(?=\s)")
CONSTANT = re.compile(r"(?<![\w.'])\d[\d']*(\.\d+)?")
TEXT = re.compile(r'"[^"]*"')
# Words are tested elsewhere, and reference cases are tests themselves.
NOT_ARITHMETIC = re.compile(r"(wording|formulas|reference_cases)\.cpp$")


class Mutant(NamedTuple):
    line: int
    start: int
    end: int
    replacement: str


def other_constants(literal: str) -> list[str]:
    """One unit up and one down in the last digit."""
    decimals = len(literal.partition(".")[2])
    value = float(literal.replace("'", ""))
    return [f"{other:.{decimals}f}" for other in (value + 10**-decimals, value - 10**-decimals) if other >= 0]


def mutants_of(lines: list[str]) -> Iterator[Mutant]:
    for number, line in enumerate(lines):
        code = "" if line.startswith("#") else TEXT.sub(lambda text: " " * len(text[0]), line).partition("//")[0]
        for match in COMPARISON.finditer(code):
            yield from (Mutant(number, *match.span(), other) for other in OTHER_COMPARISONS[match.group()])
        for match in CONSTANT.finditer(code):
            yield from (Mutant(number, *match.span(), other) for other in other_constants(match.group()))


def arithmetic_files(root: Path, only: list[str]) -> list[Path]:
    files = [*root.glob("core/rules/*.cpp"), *root.glob("core/regulations/*/*.cpp"),
             *root.glob("core/regulations/*/constants.h"), root / "core/assessment/turns.cpp"]
    wanted = [file for file in files if not only or any(part in file.as_posix() for part in only)]
    return sorted(file for file in wanted if not NOT_ARITHMETIC.search(file.name))


def succeeds(command: list[str], folder: Path) -> bool:
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, timeout=600, check=False).returncode == 0
    except subprocess.TimeoutExpired:
        return False


def main(copy: Path, only: list[str]) -> None:
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build", ".git"))
    options = ["-DSAREX_WINDOW=OFF", "-DCMAKE_CXX_FLAGS_DEBUG=-w"]
    build = ["cmake", "--build", "build/debug", "--target", "engine_tests"]
    test = ["build/debug/bin/engine_tests", "--gtest_fail_fast"]
    if not all(succeeds(step, copy) for step in (["cmake", "--preset", "debug", *options], build, test)):
        sys.exit("The tests fail before anything is changed.")
    counts = {"noticed": 0, "survived": 0, "did not compile": 0}
    for source in arithmetic_files(copy, only):
        original = source.read_text(encoding="utf-8")
        lines = original.splitlines(keepends=True)
        for number, start, end, replacement in mutants_of(lines):
            changed = lines[number][:start] + replacement + lines[number][end:]
            source.write_text("".join([*lines[:number], changed, *lines[number + 1 :]]), encoding="utf-8")
            outcome = "did not compile" if not succeeds(build, copy) else "survived" if succeeds(test, copy) else "noticed"
            counts[outcome] += 1
            if outcome == "survived":
                print(f"{source.relative_to(copy)}:{number + 1}:{start + 1}: {changed.strip()}", flush=True)
        source.write_text(original, encoding="utf-8")
    print(counts)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch) / "sarex", sys.argv[1:])
