package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.stream.IntStream;
import org.idae.api.InputException;

/** Refuses data to which no wave can be fitted at all. */
final class TraceLimits {
  private static final int FEWEST_POINTS = 7;
  private static final int FEWEST_POTENTIALS = 5;
  private static final double NARROWEST_SWEEP = 0.01;
  private static final double WIDEST_SWEEP = 100;
  private static final double SMALLEST_CURRENT = 1e-30;
  private static final double LARGEST_CURRENT = 1e9;

  private TraceLimits() {}

  static boolean isSweep(Trace trace) {
    return trace.highest() - trace.lowest() >= NARROWEST_SWEEP;
  }

  /** Throws an {@link InputException} whose reason starts with the subject. */
  static void check(Trace trace, String subject) {
    if (trace.size() < FEWEST_POINTS) {
      throw new InputException(
          subject + "has " + trace.size() + " points to fit, and a fit needs " + FEWEST_POINTS);
    }
    double span = trace.highest() - trace.lowest();
    if (!isSweep(trace) || !(span <= WIDEST_SWEEP)) {
      throw new InputException(
          "%shas potentials from %s to %s, which is no sweep of a wave; check the column and its unit"
              .formatted(
                  subject,
                  POTENTIAL.format(trace.lowest(), 4),
                  POTENTIAL.format(trace.highest(), 4)));
    }
    double largest =
        IntStream.range(0, trace.size())
            .mapToDouble(i -> Math.abs(trace.current(i)))
            .max()
            .orElse(0);
    if (largest < SMALLEST_CURRENT || largest > LARGEST_CURRENT) {
      throw new InputException(
          "%shas %s as its largest current; check the column and its unit"
              .formatted(subject, CURRENT.format(largest, 3)));
    }
    if (new Profile(trace.sample()).size() < FEWEST_POTENTIALS) {
      throw new InputException(subject + "has too few different potentials to show a wave");
    }
  }
}
