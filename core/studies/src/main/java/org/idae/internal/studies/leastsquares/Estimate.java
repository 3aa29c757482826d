package org.idae.internal.studies.leastsquares;

/**
 * A fitted value. Its errors are infinite where the data do not determine it.
 *
 * @param value the best value
 * @param stderr the plain standard error of least squares, which takes the residuals as independent
 * @param error the standard error that allows for correlated residuals; never below {@code stderr}
 * @param low the lower end of the 95 % interval, which allows for them too
 * @param high its upper end
 */
public record Estimate(double value, double stderr, double error, double low, double high) {
  /** The half-width of a normal 95 % interval, in standard deviations. */
  public static final double NORMAL_95 = 1.959963984540054;

  /** One whose interval reaches equally far to both sides. */
  public static Estimate symmetric(double value, double stderr, double error, double halfWidth) {
    return new Estimate(value, stderr, error, value - halfWidth, value + halfWidth);
  }

  /** A value that others would fit as well. */
  public static Estimate undetermined(double value) {
    double endless = Double.POSITIVE_INFINITY;
    return symmetric(value, endless, endless, endless);
  }

  /** Whether the data fix it. */
  public boolean isDetermined() {
    return Double.isFinite(halfWidth());
  }

  /** Half the length of the interval. */
  public double halfWidth() {
    return (high - low) / 2;
  }

  /** The factor by which correlated residuals enlarge the error; 1 if they are independent. */
  public double widening() {
    return isDetermined() && stderr > 0 ? error / stderr : 1;
  }

  /** This over another that comes from data with noise of their own. */
  public Estimate over(Estimate divisor) {
    double ratio = value / divisor.value;
    if (!isDetermined() || !divisor.isDetermined() || !Double.isFinite(ratio)) {
      return undetermined(Double.isFinite(ratio) ? ratio : 0);
    }
    double size = Math.abs(divisor.value);
    double both = Math.hypot(error, ratio * divisor.error);
    double student =
        NORMAL_95 + excess(error / both) + divisor.excess(ratio * divisor.error / both);
    return symmetric(
        ratio,
        Math.hypot(stderr, ratio * divisor.stderr) / size,
        both / size,
        student * both / size);
  }

  /**
   * What it adds to Student's factor as one part of an error. That factor exceeds the normal one in
   * proportion to 1/ν, and Welch's formula adds the 1/ν of the parts by their shares to the fourth.
   */
  private double excess(double share) {
    return error > 0 && share != 0 ? (halfWidth() / error - NORMAL_95) * Math.pow(share, 4) : 0;
  }

  /** Whether it differs from a value by more than three errors and more than a margin. */
  public boolean differsFrom(double other, double margin) {
    return Math.abs(value - other) > Math.max(margin, 1.5 * halfWidth());
  }
}
