package org.idae.internal.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Reads a geometry a line, and prints the seconds for one of them, then each shape factor. */
public final class ShapeFactorBenchmark {
  private ShapeFactorBenchmark() {}

  /** Takes {@code alone} to solve the cases one at a time, or {@code arrays} for one call. */
  public static void main(String[] arguments) throws IOException {
    Workload workload = new Workload();
    double[][] cells = Workload.readRows();
    double[] results = new double[cells.length];
    double[][] lengths = new double[4][];
    Arrays.setAll(lengths, n -> Arrays.stream(cells).mapToDouble(cell -> cell[n]).toArray());
    Runnable work =
        arguments[0].equals("arrays")
            ? () -> System.arraycopy(workload.shapeFactors(lengths), 0, results, 0, results.length)
            : () -> Arrays.setAll(results, i -> workload.solve(cells[i]).shapeFactor().toDouble());
    double seconds = Stopwatch.cpuSeconds(work);
    System.out.println(seconds / cells.length);
    System.out.println(
        Arrays.stream(results).mapToObj(Double::toString).collect(Collectors.joining("\n")));
  }
}
