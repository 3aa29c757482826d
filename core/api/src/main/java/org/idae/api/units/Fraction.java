package org.idae.api.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** A typed value in SI units. One per minute or per hour may have no finite decimal. */
record Fraction(BigDecimal numerator, BigDecimal denominator) {
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  /** More than the 10,000 digits that a result can be asked for. */
  private static final MathContext RECURRING = new MathContext(11_000);

  static Fraction of(BigDecimal decimal) {
    return new Fraction(decimal, BigDecimal.ONE);
  }

  static Fraction of(BigDecimal number, Unit unit) {
    BigDecimal scaled = number.scaleByPowerOfTen(unit.decade());
    BigDecimal factor = SIXTY.pow(Math.abs(unit.sixties()));
    return unit.sixties() < 0 ? new Fraction(scaled, factor) : of(scaled.multiply(factor));
  }

  /** So many per cent of the magnitude. */
  Fraction percent(BigDecimal share) {
    return new Fraction(numerator.abs().multiply(share).scaleByPowerOfTen(-2), denominator);
  }

  double toDouble() {
    return (isDecimal() ? numerator : numerator.divide(denominator, MathContext.DECIMAL128))
        .doubleValue();
  }

  BigDecimal toDecimal() {
    try {
      return isDecimal() ? numerator : numerator.divide(denominator);
    } catch (ArithmeticException recurring) {
      return numerator.divide(denominator, RECURRING);
    }
  }

  private boolean isDecimal() {
    return denominator.compareTo(BigDecimal.ONE) == 0;
  }
}
