"""Times a whole set against F, the time of `python -c "import cadquery"` in the same run.

    python benchmarks/whole_set.py [ASSIGNMENT] [--runs N]

Needs psutil: `pip install -e ".[test]"`. Exits 1 if a target is missed.
"""

import argparse
import compileall
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

CHECKOUT = Path(__file__).resolve().parent.parent
MOST_IN_F = 8
MOST_MEGABYTES = 2000
# Looking for the children takes CPU time from the build, so it is not done oftener.
SAMPLING_PERIOD = 0.25


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def measure(*arguments: str | Path) -> Run:
    """Wall time, and the peak of the resident memory summed over the process and its children."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([sys.executable, *arguments], cwd=CHECKOUT, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        with suppress(psutil.TimeoutExpired):
            process.wait(SAMPLING_PERIOD)
    if process.returncode:
        sys.exit(f"{' '.join(map(str, arguments))} ended with code {process.returncode}")
    return Run(time.perf_counter() - start, peak / 1e6)


def one_round(assignment: Path) -> dict[str, Run]:
    with tempfile.TemporaryDirectory() as folder:
        return {
            "import cadquery": measure("-c", "import cadquery"),
            "kulman calc": measure("-m", "generator", "calc", assignment),
            "kulman build": measure("-m", "generator", "build", assignment, "-o", folder),
        }


def main() -> int:
    parser = argparse.ArgumentParser(description="Time a whole set against the import of cadquery.")
    parser.add_argument("assignment", nargs="?", type=Path, default=CHECKOUT / "generator/hoist/demo.yaml")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    for package in ("calc", "drawing_frames", "generator", "parts"):
        compileall.compile_dir(CHECKOUT / package, quiet=1)
    measure("-c", "import cadquery")  # Fills the disk cache.
    rounds = [one_round(options.assignment.resolve()) for _ in range(options.runs)]
    seconds = {job: statistics.median(each[job].seconds for each in rounds) for job in rounds[0]}
    megabytes = {job: max(each[job].megabytes for each in rounds) for job in rounds[0]}
    in_f = {job: seconds[job] / seconds["import cadquery"] for job in seconds}

    print(f"{options.assignment.name}, median of {options.runs}", end="; ")
    print(f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}, Python {platform.python_version()}\n")
    print("| Job | Seconds | In F | Peak memory, MB |\n|---|---:|---:|---:|")
    for job in seconds:
        print(f"| `{job}` | {seconds[job]:.2f} | {in_f[job]:.2f} | {megabytes[job]:.0f} |")
    is_met = in_f["kulman build"] <= MOST_IN_F and megabytes["kulman build"] <= MOST_MEGABYTES
    print(f"\nThe target for the build, {MOST_IN_F} F and {MOST_MEGABYTES} MB, is {'met' if is_met else 'MISSED'}.")
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
