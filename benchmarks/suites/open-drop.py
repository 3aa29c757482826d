"""`./idae current` on a chip under a drop against the exact model, and its error against the reference table."""

import csv
import json
import os
import statistics
import time

import harness

RUNS = 9
TABLE = "models/src/test/resources/org/idae/internal/models/drop/open_drop.csv"
IDAE = harness.ROOT / "idae"
DROP = [IDAE, "current", "examples/open-drop.toml"]
COMMANDS = {
    "exact model": [IDAE, "current", "examples/microchannel.toml"],
    "open drop, 65 pairs": DROP,
    "open drop, 65 pairs, D in a ratio of 2": [*DROP, "--diffusion-ox", "325um2/s"],
    "open drop, 650 pairs": [*DROP, "--pairs", "650"],
}


def seconds(command: object) -> float:
    start = time.perf_counter()
    harness.output(command)
    return time.perf_counter() - start


def errors(row: dict[str, str]) -> list[str]:
    """The larger error of the two currents over the generator's, its estimate, and the amplification's error."""
    case = ["examples/open-drop.toml", "--pairs", row["pairs"], "--format", "json"]
    for key in ["width-a", "width-b", "gap", "length"]:
        case += [f"--{key}", row[key.replace("-", "_") + "_um"] + "um"]
    generator, collector = float(row["current_a_A"]), float(row["current_b_A"])
    if row["time_s"] == "inf":
        found = json.loads(harness.output([IDAE, "current", *case]))
        a, b = found["limiting_current_A"], found["collector_current_A"]
        gain = f"{abs(found['amplification'] * float(row['current_a_alone_A']) / generator - 1):.1e}"
    else:
        found = json.loads(harness.output([IDAE, "transient", *case, "--at", row["time_s"] + "s"]))[0]
        a, b, gain = found["current_a_A"], found["current_b_A"], ""
    error = max(abs(a - generator), abs(b - collector)) / generator
    return [f"{error:.1e}", f"{found['error_estimate']:.1e}", gain]


os.environ["IDAE_JAVA_OPTS"] = "-Xmx512m"
harness.output(DROP)
rounds = [[seconds(command) for command in COMMANDS.values()] for _ in range(RUNS)]
medians = [statistics.median(times) for times in zip(*rounds)]
print("\nThe open drop's `current` includes the figures after 10 s. The heap is 512 MB.")
harness.table(
    [f"Whole process, median of {RUNS}", "ms", "Over the exact model", "Over 65 pairs"],
    [
        [name, f"{taken * 1e3:.0f}", f"{taken / medians[0]:.1f}", f"{taken / medians[1]:.1f}"]
        for name, taken in zip(COMMANDS, medians)
    ],
)

with open(harness.ROOT / TABLE, newline="") as file:
    rows = list(csv.DictReader(file))
harness.table(
    ["Pairs", "Time (s)", "Error of the currents", "Its estimate", "Error of the amplification"],
    [[row["pairs"], row["time_s"], *errors(row)] for row in rows],
)
