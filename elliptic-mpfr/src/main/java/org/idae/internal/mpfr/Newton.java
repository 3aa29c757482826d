package org.idae.internal.mpfr;

import java.math.BigInteger;

/**
 * Quotients and square roots of positive fixed-point numbers, right to a few units in the last
 * place. They use multiplication alone, which the JVM does many times faster than division. The
 * last step is Karp and Markstein's, which needs the reciprocal to only half the precision.
 */
final class Newton {
  /** Below this length, long division is the faster. */
  private static final int LONG_DIVISION_BITS = 800;

  /** What a double's square root gets right. */
  private static final int SEED_BITS = 50;

  /** A step doubles the right bits, less these. */
  private static final int OVERLAP_BITS = 6;

  private Newton() {}

  /** 2^scale A/D, where A and D are the arguments shifted into [1/2, 1). */
  static BigInteger quotient(BigInteger a, BigInteger d, int scale) {
    if (Math.min(scale, d.bitLength()) < LONG_DIVISION_BITS) {
      return leading(a, scale + d.bitLength()).divide(d);
    }
    int half = scale / 2 + OVERLAP_BITS;
    BigInteger inverse = quotient(BigInteger.ONE, leading(d, half), half + 1);
    BigInteger estimate = leading(a, half).multiply(inverse).shiftRight(half);
    BigInteger residual = leading(a, scale + half).subtract(estimate.multiply(leading(d, scale)));
    BigInteger correction = residual.shiftRight(scale - half).multiply(inverse);
    return estimate.shiftLeft(scale - half).add(correction.shiftRight(3 * half - scale));
  }

  /** 2^scale √A, where A = a/2^point lies in [1/4, 1). */
  static BigInteger root(BigInteger a, int point, int scale) {
    int half = scale / 2 + OVERLAP_BITS;
    BigInteger inverse = inverseRoot(a, point, half);
    BigInteger estimate = a.shiftLeft(half - point).multiply(inverse).shiftRight(half);
    BigInteger residual = a.shiftLeft(2 * half - point).subtract(estimate.multiply(estimate));
    BigInteger correction = residual.multiply(inverse).shiftRight(3 * half + 1 - scale);
    return estimate.shiftLeft(scale - half).add(correction);
  }

  private static BigInteger inverseRoot(BigInteger a, int point, int scale) {
    if (scale <= SEED_BITS) {
      double seed = a.shiftLeft(Long.SIZE - 2 - point).longValue() * 0x1p-62;
      return BigInteger.valueOf((long) ((1L << scale) / Math.sqrt(seed)));
    }
    int half = scale / 2 + OVERLAP_BITS;
    BigInteger estimate = inverseRoot(a, point, half);
    BigInteger nearOne = a.shiftLeft(scale - point).multiply(estimate.multiply(estimate));
    BigInteger residual = BigInteger.ONE.shiftLeft(scale).subtract(nearOne.shiftRight(2 * half));
    return estimate.shiftLeft(scale - half).add(estimate.multiply(residual).shiftRight(half + 1));
  }

  /** The value shifted to the given length. */
  private static BigInteger leading(BigInteger value, int length) {
    return value.shiftLeft(length - value.bitLength());
  }
}
