package org.idae.internal.doubles;

/** Elementary functions that {@link Math} lacks or computes slowly, each within about two ulp. */
final class Elementary {
  static final double LN2 = Math.log(2);

  /** ln 2 in two parts, of which the first has so few bits that its multiples are exact. */
  private static final double LN2_HEAD = 0.6931471803691238;

  private static final double LN2_TAIL = 1.9082149292705877e-10;

  /** Within this, exp is a normal double. */
  static final double RANGE = 700;

  /** Adding this rounds to a whole number, and leaves that in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  private Elementary() {}

  /** exp(x). */
  static double exp(double x) {
    return expGiven(x, remainder(x));
  }

  /** exp of each x, as a new array. */
  static double[] exp(double[] x) {
    double[] out = remainders(x);
    for (int i = 0; i < out.length; i++) {
      out[i] = expGiven(x[i], out[i]);
    }
    return out;
  }

  private static double expGiven(double x, double remainder) {
    return Math.abs(x) < RANGE ? powerOfTwo(x) * (1 + remainder) : Math.exp(x);
  }

  /** exp(x) − 1. */
  static double expm1(double x) {
    return Math.abs(x) < RANGE ? expm1(powerOfTwo(x), remainder(x)) : Math.exp(x) - 1;
  }

  /** exp(x) − 1 from the {@link #powerOfTwo} and the {@link #remainder} of x. */
  static double expm1(double power, double remainder) {
    return power * remainder + (power - 1);
  }

  /** The {@link #remainder} of each x. Kept apart from the rest of exp, it compiles to vectors. */
  static double[] remainders(double[] x) {
    double[] out = new double[x.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = remainder(x[i]);
    }
    return out;
  }

  /** exp(r) − 1 for r = x − n ln 2, by a Chebyshev fit of (exp r − 1 − r)/r² on |r| ≤ ln √2. */
  static double remainder(double x) {
    double n = (x * (1 / LN2) + ROUNDER) - ROUNDER;
    double r = (x - n * LN2_HEAD) - n * LN2_TAIL;
    double y = r * r;
    double z = y * y;
    double low =
        (0.5 + r * 0.1666666666666667) + y * (0.04166666666666667 + r * 0.008333333333326112);
    double middle =
        (0.001388888888888289 + r * 0.00019841269874903766)
            + y * (2.4801587327845218e-05 + r * 2.7557255294799347e-06);
    double high = (2.755727117457349e-07 + r * 2.5105260854637026e-08) + y * 2.091560293746624e-09;
    // Java 17 compiles this grouping to vectors, but not low + z (middle + z high).
    return r + y * ((low + z * middle) + (z * z) * high);
  }

  /** 2ⁿ for the n of {@link #remainder}. */
  static double powerOfTwo(double x) {
    long n = Double.doubleToRawLongBits(x * (1 / LN2) + ROUNDER);
    return Double.longBitsToDouble((n + Double.MAX_EXPONENT) << 52);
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

  /** sin(πt/2) for |t| ≤ 1, by a Chebyshev fit of (sin(πt/2)/t − π/2)/t² in t². */
  static double quarterSine(double t) {
    double y = t * t;
    double y2 = y * y;
    double low =
        (-0.6459640975062463 + y * 0.07969262624616688)
            + y2 * (-0.00468175413531518 + y * 0.00016044118475928187);
    double high =
        (-3.5988431248215753e-06 + y * 5.692149342223677e-08)
            + y2 * (-6.685242204324938e-10 + y * 5.894274162895108e-12);
    return t * (Math.PI / 2 + y * (low + (y2 * y2) * high));
  }
}
