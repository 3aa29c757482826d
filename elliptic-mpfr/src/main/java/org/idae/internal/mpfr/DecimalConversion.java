package org.idae.internal.mpfr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Between decimal and binary, in a time that hardly grows with the exponent. */
final class DecimalConversion {
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  /** A power of ten loses up to as many bits as its exponent has. */
  private static final int POWER_GUARD_BITS = Integer.SIZE + MpfrBackend.GUARD_BITS;

  /** 5 to this power still fits a long. */
  private static final int MAX_LONG_POWER = 27;

  private DecimalConversion() {}

  /** The bits that make the relative spacing of numbers less than 10^−digits. */
  static int bitsFor(int digits) {
    return Math.toIntExact((long) Math.ceil(digits * BITS_PER_DIGIT) + 2);
  }

  static BigFloat toBinary(BigDecimal value, MpfrBackend backend) {
    BigFloat whole = backend.wider(POWER_GUARD_BITS).of(value.unscaledValue(), 0);
    return timesPowerOfTen(whole, -(long) value.scale()).at(backend);
  }

  static BigDecimal toDecimal(BigFloat x, int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("a number has at least one significant digit");
    }
    if (x.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (!fitsDecimal(x, digits)) {
      throw new ArithmeticException(x + " is beyond the range of decimal numbers");
    }
    // At least two digits too many, then one that says whether more follow, to round only once.
    int scale = (int) (digits + 3 - Math.floor(x.magnitude() / BITS_PER_DIGIT));
    MpfrBackend work = x.backend().wider(bitsFor(digits + 4) + POWER_GUARD_BITS);
    BigFloat shifted = timesPowerOfTen(x.at(work), scale);
    BigInteger whole = shifted.toFixed(0);
    BigInteger sticky = BigInteger.valueOf(shifted.compareTo(work.of(whole, 0)));
    return new BigDecimal(whole.multiply(BigInteger.TEN).add(sticky), scale + 1)
        .round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  /** The number as text, with a power of two where its exponent is too large for a decimal. */
  static String toText(BigFloat x) {
    if (x.signum() == 0 || !x.isFinite()) {
      return x.signum() == 0 ? "0" : Double.toString(x.toDouble());
    }
    int digits = x.backend().digits();
    return fitsDecimal(x, digits)
        ? toDecimal(x, digits).toString()
        : toText(x.scaled(-x.magnitude())) + "*2^" + x.magnitude();
  }

  private static boolean fitsDecimal(BigFloat x, int digits) {
    return Math.abs(x.magnitude() / BITS_PER_DIGIT) + digits + 8 < Integer.MAX_VALUE;
  }

  private static BigFloat timesPowerOfTen(BigFloat x, long power) {
    BigFloat fives = powerOfFive(x.backend(), Math.abs(power));
    return (power < 0 ? x.over(fives) : x.times(fives)).scaled(power);
  }

  private static BigFloat powerOfFive(MpfrBackend work, long power) {
    if (power <= MAX_LONG_POWER) {
      long product = 1;
      for (int i = 0; i < power; i++) {
        product *= 5;
      }
      return work.of(product);
    }
    BigFloat even = powerOfFive(work, power / 2).square();
    return power % 2 == 0 ? even : even.times(5);
  }
}
