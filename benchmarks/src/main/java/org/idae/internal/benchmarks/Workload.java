package org.idae.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;

/** The exact model in double, reached as a user's program reaches it. */
final class Workload {
  private final Idae idae = Idae.load();
  private final CellModel model = idae.model("interdigitated");
  private final EllipticBackend backend = idae.backend("double");
  private final Values empty = Values.of(model.parameters());

  /** The numbers on each line of standard input. */
  static double[][] readRows() throws IOException {
    return new String(System.in.readAllBytes(), UTF_8)
        .lines()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** The shape factors of many cells, given an array for each of the lengths of {@link #solve}. */
  double[] shapeFactors(double[][] lengths) {
    return idae.predictEach(
        Case.of(model),
        Map.of(
            "width-a", lengths[0], "width-b", lengths[1], "gap", lengths[2], "height", lengths[3]),
        prediction -> prediction.cell().shapeFactor());
  }

  /** The cell with the given widths of A and B, gap and height, in metres. */
  SolvedCell solve(double[] lengths) {
    Values values =
        empty
            .with("width-a", lengths[0])
            .with("width-b", lengths[1])
            .with("gap", lengths[2])
            .with("height", lengths[3]);
    return model.solve(values, backend);
  }
}
