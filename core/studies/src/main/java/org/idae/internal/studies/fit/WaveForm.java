package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Flow;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;

/**
 * The few ratios of a cell's conductances on which the form of its reversible wave depends.
 *
 * <p>With one D, a flow's currents are Y_AA (x − p) + Y_AB (x_B − p) and Y_BA (x − p) + Y_BB (x_B −
 * p), in the symbols of {@link StatedCell}. Each has the form of a cell at rest with a bulk, though
 * with its own conductance between the combs.
 */
final class WaveForm {
  /** In fast flow nothing of B reaches A, and rounding may even give that the wrong sign. */
  private static final double LEAST_COUPLING = 1e-9;

  private WaveForm() {}

  /** Whether the ratios give the wave exactly, which in a flow takes one D for both species. */
  static boolean isExact(SolvedCell cell, Case input) {
    double ox = Inputs.value(input, Inputs.DIFFUSION_OX);
    double red = Inputs.value(input, Inputs.DIFFUSION_RED);
    return cell.flow().isEmpty() || ox == red || !(ox > 0 && red > 0);
  }

  /** Each comb's conductance to the bulk or the inflow, over that to the other comb. */
  static Optional<BulkExchange> exchange(SolvedCell cell, Case input) {
    EllipticBackend backend = cell.shapeFactor().backend();
    return cell.bulkExchange()
        .map(
            bulk ->
                new BulkExchange(
                    bulk.fromA().over(cell.shapeFactor()), bulk.fromB().over(cell.shapeFactor())))
        .or(
            () ->
                combs(cell, input)
                    .map(
                        y ->
                            new BulkExchange(
                                backend.of(fed(y[0][0], y[0][1])),
                                backend.of(fed(y[1][1], y[1][0])))));
  }

  /**
   * The logarithm of B's weight over A's, in the mean that a cell with no external counter keeps.
   */
  static OptionalDouble logAsymmetry(SolvedCell cell, Case input) {
    EllipticBackend backend = cell.shapeFactor().backend();
    return cell
        .bulkExchange()
        .map(bulk -> bulk.fromB().over(bulk.fromA()))
        .or(() -> cell.meanXi().map(mean -> mean.over(backend.of(1).minus(mean))))
        .or(
            () ->
                combs(cell, input).map(y -> backend.of((y[0][1] + y[1][1]) / (y[0][0] + y[1][0]))))
        .stream()
        .mapToDouble(odds -> odds.log().toDouble())
        .filter(Double::isFinite)
        .findFirst();
  }

  private static double fed(double own, double other) {
    return Math.max(0, own + other) / Math.max(-other, LEAST_COUPLING * own);
  }

  /** A flow's matrix between whole combs, if the case gives a D at which the model has one. */
  private static Optional<double[][]> combs(SolvedCell cell, Case input) {
    if (cell.flow().isEmpty()) {
      return Optional.empty();
    }
    OptionalDouble diffusion =
        Stream.of(Inputs.DIFFUSION_RED, Inputs.DIFFUSION_OX)
            .mapToDouble(key -> Inputs.value(input, key))
            .filter(d -> d > 0)
            .average();
    if (diffusion.isEmpty()) {
      return Optional.empty();
    }
    Flow.Transport transport = cell.flow().get().of(diffusion.getAsDouble(), 1);
    List<Response.Patch> patches = transport.patches();
    double[][] matrix = transport.matrix();
    double[][] sums = new double[2][2];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        sums[patches.get(i).isA() ? 0 : 1][patches.get(j).isA() ? 0 : 1] += matrix[i][j];
      }
    }
    return Optional.of(sums);
  }
}
