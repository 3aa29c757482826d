package org.idae.internal.doubles;

import org.idae.api.elliptic.Real;

/** For H ≥ W/2: S(s) = Σ (−1)ⁿ q^(n(n+1)/2) sin((2n + 1) v), with v = πs/2W and n from 0. */
final class TallTheta extends DoubleTheta {
  private final double perWidth;
  private final double q;

  TallTheta(double width, double height) {
    super(width, 0);
    this.perWidth = 1 / width;
    this.q = Elementary.exp(logNome(perWidth, height));
  }

  static double logNome(double perWidth, double height) {
    return -2 * Math.PI * height * perWidth;
  }

  /**
   * S/sin v on the real axis. The ratios sin (2n + 1)v/sin v are polynomials in c = 2 cos 2v, each
   * c times the last less the one before.
   */
  static double factor(double q, double sine) {
    double c = 2 - 4 * (sine * sine);
    double one = c + 1;
    double two = c * one - 1;
    double three = c * two - one;
    double four = c * three - two;
    double q2 = q * q;
    return 1 - q * (one - q2 * (two - (q2 * q) * (three - (q2 * q2) * four)));
  }

  @Override
  public Real slopeAtZero() {
    return new DoubleReal(Math.PI / 2 * perWidth * factor(q, 0));
  }

  @Override
  double real(double s) {
    double sine = Elementary.quarterSine(s * perWidth);
    return sine * factor(q, sine);
  }

  @Override
  int terms() {
    return q == 0 ? 1 : 5;
  }

  @Override
  Term across(int n, double x) {
    double angle = (2 * n + 1) * Math.PI / 2;
    double sine = Math.sin(angle * (x * perWidth));
    // The cosine is taken from the far wall, where it must vanish; that absorbs its sign.
    return new Term(n % 2 == 0 ? sine : -sine, 0, Math.sin(angle * ((width - x) * perWidth)), 0);
  }

  @Override
  Term up(int n, double z) {
    double weight = Math.pow(q, n * (n + 1) / 2.0);
    double angle = weight == 0 ? 0 : (2 * n + 1) * Math.PI / 2 * (z * perWidth);
    return new Term(weight * Math.cosh(angle), 0, weight * Math.sinh(angle), 0);
  }
}
