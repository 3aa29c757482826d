"""`channel-flow` against the exact model as a whole process, and against FreeFEM for 8 pairs."""

import csv
import os
import statistics
import time

import harness

RUNS = 10
TABLE = "models/src/test/resources/org/idae/internal/models/flow/flow.csv"
TABLE_ERROR = 1e-4
CELL = {
    "width": "5um",
    "gap": "5um",
    "height": "20um",
    "pairs": "8",
    "length": "2mm",
    "mean-velocity": "200um/s",
    "diffusion": "650um2/s",
    "conc-red": "1mM",
}
AMPERES = 96485.33212 * 650e-12 * 2e-3
# Elements on a band, their grading, passes of adaptation and its error: the best of those tried.
MESHES = ["12 3 0 0", "24 3.2 0 0", "25 3.2 0 0", "28 3 0 0", "20 3.5 1 0.01", "32 3.5 0 0"]


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    harness.output(command)
    return time.perf_counter() - start


def error(generator: float, collector: float) -> float:
    """The larger error of the two currents, relative to the generator's."""
    with open(harness.ROOT / TABLE, newline="") as file:
        row = next(row for row in csv.DictReader(file) if row["pairs"] == CELL["pairs"])
    a, b = float(row["current_a_A"]), float(row["current_b_A"])
    return max(abs(generator - a), abs(collector - b)) / a


def freefem(mesh: str) -> tuple[float, float, float]:
    """The seconds of meshing and solving, those of the whole process, and the error."""
    script = harness.HOME / "peers/channel_flow.edp"
    start = time.perf_counter()
    lines = harness.output(["FreeFem++", "-nw", "-v", "0", script, *mesh.split()]).splitlines()
    whole = time.perf_counter() - start
    solving, generator, collector, _ = (float(word) for word in lines[-1].split())
    return solving, whole, error(generator * AMPERES, collector * AMPERES)


os.environ["IDAE_JAVA_OPTS"] = "-Xmx512m"
current = [str(harness.ROOT / "idae"), "current"]
flowing = [*current, "examples/channel-flow.toml"]
commands = {
    "exact model": [*current, "examples/microchannel.toml"],
    "65 pairs": flowing,
    "650 pairs": [*flowing, "--pairs", "650"],
    "65 pairs, unequal D": [*flowing, "--diffusion-ox", "1.3e-5cm2/s"],
    "650 pairs, unequal D": [*flowing, "--diffusion-ox", "1.3e-5cm2/s", "--pairs", "650"],
    "8 pairs": [*current, "--model=channel-flow", *(f"--{key}={value}" for key, value in CELL.items())],
}
harness.output(flowing)
rounds = [[seconds(command) for command in commands.values()] for _ in range(RUNS)]
medians = dict(zip(commands, (statistics.median(times) for times in zip(*rounds))))
harness.table(
    [f"`./idae current` in a 512 MB heap, median of {RUNS}", "ms", "Over the exact model"],
    [[name, f"{t * 1e3:.0f}", f"{t / medians['exact model']:.1f}"] for name, t in medians.items()],
)

words = harness.java("FlowBenchmark", *(word for pair in CELL.items() for word in pair), options=["-Xmx512m"])
own, generator, collector = (float(word) for word in words.split())
own_error = error(generator, collector)
results = {"idae": (own, medians["8 pairs"], own_error)}
results |= {f"FreeFEM, mesh {mesh}": min(freefem(mesh) for _ in range(2)) for mesh in MESHES}
harness.table(
    ["8 pairs", "Solving, ms", "Over idae", "Whole process, ms", "Error"],
    [
        [name, f"{solving * 1e3:.1f}", f"{solving / own:.0f}", f"{whole * 1e3:.0f}", f"{off:.1e}"]
        for name, (solving, whole, off) in results.items()
    ],
)
enough = max(own_error, TABLE_ERROR)
peers = [solving for name, (solving, _, off) in results.items() if name != "idae" and off <= enough]
print(f"\nTo an error of {enough:.0e}, a warm idae solves {min(peers) / own:.0f} times as fast as FreeFEM.")
