"""A step and a scan beside FreeFEM at the same accuracy, and a scan as a whole command."""

import csv
import itertools
import statistics
import time

import harness

TABLES = harness.ROOT / "models/src/test/resources/org/idae/internal/models/time"
# N L F D c of the tables, in amperes.
UNIT = 50 * 2e-3 * 96485.33212 * 650e-12
# The tables themselves are good to this, so nothing can be shown to be better.
FLOOR = 1e-4
FINENESS = [0.1, 0.05, 0.03, 0.02, 0.01, 0.005, 0.003, 0.002, 0.001]
Currents = list[tuple[float, float]]


def reference(table: str, wanted: dict[str, str]) -> Currents:
    with open(TABLES / table, newline="") as file:
        rows = [row for row in csv.DictReader(file) if wanted.items() <= row.items()]
    return [(float(row["current_a_A"]), float(row["current_b_A"])) for row in rows]


def measured(text: str, unit: float, truth: Currents, each: bool) -> tuple[float, float]:
    """The seconds that a program prints last, and the largest error of the currents before."""
    *lines, seconds = text.strip().splitlines()
    largest = max(abs(a) for a, _ in truth)
    errors = [
        abs(float(word) * unit - right) / (pair[0] if each else largest)
        for line, pair in zip(lines, truth, strict=True)
        for word, right in zip(line.split(), pair)
    ]
    return float(seconds), max(errors)


def compare(name: str, cell: str, truth: Currents, steps: list[int], allowed: float) -> list[list[str]]:
    """Rows for the cheapest settings of FreeFEM that are within the allowed error, and as good as idae."""
    each = name == "step"
    own, error = measured(harness.java("TimeBenchmark", name), 1, truth, each)
    goals = [allowed, max(error, FLOOR)]
    best: dict[float, tuple[float, float]] = {}
    for fineness, count in itertools.product(FINENESS, steps):
        script = ["FreeFem++", "-nw", "-v", "0", harness.HOME / "peers/time.edp"]
        result = measured(harness.output(script, f"{cell} {fineness} {count}\n"), UNIT, truth, each)
        for goal in goals:
            if result[1] <= goal:
                best[goal] = min(best.get(goal, result), result)
        if len(best) == len(goals):
            break
    return [
        [name, f"{own * 1e3:.2f}", f"{error:.1e}", f"{seconds * 1e3:.0f}", f"{peer:.1e}", f"{seconds / own:.0f}"]
        for seconds, peer in best.values()
    ]


def wall(*words: str) -> float:
    start = time.perf_counter()
    harness.output(["env", "IDAE_JAVA_OPTS=-Xmx64m", harness.ROOT / "idae", *words])
    return time.perf_counter() - start


step = reference("step.csv", {"width_a_um": "5", "height_um": "10"})
scan = reference("scan.csv", {"width_a_um": "10", "scan_rate_V_per_s": "2"})
print("\nProcessor time, from the geometry to the currents. FreeFEM has the cheapest settings found for each error.")
harness.table(
    ["Work", "idae, ms", "Its error", "FreeFEM, ms", "Its error", "FreeFEM over idae"],
    compare("step", "5 5 10 650 0", step, [5, 6, 7], 2e-3)
    # A roof that is seven diffusion lengths up stands for the open cell.
    + compare("scan", "10 5 150 650 2", scan, [10, 20, 40, 80], 3e-3),
)

CHIP = "examples/microchannel.toml"
SCAN = ["voltammogram", CHIP, "--scan-rate", "50mV/s", "--format", "csv", "--output", "/dev/null", "--points"]
wall("current", CHIP)
pairs = [(wall("current", CHIP), wall(*SCAN, "1001")) for _ in range(11)]
current, scanned = (statistics.median(times) for times in zip(*pairs))
few, many = (min(wall(*SCAN, "101", "--cycles", cycles) for _ in range(2)) for cycles in ("1000", "10000"))
print("\nWhole commands in a 64 MB heap.")
harness.table(
    ["Work", "Seconds", "Against", "Seconds", "Ratio"],
    [
        ["A scan of 2,001 points", f"{scanned:.2f}", "`current`", f"{current:.2f}", f"{scanned / current:.2f}"],
        ["10,000 cycles", f"{many:.2f}", "1,000 cycles", f"{few:.2f}", f"{many / few:.1f}"],
    ],
)
