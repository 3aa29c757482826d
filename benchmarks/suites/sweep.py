"""A sweep of 2 and 20 million geometries to CSV, as a whole process, beside SciPy with savetxt."""

import itertools
import os
import sys
import time

import numpy as np

import harness

WIDTHS, GAPS, HEIGHTS = 200, 100, 100
CASES = WIDTHS * GAPS * HEIGHTS
OURS, THEIRS = harness.TARGET / "sweep-idae.csv", harness.TARGET / "sweep-scipy.csv"
os.environ["IDAE_JAVA_OPTS"] = "-Xmx128m"
os.environ["PYTHONPATH"] = str(harness.HOME)


def seconds(command, file, cases, runs):
    """The least wall time of a process that must write a header and so many rows."""
    times = []
    for _ in range(runs):
        file.unlink(missing_ok=True)
        start = time.perf_counter()
        harness.output(command)
        times.append(time.perf_counter() - start)
    with open(file, "rb") as rows:
        if sum(1 for _ in rows) != cases + 1:
            sys.exit(f"{file} does not have {cases} rows")
    return min(times)


def idae(widths, runs):
    ranges = f"width=0.1um:100um:{widths}", f"gap=0.1um:100um:{GAPS}", f"height=1um:100um:{HEIGHTS}"
    flags = [word for text in ranges for word in ("--vary", f"{text}:log")]
    command = ["./idae", "sweep", *flags, "--output", OURS]
    return seconds(command, OURS, widths * GAPS * HEIGHTS, runs)


def sample(file):
    """The header, and every 997th row."""
    with open(file) as rows:
        return next(rows), np.loadtxt(itertools.islice(rows, 0, None, 997), delimiter=",")


harness.output(["./idae", "--version"])  # The launcher builds on first use.
try:
    script = [sys.executable, "-m", "peers.sweep_scipy", WIDTHS, GAPS, HEIGHTS, THEIRS]
    peer = seconds(script, THEIRS, CASES, 2)
    small = idae(WIDTHS, 3)
    (header, ours), (their_header, theirs) = sample(OURS), sample(THEIRS)
    if header != their_header or not np.nanmedian(np.abs(theirs / ours - 1), axis=0).max() < 1e-9:
        sys.exit("idae and SciPy wrote different tables")
    large = idae(10 * WIDTHS, 2)
finally:
    OURS.unlink(missing_ok=True)
    THEIRS.unlink(missing_ok=True)

print("\nWall seconds of the whole process; idae has a heap of 128 MB and uses every core.")
harness.table(
    ["Program", "Geometries", "Seconds", "Over idae's 2 million"],
    [
        ["idae", "2 million", f"{small:.2f}", "1"],
        ["SciPy, numpy.savetxt", "2 million", f"{peer:.2f}", f"{peer / small:.1f}"],
        ["idae", "20 million", f"{large:.2f}", f"{large / small:.1f}"],
    ],
)
