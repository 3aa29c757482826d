package org.idae.internal.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.idae.api.model.ConcentrationField;

/**
 * Reads three lines: a geometry, the x and the z of a grid. It prints the processor seconds on one
 * thread, the wall seconds on one and on two, and whether the two results are identical.
 */
public final class FieldBenchmark {
  private static final int BLOCK = 50;
  private static final int TURNS = 3;

  private FieldBenchmark() {}

  /** Takes the file to which it writes the grid, as big-endian doubles. */
  public static void main(String[] arguments) throws IOException {
    double[][] input = Workload.readRows();
    ConcentrationField field = new Workload().solve(input[0]).field().orElseThrow();
    double[] x = input[1];
    double[] z = input[2];
    double[][] alone = new double[z.length][];
    double[][] shared = new double[z.length][];
    Runnable whole = () -> fill(alone, field, x, z, 0, z.length);
    double processor = Stopwatch.cpuSeconds(whole);
    Runnable both =
        () -> {
          // Blocks are taken in turn, as the field command does, so a slower core takes fewer.
          AtomicInteger next = new AtomicInteger();
          Runnable worker =
              () -> {
                for (int from; (from = next.getAndAdd(BLOCK)) < z.length; ) {
                  fill(shared, field, x, z, from, Math.min(z.length, from + BLOCK));
                }
              };
          CompletableFuture<Void> other = CompletableFuture.runAsync(worker);
          worker.run();
          other.join();
        };
    // Taking turns gives both the same share of a machine whose speed drifts.
    double one = Double.POSITIVE_INFINITY;
    double two = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < TURNS; turn++) {
      one = Math.min(one, Stopwatch.wallSeconds(whole));
      two = Math.min(two, Stopwatch.wallSeconds(both));
    }
    String identical = Arrays.deepEquals(alone, shared) ? "yes" : "no";
    System.out.println(processor + " " + one + " " + two + " " + identical);
    write(alone, Path.of(arguments[0]));
  }

  private static void fill(
      double[][] rows, ConcentrationField field, double[] x, double[] z, int from, int to) {
    System.arraycopy(field.grid(x, Arrays.copyOfRange(z, from, to)), 0, rows, from, to - from);
  }

  private static void write(double[][] rows, Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (double[] row : rows) {
        for (double value : row) {
          out.writeDouble(value);
        }
      }
    }
  }
}
