package org.idae.internal.studies.fit;

/**
 * A fitted value in SI units. Its error is infinite where the data do not determine it.
 *
 * @param value the best value
 * @param stderr its standard error
 * @param low the lower end of its 95 % interval
 * @param high the upper end
 */
public record Estimate(double value, double stderr, double low, double high) {
  /** The half-width of a normal 95 % interval, in standard deviations. */
  static final double NORMAL_95 = 1.959963984540054;

  static Estimate symmetric(double value, double stderr, double halfWidth) {
    return new Estimate(value, stderr, value - halfWidth, value + halfWidth);
  }

  double halfWidth() {
    return (high - low) / 2;
  }

  /** Whether it differs from a value by more than three standard errors and more than a margin. */
  boolean differsFrom(double other, double margin) {
    return Math.abs(value - other) > Math.max(margin, 1.5 * halfWidth());
  }
}
