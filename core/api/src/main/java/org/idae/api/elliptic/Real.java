package org.idae.api.elliptic;

import java.math.BigDecimal;

/**
 * An immutable real number of one {@link EllipticBackend}. A formula written with these methods
 * runs at any precision.
 *
 * <p>Both operands of an operation come from the same backend. The two infinities are numbers and
 * behave as in IEEE 754: x/∞ = 0, exp(−∞) = 0, ln 0 = −∞. An operation with no real value either
 * throws {@link ArithmeticException} or gives a number that is not {@linkplain #isFinite finite}.
 */
public interface Real extends Comparable<Real> {
  /** The backend that made this number, at the precision that it was made with. */
  EllipticBackend backend();

  /** The sum. */
  Real plus(Real other);

  /** The sum with a whole number. */
  default Real plus(long other) {
    return plus(backend().of(other));
  }

  /** The difference. */
  Real minus(Real other);

  /** The difference from a whole number. */
  default Real minus(long other) {
    return minus(backend().of(other));
  }

  /** The product. */
  Real times(Real other);

  /** The product with a whole number. */
  default Real times(long other) {
    return times(backend().of(other));
  }

  /** The quotient. */
  Real over(Real other);

  /** The quotient by a whole number. */
  default Real over(long other) {
    return over(backend().of(other));
  }

  /** This number with the other sign. */
  Real negate();

  /** The magnitude. */
  default Real abs() {
    return signum() < 0 ? negate() : this;
  }

  /** This number times itself. */
  default Real square() {
    return times(this);
  }

  /** The square root. */
  Real sqrt();

  /** The exponential; zero or infinite where it leaves the backend's range. */
  Real exp();

  /** exp(x) − 1, accurate for small x. */
  Real expm1();

  /** The natural logarithm. */
  Real log();

  /** ln(1 + x), accurate for small x. */
  Real log1p();

  /** The sine of an angle in radians. */
  Real sin();

  /** The cosine of an angle in radians. */
  Real cos();

  /** The angle in (−π, π] of the point whose ordinate is this number. */
  Real atan2(Real abscissa);

  /** The smaller of the two. */
  default Real min(Real other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** The larger of the two. */
  default Real max(Real other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** −1, 0 or 1. Zero has no sign, here and in {@code compareTo}. */
  int signum();

  /** Whether this is neither infinite nor undefined. */
  boolean isFinite();

  /** The nearest double. */
  double toDouble();

  /**
   * This number rounded to significant digits.
   *
   * @throws ArithmeticException if it is not finite, or its exponent does not fit a BigDecimal
   */
  BigDecimal toDecimal(int digits);
}
