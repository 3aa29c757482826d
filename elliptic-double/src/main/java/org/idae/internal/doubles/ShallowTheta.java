package org.idae.internal.doubles;

import org.idae.api.elliptic.Real;

/** For H &lt; W/2: S(s) = Σ (−1)ⁿ E(n(n+1)W − ns) (1 − E((2n + 1) s)), with n from 0. */
final class ShallowTheta extends DoubleTheta {
  /** Beyond this πW/H, only the first term counts. */
  private static final double ONE_TERM = 40;

  /** E(2W), or zero if only the first term counts. */
  private final double nome;

  ShallowTheta(double width, double height) {
    super(width, Math.PI / height);
    this.nome = nome(width, rate);
  }

  static double nome(double width, double rate) {
    return width * rate > ONE_TERM ? 0 : Elementary.exp(-2 * width * rate);
  }

  @Override
  public Real slopeAtZero() {
    return new DoubleReal(rate * factor(nome, 1));
  }

  @Override
  double real(double s) {
    double exponent = -rate * s;
    if (exponent < -Elementary.RANGE) {
      return 1;
    }
    double power = Elementary.powerOfTwo(exponent);
    double remainder = Elementary.remainder(exponent);
    double first = -Elementary.expm1(power, remainder);
    return nome == 0 ? first : first * factor(nome, power * (1 + remainder));
  }

  /** The series over its first term, given e = E(s). */
  static double factor(double nome, double e) {
    double mirror = nome / e;
    double three = 1 + e * (1 + e);
    return 1 - mirror * (three - mirror * nome * (1 + e * (1 + e * three)));
  }

  @Override
  int terms() {
    return nome == 0 ? 1 : 3;
  }

  @Override
  Term across(int n, double x) {
    double rising = (n % 2 == 0 ? 1 : -1) * Elementary.exp(-n * rate * ((n + 1) * width - x));
    double exponent = -(2 * n + 1) * rate * x;
    double falling = rising * Elementary.exp(exponent);
    return new Term(-rising * Elementary.expm1(exponent), falling, rising, falling);
  }

  @Override
  Term up(int n, double z) {
    double angle = rate * z;
    // cos nθ − cos (n + 1)θ as a product.
    double difference = 2 * Math.sin((2 * n + 1) * angle / 2) * Math.sin(angle / 2);
    return new Term(
        Math.cos(n * angle), difference, Math.sin(n * angle), Math.sin((n + 1) * angle));
  }
}
