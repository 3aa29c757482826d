package org.idae.internal.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Reads a geometry a line, and prints the seconds for one of them, then each shape factor. */
public final class ShapeFactorBenchmark {
  private ShapeFactorBenchmark() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException {
    Workload workload = new Workload();
    double[][] cells = Workload.readRows();
    double[] results = new double[cells.length];
    double seconds =
        Stopwatch.cpuSeconds(
            () -> Arrays.setAll(results, i -> workload.solve(cells[i]).shapeFactor().toDouble()));
    System.out.println(seconds / cells.length);
    System.out.println(
        Arrays.stream(results).mapToObj(Double::toString).collect(Collectors.joining("\n")));
  }
}
