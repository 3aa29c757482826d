"""Reading and fitting a long file as a whole command in a 256 MB heap, beside NumPy and SciPy."""

import json
import os
import resource

import numpy as np
from scipy.optimize import curve_fit

import harness

F_OVER_RT = 96485.33212 / (8.314462618 * 298.15)
SIZES = [1000, 100_000, 1_000_000]
REPEATS = 3
FILE = harness.TARGET / "wave.csv"


def nernst(potential, microamperes, half_wave):
    return microamperes / (1 + np.exp(-F_OVER_RT * (potential - half_wave)))


def write(points):
    """Two cycles of a wave of 1 µA with 2 % noise."""
    potential = 0.6 - 0.8 * np.abs(np.arange(points) * 4 / points % 2 - 1)
    current = 1e-6 * (nernst(potential, 1, 0.2) + np.random.default_rng(1).normal(0, 0.02, points))
    table = np.column_stack([potential, current])
    np.savetxt(FILE, table, "%.6e", ",", header="Potential/V,Current/A", comments="")


def idae():
    """The processor time of the command, with all its threads, and its result."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    heap = f"IDAE_JAVA_OPTS=-Xmx256m {os.environ.get('IDAE_JAVA_OPTS', '')}"
    text = harness.output(["env", heap, "./idae", "fit", FILE, "--format", "json"])
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, json.loads(text)


def scipy():
    """The plateau and its standard error, from a start near the answer."""
    potential, current = np.loadtxt(FILE, delimiter=",", skiprows=1, unpack=True)
    best, covariance = curve_fit(nernst, potential, 1e6 * current, [0.9, 0.19])
    return 1e-6 * best[0], 1e-6 * covariance[0, 0] ** 0.5


harness.TARGET.mkdir(exist_ok=True)
rows, previous = [], None
for points in SIZES:
    write(points)
    seconds, result = min((idae() for _ in range(REPEATS)), key=lambda run: run[0])
    peer = harness.cpu_seconds(scipy)
    plateau, stderr = scipy()
    differences = result["plateau_A"] / plateau - 1, result["plateau_A_stderr"] / stderr - 1
    further = f"{(seconds - previous[1]) / (points - previous[0]) * 1e6:.1f}" if previous else ""
    previous = points, seconds
    rows.append(
        [f"{points:,}", f"{seconds:.2f}", further, f"{peer:.2g}", f"{seconds / peer:.0f}"]
        + [f"{abs(difference):.0e}" for difference in differences]
    )
FILE.unlink()

print("\nSeconds of processor time. idae's include starting Java and judging the data; SciPy's")
print("include neither. The last two columns are relative differences between the two fits.")
harness.table(
    ["Points", "idae", "µs a further point", "SciPy", "idae over SciPy", "Plateau", "Its error"],
    rows,
)
