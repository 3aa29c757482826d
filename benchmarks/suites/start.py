"""A warm `idae current` as a whole process, from the checkout and from the zip, against a Java hello-world."""

import os
import statistics
import tempfile
import time
from pathlib import Path

import harness

RUNS = 30


def seconds(command):
    start = time.perf_counter()
    harness.output(command)
    return time.perf_counter() - start


with tempfile.TemporaryDirectory() as folder:
    os.environ["XDG_CACHE_HOME"] = folder
    harness.output(["unzip", "-q", max((harness.ROOT / "distribution/target").glob("idae-*.zip")), "-d", folder])
    arguments = ["current", "examples/microchannel.toml"]
    hello = [harness.JAVA, "-cp", harness.TARGET / "classes", "org.idae.internal.benchmarks.Hello"]
    commands = {
        "Java hello-world": hello,
        "`idae current`, from the checkout": [harness.ROOT / "idae", *arguments],
        "`idae current`, from the zip": [next(Path(folder).glob("idae-*/idae")), *arguments],
    }
    first = [seconds(command) for command in commands.values()]
    rounds = [[seconds(command) for command in commands.values()] for _ in range(RUNS)]
    del os.environ["XDG_CACHE_HOME"]

medians = [statistics.median(times) for times in zip(*rounds)]
harness.table(
    [f"Whole process, median of {RUNS}", "ms", "Over hello-world"],
    [[name, f"{s * 1e3:.0f}", f"{s / medians[0]:.1f}"] for name, s in zip(commands, medians)],
)
print(f"\nThe first run from the zip, which writes its archive of classes, took {first[-1]:.1f} s.")
