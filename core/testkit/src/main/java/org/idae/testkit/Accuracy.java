package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;

/** Comparisons that allow a backend to lose two of its digits, or of the tables' 45. */
record Accuracy(EllipticBackend backend) {
  private static final int TABLE_DIGITS = 45;

  double tolerance() {
    return Math.pow(10, 2 - Math.min(backend.digits(), TABLE_DIGITS));
  }

  /** Relative to the expected value; a zero or an infinity must be met exactly. */
  void check(String what, Real actual, Real expected) {
    if (expected.signum() == 0 || !expected.isFinite()) {
      assertThat(actual).as(what).isEqualByComparingTo(expected);
    } else {
      check(what, Complex.of(actual), Complex.of(expected));
    }
  }

  void check(String what, Complex actual, Complex expected) {
    check(what, actual, expected, size(expected));
  }

  void check(String what, Complex actual, Complex expected, Real scale) {
    assertThat(size(actual.minus(expected)).over(scale).toDouble())
        .as("relative error of %s = %s, which should be %s", what, actual, expected)
        .isBetween(0.0, tolerance());
  }

  Real real(String decimal) {
    return decimal.equals("inf")
        ? backend.of(Double.POSITIVE_INFINITY)
        : backend.of(new BigDecimal(decimal));
  }

  static Real size(Complex number) {
    return number.re().abs().plus(number.im().abs());
  }
}
