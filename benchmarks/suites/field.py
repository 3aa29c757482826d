"""A 1000 × 1000 field in double on one and two threads, beside the paper's formulas in SciPy."""

import numpy as np

import harness
from peers import paper_mpmath, paper_scipy

SIDE = 1000
CELLS = {
    "5, 5, 5, 10": (5e-6, 5e-6, 5e-6, 10e-6),
    "4, 10, 3, 2": (4e-6, 10e-6, 3e-6, 2e-6),
}
# Where the results are compared with mpmath: both axes, from beside one wall to beside the other.
SAMPLES = list(range(0, SIDE, 111))

speed, accuracy = [], []
for name, cell in CELLS.items():
    centres = (np.arange(SIDE) + 0.5) / SIDE
    x, z = centres * ((cell[0] + cell[1]) / 2 + cell[2]), centres * cell[3]
    lines = "".join(" ".join(map(repr, row)) + "\n" for row in (cell, x.tolist(), z.tolist()))
    file = harness.TARGET / "field.bin"
    one, two, identical = harness.java("FieldBenchmark", file, stdin=lines).split()
    one, two = float(one), float(two)
    peer = harness.cpu_seconds(lambda: paper_scipy.field(*cell, x, z))
    times = [f"{seconds / SIDE**2 * 1e9:.1f}" for seconds in (peer, one, two)]
    speed.append([name, *times, f"{peer / one:.1f}", f"{one / two:.2f}", identical])

    exact = np.array([[float(paper_mpmath.xi(cell, x[i], z[j])) for i in SAMPLES] for j in SAMPLES])
    grids = np.fromfile(file, ">f8").reshape(SIDE, SIDE), paper_scipy.field(*cell, x, z)
    errors = [np.abs(grid[np.ix_(SAMPLES, SAMPLES)] - exact).max() for grid in grids]
    accuracy.append([name, *(f"{error:.1e}" for error in errors)])

CELL = "Widths, gap, height (µm)"
print("\nNanoseconds a point. The times of idae are wall times, so they need two idle cores.")
harness.table(
    [CELL, "SciPy", "idae", "idae, 2 threads", "SciPy over idae", "1 over 2 threads", "Identical"],
    speed,
)
print(f"\nLargest absolute error of ξ against mpmath at {len(SAMPLES) ** 2} points.")
harness.table([CELL, "idae", "SciPy"], accuracy)
