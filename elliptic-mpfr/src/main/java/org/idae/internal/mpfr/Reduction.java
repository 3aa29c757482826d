package org.idae.internal.mpfr;

import java.math.BigInteger;
import java.util.function.Function;
import org.idae.api.InputException;
import org.idae.internal.api.Interruption;

/**
 * The argument of a periodic function, as whole quarter periods and a rest of at most half of one.
 * The rest keeps all the bits of the argument's precision, both relative to itself and relative to
 * 1, however large the argument is and however close to a multiple.
 *
 * @param quarters the number of quarter periods, modulo 4
 * @param rest what is left, at the precision that the quarter period was needed to
 */
record Reduction(int quarters, BigFloat rest) {
  private static final int MAX_DECADES = 100_000;

  /** Reduces x, given a way to get the quarter period, which may be infinite, at any precision. */
  static Reduction of(BigFloat x, Function<MpfrBackend, BigFloat> quarterPeriod) {
    MpfrBackend work = x.backend();
    BigFloat quarter = quarterPeriod.apply(work);
    if (x.abs().compareTo(quarter.scaled(-1)) <= 0) {
      return new Reduction(0, x);
    }
    if (!x.isFinite()) {
      throw new ArithmeticException("a periodic function has no value at infinity");
    }
    if (x.magnitude() > DecimalConversion.bitsFor(MAX_DECADES)) {
      throw new InputException("the argument of a periodic function is at most 1e" + MAX_DECADES);
    }
    int extra = 0;
    while (true) {
      Interruption.check();
      BigInteger count = x.over(quarter).nearestInteger();
      BigFloat rest = x.minus(quarter.times(quarter.backend().of(count, 0)));
      // A rest of zero says only that every bit has cancelled.
      long cancelled = Math.min(-rest.magnitude(), quarter.backend().bits());
      int lost = (int) (x.magnitude() + Math.max(0, cancelled));
      if (lost <= extra + MpfrBackend.SPARE_BITS) {
        return new Reduction(count.intValue() & 3, rest);
      }
      extra = lost;
      quarter = quarterPeriod.apply(work.wider(extra));
    }
  }
}
