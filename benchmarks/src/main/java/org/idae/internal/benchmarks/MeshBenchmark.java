package org.idae.internal.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.idae.api.Case;
import org.idae.api.Idae;

/**
 * Reads one cell a line: width, gap and height in metres. It prints the seconds that a shape factor
 * takes, and on a second line the shape factors.
 */
public final class MeshBenchmark {
  private MeshBenchmark() {}

  /** Takes a model's id, and then keys and values in turn. */
  public static void main(String[] arguments) throws IOException {
    Idae idae = Idae.load();
    Case common = idae.newCase(arguments[0]);
    for (int i = 1; i < arguments.length; i += 2) {
      common = common.with(arguments[i], arguments[i + 1]);
    }
    List<Case> cases = new ArrayList<>();
    for (double[] cell : Workload.readRows()) {
      cases.add(common.with("width", cell[0]).with("gap", cell[1]).with("height", cell[2]));
    }
    double[] results = new double[cases.size()];
    double seconds =
        Stopwatch.cpuSeconds(
            () ->
                Arrays.setAll(
                    results, i -> idae.predict(cases.get(i)).cell().shapeFactor().toDouble()));
    System.out.println(seconds / results.length);
    System.out.println(
        Arrays.stream(results).mapToObj(Double::toString).collect(Collectors.joining(" ")));
  }
}
