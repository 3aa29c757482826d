package org.idae.internal.mpfr;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.idae.internal.api.Interruption;

/**
 * The power series behind every elementary function, summed in fixed point. Two of them serve a
 * circular and a hyperbolic function each, which differ only in the sign of the variable z = ±x².
 * An instance is 1 + t₁ + t₂ + …, where tₙ/tₙ₋₁ = z p(n)/q(n).
 */
final class PowerSeries {
  private static final PowerSeries COSH = new PowerSeries(n -> 1, n -> (2L * n + 1) * (2L * n + 2));
  private static final PowerSeries ARTANH = new PowerSeries(n -> 2L * n - 1, n -> 2L * n + 1);

  private static final PowerSeries EXP = new PowerSeries(n -> 1, n -> n);

  private final IntToLongFunction p;
  private final IntToLongFunction q;

  private PowerSeries(IntToLongFunction p, IntToLongFunction q) {
    this.p = p;
    this.q = q;
  }

  /** cosh √z − 1, which is cos √−z − 1 for negative z. It is meant for |z| up to about 3. */
  static BigFloat coshMinusOne(BigFloat z) {
    if (z.isNegligible()) {
      return z.scaled(-1);
    }
    // Halving the angle shortens the series, and costs one squaring to undo.
    int bits = z.backend().bits();
    int halvings = (int) Math.max(0, (long) (1.3 * Math.cbrt(bits)) + z.magnitude() / 2);
    BigFloat small = z.scaled(-2L * halvings);
    int scale = bits - (int) small.magnitude();
    // With v = 2 (cosh x − 1), doubling x gives v (v + 4).
    BigInteger v = small.toFixed(scale).multiply(COSH.sum(small)).shiftRight(bits);
    for (int i = 0; i < halvings; i++) {
      Interruption.check();
      scale -= 2;
      v = v.add(v.multiply(v).shiftRight(scale + 4));
    }
    return z.backend().of(v, -scale - 1L);
  }

  /** exp z for tiny z. */
  static BigFloat exp(BigFloat z) {
    return EXP.of(z);
  }

  /** artanh(√z)/√z, which is arctan(√−z)/√−z for negative z. It is meant for tiny z. */
  static BigFloat artanhRatio(BigFloat z) {
    return ARTANH.of(z);
  }

  private BigFloat of(BigFloat z) {
    MpfrBackend work = z.backend();
    return z.isNegligible() ? work.of(1) : work.of(sum(z), -work.bits());
  }

  /**
   * The sum for |z| &lt; 1/2, with as many bits after the point as z's precision has. Rectangular
   * splitting (Paterson and Stockmeyer; Smith) takes about 2√terms long products: the first powers
   * of z are kept, and Horner's rule runs over blocks of terms that share one division.
   */
  private BigInteger sum(BigFloat z) {
    int bits = z.backend().bits();
    int[] zeros = leadingZeros((int) -z.magnitude(), bits);
    int width = (int) Math.ceil(Math.sqrt(zeros.length / 2.0));
    BigInteger[] powers = powers(z.toFixed(bits), bits, width);
    BigInteger sum = BigInteger.ZERO;
    int scale = 0;
    for (int first = (zeros.length - 1) / width * width; first >= 0; first -= width) {
      Interruption.check();
      // The block is multiplied by its first term in the end, so its last bits do not count.
      int idle = zeros[first];
      sum = powers[width].shiftRight(idle).multiply(sum).shiftRight(scale);
      scale = bits - idle;
      BigInteger denominator = BigInteger.ONE;
      for (int j = Math.min(width, zeros.length - first); j > 0; j--) {
        denominator = denominator.multiply(BigInteger.valueOf(q.applyAsLong(first + j)));
        long numerator = p.applyAsLong(first + j);
        sum = numerator == 1 ? sum : sum.multiply(BigInteger.valueOf(numerator));
        sum = sum.add(powers[j - 1].shiftRight(idle).multiply(denominator));
      }
      sum = sum.divide(denominator);
    }
    return sum;
  }

  /** For each term that counts, how many zero bits at least follow its point. */
  private int[] leadingZeros(int zerosOfZ, int bits) {
    int[] zeros = new int[bits / zerosOfZ + 1];
    int terms = 0;
    for (int reached = 0; reached <= bits; ) {
      zeros[terms++] = reached;
      reached += zerosOfZ + Math.getExponent((double) q.applyAsLong(terms) / p.applyAsLong(terms));
    }
    return Arrays.copyOf(zeros, terms);
  }

  private static BigInteger[] powers(BigInteger z, int scale, int highest) {
    BigInteger[] powers = new BigInteger[highest + 1];
    powers[0] = BigInteger.ONE.shiftLeft(scale);
    powers[1] = z;
    for (int j = 2; j <= highest; j++) {
      Interruption.check();
      powers[j] = powers[j / 2].multiply(powers[j - j / 2]).shiftRight(scale);
    }
    return powers;
  }
}
