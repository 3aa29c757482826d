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

speed, threads, accuracy = [], [], []
for name, cell in CELLS.items():
    centres = (np.arange(SIDE) + 0.5) / SIDE
    x, z = centres * ((cell[0] + cell[1]) / 2 + cell[2]), centres * cell[3]
    lines = "".join(" ".join(map(repr, row)) + "\n" for row in (cell, x.tolist(), z.tolist()))
    file = harness.TARGET / "field.bin"
    *seconds, identical = harness.java("FieldBenchmark", file, stdin=lines).split()
    ours, one, two = (float(time) / SIDE**2 * 1e9 for time in seconds)
    peer = harness.cpu_seconds(lambda: paper_scipy.field(*cell, x, z)) / SIDE**2 * 1e9
    speed.append([name, f"{ours:.1f}", f"{peer:.0f}", f"{peer / ours:.1f}"])
    threads.append([name, f"{one:.1f}", f"{two:.1f}", f"{one / two:.2f}", identical])

    exact = np.array([[float(paper_mpmath.xi(cell, x[i], z[j])) for i in SAMPLES] for j in SAMPLES])
    grids = np.fromfile(file, ">f8").reshape(SIDE, SIDE), paper_scipy.field(*cell, x, z)
    errors = [np.abs(grid[np.ix_(SAMPLES, SAMPLES)] - exact).max() for grid in grids]
    accuracy.append([name, *(f"{error:.1e}" for error in errors)])

CELL = "Widths, gap, height (µm)"
print("\nNanoseconds of processor time a point, on one thread.")
harness.table([CELL, "idae", "SciPy", "SciPy over idae"], speed)
print("\nNanoseconds of wall time a point, with the rows shared out. This needs two idle cores.")
harness.table([CELL, "One thread", "Two threads", "One over two", "Identical"], threads)
print(f"\nLargest absolute error of ξ against mpmath at {len(SAMPLES) ** 2} points.")
harness.table([CELL, "idae", "SciPy"], accuracy)
