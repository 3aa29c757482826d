package org.idae.internal.doubles;

/** Elementary functions that {@link Math} lacks or computes slowly, each within about two ulp. */
final class Elementary {
  static final double LN2 = Math.log(2);

  private Elementary() {}

  /** exp(x) − 1. */
  static double expm1(double x) {
    if (!(Math.abs(x) < 0.5)) {
      return Math.exp(x) - 1;
    }
    // 2 tanh(x/2)/(1 − tanh(x/2)), with x coth(x/2) from its series in Bernoulli numbers.
    double y = x * x;
    double y2 = y * y;
    double high = (1.0 / 23950080 - y * (691.0 / 653837184000L)) + y2 * (1.0 / 37362124800L);
    double series =
        (1.0 / 6 - y * (1.0 / 360)) + y2 * (1.0 / 15120 - y * (1.0 / 604800) + y2 * high);
    double t = x - y * series;
    return x + x * t / (2 - t);
  }

  /** ln(1 + x): the logarithm of the rounded sum, plus the first-order effect of that rounding. */
  static double log1p(double x) {
    double sum = 1 + x;
    double log = Math.log(sum);
    return sum > 0 && sum < 1e16 ? log + (x - (sum - 1)) / sum : log;
  }

  /** asinh(y/x) for y &gt; 0 and x ≥ 0, even where the quotient overflows. */
  static double asinh(double y, double x) {
    if (x < 1e-9 * y) {
      return Math.log(2 * y) - Math.log(x);
    }
    double t = y / x;
    return log1p(t + t * t / (1 + Math.sqrt(1 + t * t)));
  }

  /** √(x² + y²) with no overflow or underflow. */
  static double hypot(double x, double y) {
    double sum = x * x + y * y;
    return sum > 1e-290 && sum < 1e290 ? Math.sqrt(sum) : Math.hypot(x, y);
  }

  /** sin(πt/2) for |t| ≤ 1. */
  static double quarterSine(double t) {
    return Math.sin(Math.PI / 2 * t);
  }
}
