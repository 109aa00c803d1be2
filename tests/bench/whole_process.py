"""Times Sarex's programs as whole processes, beside LibreOffice Calc on the same rows. Needs an X display."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

RUNS = 7


class Cost(NamedTuple):
    seconds: float
    mebibytes: float


def measure_once(command: list[str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def measure(*commands: list[str]) -> list[Cost]:
    """The median of each command, run in turn after one round to warm up."""
    rounds = [[measure_once(command) for command in commands] for _ in range(RUNS + 1)][1:]
    return [Cost(*(statistics.median(figures) for figures in zip(*runs))) for runs in zip(*rounds)]


def write_table(path: Path, rows: int, with_formulas: bool) -> str:
    with path.open("w", encoding="utf-8") as table:
        table.write("Radio,Mode,Channel,Frequency (MHz),Tune-up (dBm),Distance (mm)")
        table.write(",Power (mW),Result,Excluded\n" if with_formulas else "\n")
        for i in range(rows):
            r = i + 2
            table.write(f"Band {i // 100 + 1},Mode {i % 100 // 10 + 1},{i % 10 + 1},{700 + i % 4000},{i % 100 / 20},5")
            formulas = f',=10^(E{r}/10),=ROUND(ROUND(G{r})/F{r}*SQRT(D{r}/1000);1),"=IF(H{r}<=3;""Yes"";""No"")"'
            table.write((formulas if with_formulas else "") + "\n")
    return str(path)


def launch_seconds(program: Path, project: str) -> float:
    """Until the window is on screen with the project in its title, and has answered a key by closing."""
    start = time.perf_counter()
    process = subprocess.Popen([program, project])
    search = ["xdotool", "search", "--onlyvisible", "--name", Path(project).stem]
    while not (window := subprocess.run(search, capture_output=True, text=True, check=False).stdout.strip()):
        if process.poll() is not None:
            sys.exit(f"{program} ended before it showed a window")
        time.sleep(0.002)
    subprocess.run(["xdotool", "windowfocus", "--sync", window, "key", "ctrl+w"], check=True)
    process.wait(timeout=10)
    return time.perf_counter() - start


def show(name: str, cost: Cost) -> None:
    print(f"{name:<44}{cost.seconds * 1000:9.0f} ms{cost.mebibytes:8.0f} MiB", flush=True)


def show_growth(name: str, small: list[str], large: list[str]) -> None:
    before, after = measure(small, large)
    show(f"{name}, 10,000 channels", before)
    show(f"{name}, 100,000 channels", after)


def main(programs: Path, folder: Path) -> None:
    os.environ.update(XDG_CONFIG_HOME=str(folder), XDG_DATA_HOME=str(folder))
    cli = str(programs / "sarex-cli")
    tables = {rows: write_table(folder / f"rows{rows}.csv", rows, False) for rows in (50, 10_000, 100_000)}
    for rows in (50, 10_000):
        sheet = write_table(folder / f"calc{rows}.csv", rows, True)
        ours, calc = measure(
            [cli, "export", tables[rows], "-o", str(folder / "letter.pdf")],
            ["soffice", "--headless", "--convert-to", "pdf", "--outdir", str(folder), sheet],
        )
        show(f"Table to PDF, {rows:,} channels: Sarex", ours)
        show(f"Table to PDF, {rows:,} channels: Calc", calc)
        print(f"  {calc.seconds / ours.seconds:.1f} times as fast, in {ours.mebibytes / calc.mebibytes:.0%} of the memory")

    projects = {rows: str(folder / f"project{rows}.sarex") for rows in tables}
    for rows, table in tables.items():
        subprocess.run([cli, "export", table, "-o", projects[rows]], check=True)
    launch = statistics.median(launch_seconds(programs / "sarex", projects[50]) for _ in range(RUNS))
    print(f"{'Launch with 50 channels, a key, and exit':<44}{launch * 1000:9.0f} ms")
    sizes = (10_000, 100_000)
    show_growth("Check a table", *([cli, "check", tables[rows]] for rows in sizes))
    show_growth("Open and save", *([cli, "export", projects[rows], "-o", str(folder / "copy.sarex")] for rows in sizes))
    bench = str(programs / "sarex_bench")
    for rows in sizes:
        cost = measure_once([bench, f"--benchmark_filter=^paste/{rows}/"])
        print(f"{f'Paste and undo in the window, {rows:,} channels':<56}{cost.mebibytes:8.0f} MiB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]).resolve(), Path(scratch))
