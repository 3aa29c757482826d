"""`idae field` streaming grids of 1 to 100 million points as CSV in a 256 MB heap."""

import os
import subprocess
import sys
import time

import harness

CELL = "--width 5um --gap 5um --height 10um --format csv".split()


def stream(columns, rows):
    """The seconds that the whole command takes. It must write a line for every point."""
    command = [harness.ROOT / "idae", "field", *CELL, "--grid", f"{columns}x{rows}"]
    environment = {**os.environ, "IDAE_JAVA_OPTS": "-Xmx256m"}
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as idae:
        lines = sum(chunk.count(b"\n") for chunk in iter(lambda: idae.stdout.read(1 << 20), b""))
    if idae.returncode != 0 or lines != columns * rows + 1:
        sys.exit(f"{columns}x{rows} gave {lines} lines and status {idae.returncode}")
    return time.perf_counter() - start


stream(2, 2)  # The launcher builds idae first if it must.
times = {size: stream(*size) for size in [(1000, 1000), (10_000, 1000), (10_000, 10_000)]}
first = times[1000, 1000] / 1e6
print("\nSeconds of `idae field`, piped to a reader that counts the lines.")
harness.table(
    ["Grid", "Seconds", "Time a point, against the first"],
    [[f"{x} × {z}", f"{t:.1f}", f"{t / (x * z) / first:.2f}"] for (x, z), t in times.items()],
)
