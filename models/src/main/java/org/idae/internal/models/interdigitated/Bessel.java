package org.idae.internal.models.interdigitated;

/**
 * Bessel and Hankel functions of all even orders at once, which a library that gives one order at a
 * time would take many times as long for. Equations are those of the DLMF, chapter 10.
 */
final class Bessel {
  /** From here on, Hankel's expansion reaches the rounding of a double. */
  static final double LARGE = 18;

  private static final int EXPANSION_TERMS = 30;
  private static final double OVERFLOW = 1e200;

  private Bessel() {}

  /** (−1)ⁿ J₂ₙ(x) for n from 0 to count − 1, and x > 0. */
  static double[] evenJ(double x, int count) {
    double[] values = new double[count];
    if (x > Math.max(LARGE, 2.0 * count)) {
      double[][] envelope = evenEnvelopes(x, count);
      double cos = Math.cos(x);
      double sin = Math.sin(x);
      for (int n = 0; n < count; n++) {
        values[n] = envelope[0][n] * cos - envelope[1][n] * sin;
      }
      return values;
    }
    // Miller's downward recurrence (10.6.1), scaled by J₀ + 2 J₂ + 2 J₄ + … = 1 (10.12.4).
    double top = Math.max(x, 2.0 * count);
    double above = 0;
    double value = 1 / OVERFLOW;
    double sum = 0;
    for (int order = 2 * (int) (top / 2 + 6 * Math.cbrt(top) + 4); order > 0; order--) {
      double below = 2 * order / x * value - above;
      above = value;
      value = below;
      int n = (order - 1) / 2;
      if (order % 2 == 1) {
        sum += n == 0 ? value : 2 * value;
        if (n < count) {
          values[n] = n % 2 == 0 ? value : -value;
        }
      }
      if (Math.abs(value) > OVERFLOW) {
        value /= OVERFLOW;
        above /= OVERFLOW;
        sum /= OVERFLOW;
        divide(values, OVERFLOW);
      }
    }
    divide(values, sum);
    return values;
  }

  /**
   * The real and the imaginary parts of (−1)ⁿ H₂ₙ(x) exp(−ix), which do not oscillate. The upward
   * recurrence needs x above both {@link #LARGE} and the highest order.
   */
  static double[][] evenEnvelopes(double x, int count) {
    double[][] parts = {new double[count], new double[count]};
    double[] zeroth = envelope(x, 0);
    double[] first = envelope(x, 1);
    for (int part = 0; part < 2; part++) {
      double even = zeroth[part];
      double odd = first[part];
      for (int n = 0; n < count; n++) {
        parts[part][n] = n % 2 == 0 ? even : -even;
        even = (4 * n + 2) / x * odd - even;
        odd = (4 * n + 4) / x * even - odd;
      }
    }
    return parts;
  }

  /** Hankel's expansion of H(x) exp(−ix), for the orders 0 and 1 (10.17.5). */
  private static double[] envelope(double x, int order) {
    double size = 1 / Math.sqrt(Math.PI * x);
    double re = order == 0 ? size : -size;
    double im = -size;
    double[] sum = {re, im};
    for (int k = 1; k < EXPANSION_TERMS && Math.abs(re) > 1e-17 * size; k++) {
      double factor = (4.0 * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k * x);
      double turned = -im * factor;
      im = re * factor;
      re = turned;
      sum[0] += re;
      sum[1] += im;
    }
    return sum;
  }

  private static void divide(double[] values, double divisor) {
    for (int n = 0; n < values.length; n++) {
      values[n] /= divisor;
    }
  }
}
