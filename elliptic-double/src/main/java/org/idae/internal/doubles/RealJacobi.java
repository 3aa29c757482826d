package org.idae.internal.doubles;

/** The functions sn, cn and dn of a real argument, each accurate relative to its size. */
record RealJacobi(double sn, double cn, double dn) {
  /** Below this k² or k′², the limiting forms are exact to rounding. */
  private static final double NEGLIGIBLE = 1e-20;

  static RealJacobi of(double u, DoubleModulus modulus) {
    if (!modulus.nearOne()) {
      return landen(u, modulus.small(), 1);
    }
    double quarter = modulus.completeIntegral();
    double halfPeriods = Math.rint(u / (2 * quarter));
    double reduced = halfPeriods == 0 ? u : Math.IEEEremainder(u, 2 * quarter);
    double sign = (halfPeriods == 0 || Math.rint((u - reduced) / (2 * quarter)) % 2 == 0) ? 1 : -1;
    RealJacobi at = firstQuarter(Math.abs(reduced), quarter, modulus.small());
    return new RealJacobi(sign * Math.copySign(at.sn, reduced), sign * at.cn, at.dn);
  }

  /** For 0 ≤ u ≤ K and a complementary parameter m1 ≤ 1/2. */
  private static RealJacobi firstQuarter(double u, double quarter, double m1) {
    if (m1 < NEGLIGIBLE) {
      // The pulses of cn and dn at 0 and at 2K; all others are too far to count.
      double decay = Math.exp(-u);
      double sech = 2 * decay / (1 + decay * decay);
      double next = Elementary.expm1(2 * (u - quarter));
      return new RealJacobi(Math.tanh(u), -sech * next, sech * (2 + next));
    }
    // At an imaginary argument the complement gives sc, nc and dc (DLMF 22.6(iv)).
    if (u <= quarter / 2) {
      RealJacobi at = landen(u, m1, -1);
      return new RealJacobi(at.sn / at.cn, 1 / at.cn, at.dn / at.cn);
    }
    // DLMF 22.4.3, from K backwards.
    RealJacobi at = landen(quarter - u, m1, -1);
    double complement = Math.sqrt(m1);
    return new RealJacobi(1 / at.dn, complement * at.sn / at.dn, complement * at.cn / at.dn);
  }

  /**
   * The descending Landen transformation (DLMF 22.7.1-4) for m ≤ 1/2. With {@code axis} 1 the
   * argument is u; with −1 it is iu, and sn is divided by i.
   */
  private static RealJacobi landen(double u, double m, int axis) {
    if (m < NEGLIGIBLE * NEGLIGIBLE) {
      return axis > 0
          ? new RealJacobi(Math.sin(u), Math.cos(u), 1)
          : new RealJacobi(Math.sinh(u), Math.cosh(u), 1);
    }
    double sum = 1 + Math.sqrt(1 - m);
    double k1 = m / (sum * sum);
    RealJacobi next = landen(u / (1 + k1), k1 * k1, axis);
    double term = axis * k1 * next.sn * next.sn;
    return new RealJacobi(
        (1 + k1) * next.sn / (1 + term), next.cn * next.dn / (1 + term), (1 - term) / (1 + term));
  }
}
