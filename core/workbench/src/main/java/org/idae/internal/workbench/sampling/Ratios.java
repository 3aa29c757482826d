package org.idae.internal.workbench.sampling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Positive values in equal ratios, with both ends included. */
public record Ratios(double from, double to, int count) {
  /** Enough to keep a million steps apart, and few enough that 0.01 is not 0.010000000000000002. */
  private static final MathContext TIDY = new MathContext(14);

  /** One value. */
  public double at(int index) {
    if (index == 0 || index == count - 1) {
      return index == 0 ? from : to;
    }
    double value =
        new BigDecimal(from * Math.pow(to / from, index / (count - 1.0)), TIDY).doubleValue();
    return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
  }

  /** All values. */
  public double[] all() {
    return IntStream.range(0, count).mapToDouble(this::at).toArray();
  }
}
