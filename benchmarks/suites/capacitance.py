"""One capacitance of flat bands in a stack of layers, beside FreeFEM at an error of 1e-4."""

import csv
import itertools
import math

import harness

TABLE = "models/src/test/resources/org/idae/internal/models/interdigitated/capacitance.csv"
SCALE = 8.8541878188e-12 * 50 * 2e-3
TARGET = 1e-4
# This many band spacings from the floor, cutting the field off changes the capacitance by 1e-5.
FAR = 1.8
# Points a segment of the first mesh, the error asked of its adaptation, and the most passes.
SETTINGS = [(points, 0.0, 0) for points in (20, 30)]
SETTINGS += [(points, error, 4) for points, error in itertools.product((6, 14), (1.2e-2, 5e-3))]


def layers(row: dict[str, str], width: float) -> list[object]:
    """The bottom of the stack, and then the top and the permittivity of each layer."""
    def size(name: str) -> float:
        return float(row[f"{name}_um"] or 0)

    oxide = size("oxide_thickness")
    tops = [
        (-oxide - size("substrate_thickness"), "1"),
        (-oxide, row["substrate_permittivity"]),
        (0, row["oxide_permittivity"]),
        (size("film_thickness"), row["film_permittivity"]),
        (size("height"), row["permittivity"]),
        (math.inf, row["roof_permittivity"]),
    ]
    level = -FAR * width
    found: list[object] = []
    for top, permittivity in tops:
        if min(top, FAR * width) > level:
            level = min(top, FAR * width)
            found += [level, permittivity]
    return [len(found) // 2, -FAR * width, *found]


def freefem(row: dict[str, str]) -> tuple[float, float]:
    """The seconds and the error of the cheapest setting that meets the target."""
    a, gap, b = float(row["width_a_um"]) / 2, float(row["gap_um"]), float(row["width_b_um"]) / 2
    met = []
    for setting in SETTINGS:
        words = " ".join(map(str, [a, gap, b, *setting, *layers(row, a + gap + b)]))
        script = harness.HOME / "peers/capacitance.edp"
        text = harness.output(["FreeFem++", "-nw", "-v", "0", script], words + "\n")
        for line in text.splitlines():
            if line.startswith("result"):
                seconds, value = map(float, line.split()[1:])
                error = abs(value * SCALE / float(row["capacitance_F"]) - 1)
                if error <= TARGET:
                    met.append((seconds, error))
    return min(met)


def described(row: dict[str, str]) -> str:
    """The row as keys and values of a case."""
    given = {name: text for name, text in row.items() if text and name != "capacitance_F"}
    return " ".join(
        f"{name.removesuffix('_um').replace('_', '-')} "
        f"{text}{'um' if name.endswith('_um') and text != 'inf' else ''}"
        for name, text in given.items()
    )


with open(harness.ROOT / TABLE, newline="") as file:
    stacks = list(csv.DictReader(file))
cases = "".join(f"pairs 50 length 2mm {described(row)}\n" for row in stacks)
ours = harness.java("CapacitanceBenchmark", stdin=cases).splitlines()
rows = []
for number, (row, line) in enumerate(zip(stacks, ours), 1):
    seconds, farads = map(float, line.split())
    error = abs(farads / float(row["capacitance_F"]) - 1)
    peer, peer_error = freefem(row)
    rows.append(
        [f"{number}", f"{seconds * 1e6:,.0f}", f"{error:.0e}"]
        + [f"{peer * 1e3:,.0f}", f"{peer_error:.0e}", f"{peer / seconds:,.0f}"]
    )

print("\nProcessor time of one capacitance for each stack of the reference table, from its values.")
print("FreeFEM has quadratic elements, on the cheapest graded or adapted mesh that meets 1e-4.")
print("Neither time includes starting the program. The table itself is rounded to 1e-6.")
harness.table(["Stack", "idae, µs", "Error", "FreeFEM, ms", "Error", "Time over idae's"], rows)
