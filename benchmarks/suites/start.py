"""A warm `./idae current` as a whole process, against a Java hello-world."""

import statistics
import time

import harness

RUNS = 30


def seconds(command):
    start = time.perf_counter()
    harness.output(command)
    return time.perf_counter() - start


hello = [harness.JAVA, "-cp", harness.TARGET / "classes", "org.idae.internal.benchmarks.Hello"]
current = [harness.ROOT / "idae", "current", "examples/microchannel.toml"]
harness.output(current)
pairs = [(seconds(hello), seconds(current)) for _ in range(RUNS)]
base, idae = (statistics.median(times) for times in zip(*pairs))
harness.table(
    [f"Whole process, median of {RUNS}", "ms", "Over hello-world"],
    [
        ["Java hello-world", f"{base * 1e3:.0f}", "1"],
        ["`./idae current examples/microchannel.toml`", f"{idae * 1e3:.0f}", f"{idae / base:.1f}"],
    ],
)
