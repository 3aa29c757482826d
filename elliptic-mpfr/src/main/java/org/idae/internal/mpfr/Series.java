package org.idae.internal.mpfr;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;

/**
 * The two power series behind every elementary function, summed in fixed point. Each serves a
 * circular and a hyperbolic function, which differ only in the sign of the variable z = ±x².
 */
final class Series {
  private Series() {}

  /** cosh √z − 1, which is cos √−z − 1 for negative z. It is meant for |z| up to about 3. */
  static BigFloat coshMinusOne(BigFloat z) {
    if (z.isNegligible()) {
      return z.scaled(-1);
    }
    // Halving the angle shortens the series, and costs one squaring to undo.
    int bits = z.backend().bits();
    int halvings = (int) Math.max(0, (long) (1.1 * Math.cbrt(bits)) - 2 + z.magnitude() / 2);
    BigFloat small = z.scaled(-2L * halvings);
    int zeros = (int) -small.magnitude();
    int terms = 1;
    for (int reached = zeros; reached < bits; reached += zeros + floorLog2(coshDivisor(terms))) {
      terms++;
    }
    int scale = bits + zeros;
    BigInteger variable = small.toFixed(scale);
    BigInteger factor = sum(variable.shiftRight(zeros), bits, terms, n -> 1, Series::coshDivisor);
    // With v = 2 (cosh x − 1), doubling x gives v (v + 4).
    BigInteger v = variable.multiply(factor).shiftRight(bits);
    for (int i = 0; i < halvings; i++) {
      Interruption.check();
      scale -= 2;
      v = v.add(v.multiply(v).shiftRight(scale + 4));
    }
    return z.backend().of(v, -scale - 1L);
  }

  /** artanh(√z)/√z, which is arctan(√−z)/√−z for negative z. It is meant for tiny z. */
  static BigFloat artanhRatio(BigFloat z) {
    int bits = z.backend().bits();
    int terms = (int) (bits / -z.magnitude()) + 1;
    return z.backend()
        .of(sum(z.toFixed(bits), bits, terms, n -> 2L * n - 1, n -> 2L * n + 1), -bits);
  }

  private static long coshDivisor(int n) {
    return (2L * n + 1) * (2L * n + 2);
  }

  private static int floorLog2(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
  }

  /**
   * 1 + t₁ + t₂ + …, where tₙ/tₙ₋₁ = z p(n)/q(n), with {@code scale} bits after the point.
   * Rectangular splitting (Paterson and Stockmeyer; Smith) takes about 2√terms long products: the
   * first powers of z are kept, and Horner's rule runs over blocks that share one division.
   */
  private static BigInteger sum(
      BigInteger z, int scale, int terms, IntToLongFunction p, IntToLongFunction q) {
    int width = (int) Math.ceil(Math.sqrt(terms));
    BigInteger[] powers = new BigInteger[width + 1];
    powers[0] = BigInteger.ONE.shiftLeft(scale);
    powers[1] = z;
    for (int j = 2; j <= width; j++) {
      Interruption.check();
      powers[j] = powers[j / 2].multiply(powers[j - j / 2]).shiftRight(scale);
    }
    int zeros = Math.max(0, scale - z.bitLength());
    BigInteger sum = BigInteger.ZERO;
    for (int first = (terms - 1) / width * width; first >= 0; first -= width) {
      Interruption.check();
      // This block is multiplied by z^first in the end, so its last bits do not count.
      int idle = (int) Math.min(scale, (long) first * zeros);
      sum =
          powers[width]
              .shiftRight(idle)
              .multiply(sum.shiftRight(idle))
              .shiftRight(scale - 2 * idle);
      BigInteger denominator = BigInteger.ONE;
      for (int j = Math.min(width, terms - first); j > 0; j--) {
        denominator = denominator.multiply(BigInteger.valueOf(q.applyAsLong(first + j)));
        long numerator = p.applyAsLong(first + j);
        sum = numerator == 1 ? sum : sum.multiply(BigInteger.valueOf(numerator));
        sum = sum.add(powers[j - 1].multiply(denominator));
      }
      sum = sum.shiftRight(idle).divide(denominator).shiftLeft(idle);
    }
    return sum;
  }
}
