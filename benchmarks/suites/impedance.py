"""A spectrum of 100 frequencies beside FreeFEM at 0.2 %, and as a whole command."""

import csv
import statistics
import time

import harness

TABLE = harness.ROOT / "models/src/test/resources/org/idae/internal/models/impedance/impedance.csv"
ALLOWED = 2e-3
FINENESS = [0.2, 0.1, 0.07, 0.05, 0.03, 0.02, 0.01, 0.005, 0.003, 0.002, 0.001]
PER_DECADE = 12
RUNS = 11
# The gap in µm, the conductivity in S/m, and whether there is a couple.
SPECTRA = {"double layer": ("10", "0.0147", "0"), "with a redox couple": ("5", "1.29", "1")}
COUPLE = "--conc-ox 1mM --conc-red 1mM --diffusion-ox 720um2/s --diffusion-red 650um2/s"


def reference(gap: str, conductivity: str) -> list[complex]:
    wanted = {"width_a_um": "10", "gap_um": gap, "conductivity_S_per_m": conductivity}
    wanted["rate_constant_um_per_s"] = ""
    with open(TABLE, newline="") as file:
        rows = [row for row in csv.DictReader(file) if wanted.items() <= row.items()]
    return [complex(float(row["z_real_ohm"]), float(row["z_imag_ohm"])) for row in rows]


def measured(text: str, truth: list[complex]) -> tuple[float, float]:
    """The seconds that a program prints last, and its largest error at the table's frequencies."""
    *lines, seconds = text.strip().splitlines()
    values = [complex(*map(float, line.split())) for line in lines[::PER_DECADE]]
    return float(seconds), max(abs(z / right - 1) for z, right in zip(values, truth, strict=True))


def peer(cell: tuple[str, str, str], truth: list[complex]) -> tuple[float, float]:
    """FreeFEM on the coarsest mesh that is within the allowed error."""
    script = ["FreeFem++", "-nw", "-v", "0", harness.HOME / "peers/impedance.edp"]
    runs = (harness.output(script, f"10 {' '.join(cell)} {fineness}\n") for fineness in FINENESS)
    return next(run for run in (measured(text, truth) for text in runs) if run[1] <= ALLOWED)


def wall(words: str) -> float:
    start = time.perf_counter()
    harness.output([harness.ROOT / "idae", *words.split()])
    return time.perf_counter() - start


rows = []
for name, cell in SPECTRA.items():
    truth = reference(*cell[:2])
    own, error = measured(harness.java("ImpedanceBenchmark", *cell), truth)
    seconds, its = peer(cell, truth)
    ratio = f"{seconds / own:.0f}"
    rows.append([name, f"{own * 1e3:.2f}", f"{error:.1e}", f"{seconds * 1e3:.0f}", f"{its:.1e}", ratio])
print("\nProcessor time, from the geometry to 100 impedances. Errors are relative to |Z|.")
harness.table(["Spectrum", "idae, ms", "Its error", "FreeFEM, ms", "Its error", "FreeFEM over idae"], rows)

CURRENT = "current examples/microchannel.toml"
SPECTRUM = "impedance examples/conductivity.toml --points 100"
wall(CURRENT)
rows = []
for name, words in zip(SPECTRA, [SPECTRUM, f"{SPECTRUM} --conductivity 1.29S/m {COUPLE}"]):
    pairs = [(wall(CURRENT), wall(words)) for _ in range(RUNS)]
    current, spectrum = (statistics.median(times) for times in zip(*pairs))
    rows.append([name, f"{spectrum:.2f}", f"{current:.2f}", f"{spectrum / current:.2f}"])
print(f"\nWhole commands, median of {RUNS}.")
harness.table(["100 frequencies", "Seconds", "`current`", "Ratio"], rows)
