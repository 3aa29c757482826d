package org.idae.internal.api.dynamics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.idae.api.model.SolvedCell;

/** Starts experiments in one cell, and keeps the samples of its response for the next. */
public final class Simulator {
  /** The last detail that is tried. Each halves the steps in time. */
  public static final int MOST_DETAIL = 4;

  /** Two details that agree to this share are enough. The finer is then several times better. */
  public static final double TOLERANCE = 1e-3;

  /** Relaxations this many times faster than the earliest time, or slower than the last, matter. */
  private static final double FASTER = 10;

  private static final double SLOWER = 3;

  /**
   * A result at two details in a row.
   *
   * @param detail that of the finer
   * @param error their distance
   */
  public record Refined<T>(T coarse, T fine, int detail, double error) {}

  private final SolvedCell cell;
  private final Map<Integer, ResponseSamples> samples = new ConcurrentHashMap<>();

  /** For a cell, of which nothing is asked yet. */
  public Simulator(SolvedCell cell) {
    this.cell = cell;
  }

  /** Raises the detail until two results in a row are within a distance, or it can go no higher. */
  public static <T> Refined<T> refine(
      IntFunction<T> run, ToDoubleBiFunction<T, T> distance, double tolerance) {
    T coarse = run.apply(0);
    for (int detail = 1; ; detail++) {
      T fine = run.apply(detail);
      double error = distance.applyAsDouble(coarse, fine);
      if (Double.isNaN(error)) {
        throw new IllegalStateException("the currents in time could not be computed for this case");
      }
      if (error <= tolerance || detail == MOST_DETAIL) {
        return new Refined<>(coarse, fine, detail, error);
      }
      coarse = fine;
    }
  }

  /** An error estimate, rounded up to the two digits that it has. */
  public static double estimate(double error) {
    return new BigDecimal(error, new MathContext(2, RoundingMode.UP)).doubleValue();
  }

  /**
   * The samples of the response that a couple needs.
   *
   * @throws InputException if the cell has no response
   */
  public ResponseSamples samples(Chemistry chemistry, int detail) {
    boolean merged = chemistry.isUniform();
    return samples.computeIfAbsent(
        2 * detail + (merged ? 1 : 0), key -> new ResponseSamples(cell, detail, merged));
  }

  /**
   * A new experiment.
   *
   * @param earliest the least {@link Leg#earliest} of its legs
   * @param duration that of all its legs
   * @throws InputException if the cell has no response, no length or no number of bands
   */
  public Stepper start(Chemistry chemistry, int detail, double earliest, double duration) {
    // By then only a corner in time, as where a counter electrode runs out, is left to resolve.
    ResponseSamples response = samples(chemistry, Math.min(detail, MOST_DETAIL - 1));
    double metres = metres();
    double slow = Math.min(chemistry.diffusionOx(), chemistry.diffusionRed());
    double fast = Math.max(chemistry.diffusionOx(), chemistry.diffusionRed());
    Relaxations relaxations =
        response.between(1 / (SLOWER * fast * duration), FASTER / (slow * earliest));
    return new Stepper(relaxations, response.patches(), chemistry, metres, detail);
  }

  /** N L, the length of all bands of a comb. */
  private double metres() {
    Real length =
        cell.length()
            .orElseThrow(
                () ->
                    new InputException(
                        "length", "is missing; a current needs it, for example `2 mm`"));
    Real bands =
        cell.bands()
            .orElseThrow(
                () ->
                    new InputException(
                        "pairs", "is missing; a current needs it, for example `65`"));
    return length.times(bands).toDouble();
  }
}
