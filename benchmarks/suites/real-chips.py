"""Slow kinetics and finite arrays as whole commands in a 512 MB heap: a wave beside one point, and
500 pairs beside 50."""

import time

import harness

RUNS = 3
CHIP = (
    "--model numeric --width-a 4um --width-b 6um --gap 5um --height 50um --length 2mm"
    " --diffusion 6.5e-6cm2/s --conc-red 1mM --conc-ox 0.5mM --format csv"
)
SLOW = "--rate-constant 0.01cm/s"
WAVE = "--from -0.4V --to 0.4V --points 200"
FINITE = "--lead 500um"
THICK = "--thickness 100nm"


def seconds(command, *flags):
    """The least wall time of a command, start of the JVM included."""
    words = " ".join([command, CHIP, *flags]).split()
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        harness.output(["env", "IDAE_JAVA_OPTS=-Xmx512m", harness.ROOT / "idae", *words])
        times.append(time.perf_counter() - start)
    return min(times)


def row(name, small, large):
    return [name, f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}"]


waves = []
for name, cell in {
    "endless array": "--pairs 65",
    "500 pairs of thick bands": f"--pairs 500 {FINITE} {THICK}",
}.items():
    for mode in ("bipotentiostat", "internal-counter", "two-electrode"):
        flags = cell, SLOW, f"--mode {mode}"
        point = seconds("voltammogram", *flags, "--at 0.05V")
        waves.append(row(f"{name}, {mode}", point, seconds("voltammogram", *flags, WAVE)))
print("\nSeconds of `idae voltammogram` with slow kinetics.")
harness.table(["Cell and mode", "1 point", "200 points", "Ratio"], waves)

arrays = []
for name, effects in {"flat and reversible": "", "thick and slow": f"{THICK} {SLOW}"}.items():
    times = [seconds("current", FINITE, effects, f"--pairs {pairs}") for pairs in (50, 500)]
    arrays.append(row(name, *times))
print("\nSeconds of `idae current` for a finite array.")
harness.table(["Bands", "50 pairs", "500 pairs", "Ratio"], arrays)
