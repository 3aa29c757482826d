package org.idae.internal.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Converts doubles to decimals. */
public final class Decimals {
  private Decimals() {}

  /**
   * The shortest decimal that rounds to a finite double. Before Java 19, {@code BigDecimal.valueOf}
   * sometimes gives a longer one.
   */
  public static BigDecimal shortest(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    if (decimal.precision() <= 15) {
      return decimal;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
