"""The shape factor on the backend mpfr, beside the paper's formulas in mpmath and in Arb."""

import random
import sys
from statistics import median_low

from mpmath import ellipk, exp, isfinite, jtheta, libmp, log10, mpf, mpmathify, nan, pi, workdps

import harness
from peers import paper_mpmath

GEOMETRIES = 100
GUARD = 10

if libmp.BACKEND != "gmpy":
    sys.exit("many-digits needs the Python package gmpy2; see benchmarks/README.md")


def geometry(generator):
    width_a, width_b, gap = (10 ** generator.uniform(-7, -4) for _ in range(3))
    height = ((width_a + width_b) / 2 + gap) * 10 ** generator.uniform(-2, 1)
    return [f"{length:.6g}" for length in (width_a, width_b, gap, height)]


def paper(width_a, width_b, gap, height):
    """At mpmath's current precision. As a quotient of thetas, cd is faster than by ellipfun."""
    pitch = width_a + width_b + 2 * gap
    q = exp(-4 * pi * height / pitch)
    scale = jtheta(3, 0, q) / jtheta(2, 0, q)

    def cd(band):
        angle = pi * band / pitch
        return scale * jtheta(2, angle, q) / jtheta(3, angle, q)

    alpha, beta = -cd(width_a), cd(width_b)
    denominator = (1 - alpha) * (1 + beta)
    m, m1 = 2 * (beta - alpha) / denominator, (1 + alpha) * (1 - beta) / denominator
    try:
        return 2 * ellipk(m1) / ellipk(m)
    except ZeroDivisionError:
        return nan


def in_mpmath(digits):
    with workdps(digits):
        numbers = [[mpf(length) for length in cell] for cell in cells]

        def work():
            return [paper(*cell) for cell in numbers]

        return harness.cpu_seconds(work) / len(cells), work()


def timed(text):
    seconds, *values = text.split()
    return float(seconds), values


def right_digits(value, exact):
    error = abs(mpmathify(value) / exact - 1)
    return int(max(0, -log10(error))) if isfinite(error) else 0


generator = random.Random(1)
cells = [tuple(geometry(generator)) for _ in range(GEOMETRIES)]
lines = "".join(" ".join(cell) + "\n" for cell in cells)
print(f"\n{GEOMETRIES} geometries: widths and gaps of 0.1-100 µm, H/W of 0.01-10, log-uniform.")
print(f"idae solves each once through the public API, with {GUARD} guard digits; the peers have none.")
print("Right digits are counted against mpmath with digits to spare.")

for digits in (50, 1000):
    results = {
        "idae, public API": timed(harness.java("ManyDigitsBenchmark", digits, GUARD, stdin=lines)),
        "mpmath with gmpy2": in_mpmath(digits),
        "Arb, C++ -O3": timed(
            harness.native("paper_arb.cpp", digits, stdin=lines, libraries=["flint-arb", "flint"])
        ),
    }
    right = {name: [] for name in results}
    for i, cell in enumerate(cells):
        with workdps(digits + paper_mpmath.digits(*map(float, cell))):
            exact = paper(*map(mpf, cell))
            for name, (_, values) in results.items():
                right[name].append(right_digits(values[i], exact))
    ours = results["idae, public API"][0]
    harness.table(
        [f"{digits} digits", "µs a geometry", "Time over idae's", "Right digits, median", "Fewest"],
        [
            [name, f"{s * 1e6:.0f}", f"{s / ours:.2f}", median_low(right[name]), min(right[name])]
            for name, (s, _) in results.items()
        ],
    )
