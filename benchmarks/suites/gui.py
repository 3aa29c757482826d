"""The field view of the real window, recomputed and drawn for one height after another."""

import os
import statistics

import harness

TARGET_RATE = 20

classes = [harness.TARGET / "classes", (harness.TARGET / "classpath").read_text().strip()]
width, height, *times = harness.output(
    ["xvfb-run", "-a", "-s", "-screen 0 1280x720x24", harness.JAVA]
    + ["-XX:+UseSerialGC", "-XX:InlineSmallCode=500"]  # As the launcher starts it.
    + ["-cp", os.pathsep.join(map(str, classes)), "org.idae.internal.benchmarks.GuiBenchmark"]
    + [harness.TARGET / "desktop.properties"]
).split()
seconds = [float(time) for time in times]
rate = len(seconds) / sum(seconds)
median, slow = statistics.median(seconds), statistics.quantiles(seconds, n=20)[-1]

print(f"\nFrom a typed height to the picture on the screen, in {len(seconds)} frames.")
print("These are wall times, so they need two idle cores.")
harness.table(
    ["Window", "Median (ms)", "95th percentile (ms)", "Frames a second", f"Over {TARGET_RATE} a second"],
    [[f"{width} × {height}", f"{median * 1e3:.1f}", f"{slow * 1e3:.1f}", f"{rate:.0f}", f"{rate / TARGET_RATE:.1f}"]],
)
