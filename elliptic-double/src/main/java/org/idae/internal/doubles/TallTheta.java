package org.idae.internal.doubles;

import org.idae.api.elliptic.Real;

/** For H ≥ W/2: S(s) = Σ (−1)ⁿ q^(n(n+1)/2) sin((2n + 1) v), with v = πs/2W and n from 0. */
final class TallTheta extends DoubleTheta {
  private final double perWidth;
  private final double q;

  // On the real axis, S/sin v as a polynomial in sin²v.
  private final double c0;
  private final double c1;
  private final double c2;
  private final double c3;
  private final double c4;

  TallTheta(double width, double height) {
    super(width, 0);
    this.perWidth = 1 / width;
    this.q = Elementary.exp(-2 * Math.PI * height * perWidth);
    double q3 = q * q * q;
    double q6 = q3 * q3;
    double q10 = q6 * (q3 * q);
    this.c0 = 1 + (-3 * q + (5 * q3 + (-7 * q6 + 9 * q10)));
    this.c1 = 4 * q - 20 * q3 + 56 * q6 - 120 * q10;
    this.c2 = 16 * q3 - 112 * q6 + 432 * q10;
    this.c3 = 64 * q6 - 576 * q10;
    this.c4 = 256 * q10;
  }

  @Override
  public Real slopeAtZero() {
    return new DoubleReal(Math.PI / 2 * perWidth * c0);
  }

  @Override
  double real(double s) {
    double sine = Elementary.quarterSine(s * perWidth);
    double y = sine * sine;
    return sine * (c0 + y * (c1 + y * c2 + (y * y) * (c3 + y * c4)));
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
