"""The shape factor in double on one thread, beside the paper's formulas in Boost.Math and SciPy."""

import sys

import numpy as np

import harness
from peers import paper_mpmath, paper_scipy

TIMED = 100_000
CHECKED = 1000

random = np.random.default_rng(1)
width_a, width_b, gap = 10 ** random.uniform(-7, -4, (3, TIMED))
height = ((width_a + width_b) / 2 + gap) * 10 ** random.uniform(-2, 1, TIMED)
cells = np.column_stack([width_a, width_b, gap, height]).tolist()
lines = "".join(" ".join(map(repr, cell)) + "\n" for cell in cells)


def timed(text):
    seconds, *values = map(float, text.split())
    return seconds, values


def scipy():
    return paper_scipy.shape_factor(width_a, width_b, gap, height)


results = {
    "idae, on arrays": timed(harness.java("ShapeFactorBenchmark", "arrays", stdin=lines)),
    "idae, one at a time": timed(harness.java("ShapeFactorBenchmark", "alone", stdin=lines)),
    "Boost.Math, C++ -O3": timed(harness.native("paper_boost.cpp", stdin=lines)),
    "SciPy, vectorised": (harness.cpu_seconds(scipy) / TIMED, scipy()),
}
(ours, in_bulk), (alone, singly) = results["idae, on arrays"], results["idae, one at a time"]
if in_bulk != singly:
    sys.exit("idae gives other values on arrays than one at a time")
print(f"\n{TIMED} geometries: widths and gaps of 0.1-100 µm, H/W of 0.01-10, log-uniform.")
print("The time of idae runs through the public API from four doubles to one, and includes checking the inputs.")
harness.table(
    ["Program", "ns a geometry", "Over idae on arrays", "Over idae one at a time"],
    [[name, f"{s * 1e9:.0f}", f"{s / ours:.2f}", f"{s / alone:.2f}"] for name, (s, _) in results.items()],
)

exact = [paper_mpmath.shape_factor(*cell) for cell in cells[:CHECKED]]


def accuracy(values):
    errors = [float(abs((v - e) / e)) if np.isfinite(v) else np.inf for v, e in zip(values, exact)]
    counts = [sum(error > limit for error in errors) for limit in (1e-14, 1e-2)]
    return [f"{np.median(errors):.1e}", f"{max(errors):.1e}", *counts, errors.count(np.inf)]


print(f"\nRelative error against mpmath on the first {CHECKED}.")
harness.table(
    ["Program", "Median", "Largest", "Above 1e-14", "Above 1 %", "Of these, not finite"],
    [[name, *accuracy(values)] for name, (_, values) in results.items()],
)
