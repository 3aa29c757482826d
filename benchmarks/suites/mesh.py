"""The exact model beside the paper's mesh and the refined one, on the paper's 45 cells."""

import csv

import harness

TABLE = "models/src/test/resources/org/idae/internal/models/numeric/simulated_currents.csv"
W = 10e-6
METHODS = {
    "exact model": ["interdigitated"],
    "the paper's mesh": ["numeric", "smallest-cell", "0.00025"],
    "refined, by default": ["numeric"],
    "refined to 1e-8": ["numeric", "tolerance", "1e-8"],
}

with open(harness.ROOT / TABLE, newline="") as file:
    cells = [(float(row["width_over_W"]), float(row["height_over_W"])) for row in csv.DictReader(file)]
lines = "".join(f"{width * W} {(1 - width) * W} {height * W}\n" for width, height in cells)
results = {}
for name, arguments in METHODS.items():
    # One pass of the exact model is too short for the processor clock.
    passes = 500 if name == "exact model" else 1
    words = harness.java("MeshBenchmark", *arguments, stdin=lines * passes).split()
    results[name] = [float(word) for word in words]
exact_seconds, *exact = results["exact model"]
rows = []
for name, (seconds, *values) in results.items():
    error = max(abs(value / truth - 1) for value, truth in zip(values, exact))
    shown = f"{error:.1e}" if name != "exact model" else ""
    rows.append([name, f"{seconds * 1e6:,.1f}", f"{seconds / exact_seconds:,.0f}", shown])

print("\nProcessor time of one shape factor, and its largest relative error against the exact model.")
harness.table(["Method", "Microseconds", "Over the exact model", "Error"], rows)
