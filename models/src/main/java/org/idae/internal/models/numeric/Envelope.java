package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * How a function dies away along a finite array: as exp(−rate × the pairs from one end). A shift
 * only scales it, so a stretch of the array can be doubled.
 *
 * @param rate zero for a constant
 * @param fromLeft whether it is 1 at the left end, and not at the right
 */
record Envelope(double rate, boolean fromLeft) {
  /** At this rate only the outer band is left. */
  private static final double OUTER_BAND = 20;

  private static final double FIRST_RATE = 1.5;

  /** Values below exp(−this) count as zero, which keeps their products from underflow. */
  private static final double VANISHED = 100;

  /** The constant, and then from both ends the outer band and rates that fall by a ratio. */
  static List<Envelope> ladder(long pairs, int detail) {
    double ratio = 1.8 + 2.2 / (1 + detail);
    List<Envelope> ladder = new ArrayList<>(List.of(new Envelope(0, true)));
    for (double rate = OUTER_BAND;
        rate * pairs * ratio > 2;
        rate = Math.min(FIRST_RATE + detail / 2.0, rate / ratio)) {
      ladder.add(new Envelope(rate, true));
      ladder.add(new Envelope(rate, false));
    }
    return ladder.stream().limit(pairs).toList();
  }

  /** The value at a place with so many pairs to its left and to its right. */
  double at(long left, long right) {
    double exponent = rate * (fromLeft ? left : right);
    return exponent > VANISHED ? 0 : Math.exp(-exponent);
  }

  /** The sum over an array of its product with another. */
  double overlap(Envelope other, long pairs) {
    return fromLeft == other.fromLeft
        ? series(rate + other.rate, pairs)
        : Math.exp(-Math.min(rate, other.rate) * (pairs - 1))
            * series(Math.abs(rate - other.rate), pairs);
  }

  private static double series(double rate, long terms) {
    return rate == 0 ? terms : Math.expm1(-rate * terms) / Math.expm1(-rate);
  }
}
