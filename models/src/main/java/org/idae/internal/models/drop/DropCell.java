package org.idae.internal.models.drop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Mode;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.internal.models.BandGeometry;

/** One solved chip. The error estimate and the responses are computed when they are asked for. */
final class DropCell implements SolvedCell {
  private static final int DETAIL = 1;

  /** The ranges over which the tests compare the results with those of a finer resolution. */
  private static final int CHECKED_PAIRS = 1000;

  private static final double SHORTEST = 10;
  private static final double LONGEST = 10_000;
  private static final double CHECKED_CONTRAST = 100;

  /** A value on a limit may pass it by rounding. */
  private static final double ROUNDING = 1 + 1e-9;

  private final BandGeometry geometry;
  private final Chip chip;
  private final Map<Integer, double[]> conductances = new ConcurrentHashMap<>();
  private final Map<Integer, Response> responses = new ConcurrentHashMap<>();

  DropCell(BandGeometry geometry, Chip chip) {
    this.geometry = geometry;
    this.chip = chip;
  }

  @Override
  public Real shapeFactor() {
    return conductance(0);
  }

  @Override
  public Optional<Real> length() {
    return geometry.length();
  }

  @Override
  public Optional<Real> bands() {
    return geometry.pairs();
  }

  @Override
  public Optional<BulkExchange> bulkExchange() {
    return Optional.of(new BulkExchange(conductance(1), conductance(2)));
  }

  @Override
  public Optional<Response> response(int detail) {
    return Optional.of(
        responses.computeIfAbsent(detail, key -> new DropResponse(chip, Resolution.inTime(key))));
  }

  /** The largest change of a conductance from the coarser resolution. */
  @Override
  public OptionalDouble errorEstimate() {
    double[] fine = conductances(DETAIL);
    double[] coarse = conductances(DETAIL - 1);
    double error = 0;
    for (int i = 0; i < fine.length; i++) {
      error = Math.max(error, Math.abs(coarse[i] / fine[i] - 1));
    }
    return OptionalDouble.of(error);
  }

  @Override
  public List<String> assumptions(Mode mode) {
    return List.of(
        "Flat rectangular bands side by side, A first, with insulated leads, and a reversible"
            + " couple; G is the conductance between the combs, per pair and unit length.",
        "The solution reaches well beyond the array, upwards and to every side.");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (chip.pairs() > CHECKED_PAIRS) {
      warnings.add(unchecked("up to 1,000 pairs"));
    }
    if (chip.length() * ROUNDING < SHORTEST || chip.length() > LONGEST * ROUNDING) {
      warnings.add(unchecked("bands 10 to 10,000 times as long as their spacing"));
    }
    if (chip.contrast() > CHECKED_CONTRAST * ROUNDING) {
      warnings.add(unchecked("widths and a gap within a factor of 100 of each other"));
    }
    return List.copyOf(warnings);
  }

  private static String unchecked(String range) {
    return "This model has been checked for "
        + range
        + "; here its error may be larger than its estimate.";
  }

  private Real conductance(int index) {
    return geometry.backend().of(conductances(DETAIL)[index]);
  }

  /** From A to B, from A to the bulk and from B to the bulk. */
  private double[] conductances(int detail) {
    return conductances.computeIfAbsent(
        detail,
        key -> {
          double[][] y = new DropResponse(chip, Resolution.steady(key)).at(0);
          return new double[] {-y[0][1], y[0][0] + y[0][1], y[1][1] + y[0][1]};
        });
  }
}
