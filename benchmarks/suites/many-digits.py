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


def all_right_digits(values, digits):
    """Against mpmath with digits to spare."""
    counts = []
    for cell, value in zip(cells, values):
        with workdps(digits + paper_mpmath.digits(*map(float, cell))):
            counts.append(right_digits(value, paper(*map(mpf, cell))))
    return counts


def in_arb(digits, right):
    stdin = "".join(" ".join(cell) + f" {count}\n" for cell, count in zip(cells, right))
    return timed(harness.native("paper_arb.cpp", digits, stdin=stdin, libraries=["flint-arb", "flint"]))


generator = random.Random(1)
cells = [tuple(geometry(generator)) for _ in range(GEOMETRIES)]
lines = "".join(" ".join(cell) + "\n" for cell in cells)
print(f"\n{GEOMETRIES} geometries: widths and gaps of 0.1-100 µm, H/W of 0.01-10, log-uniform.")
print(f"idae solves each once through the public API, with {GUARD} guard digits.")
print("The peers have none, but for the last row: there each geometry has the least precision")
print("at which Arb gives it as many right digits as idae does. Finding that precision is not timed.")
print("Right digits are counted against mpmath with digits to spare.")

for digits in (50, 1000):
    idae = timed(harness.java("ManyDigitsBenchmark", digits, GUARD, stdin=lines))
    results = {
        "idae, public API": idae,
        "mpmath with gmpy2": in_mpmath(digits),
        "Arb, C++ -O3": in_arb(digits, [0] * len(cells)),
        "Arb, same right digits": in_arb(digits, all_right_digits(idae[1], digits)),
    }
    right = {name: all_right_digits(values, digits) for name, (_, values) in results.items()}
    ours = results["idae, public API"][0]
    harness.table(
        [f"{digits} digits", "µs a geometry", "Time over idae's", "Right digits, median", "Fewest"],
        [
            [name, f"{s * 1e6:.0f}", f"{s / ours:.2f}", median_low(right[name]), min(right[name])]
            for name, (s, _) in results.items()
        ],
    )
