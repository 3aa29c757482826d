package org.idae.internal.mpfr;

/**
 * Exponentials and logarithms at the precision of their argument. They lose a few bits, so the
 * caller brings the guard.
 */
final class Exponential {
  /** Beyond 2 to this power, an exponential is outside {@link BigFloat#RANGE}. */
  static final int MAX_ARGUMENT_BITS = 60;

  /** Below this binary magnitude an argument is small enough for the series of artanh or arctan. */
  static final int TINY = -50;

  /** Up to this binary magnitude of x, taking 1 from exp x would cost too many bits. */
  private static final int SMALL = -8;

  private static final double LN_2 = Math.log(2);

  private Exponential() {}

  static BigFloat exp(BigFloat x) {
    MpfrBackend work = x.backend();
    if (x.magnitude() <= SMALL) {
      return bySeries(x).plus(1);
    }
    if (x.magnitude() > MAX_ARGUMENT_BITS) {
      return x.signum() > 0 ? BigFloat.infinity(work, 1) : work.of(0);
    }
    BigFloat ln2 = Constant.LN_2.at(work.wider((int) Math.max(0, x.magnitude())));
    long doublings = 0;
    BigFloat rest = x;
    // A double's quotient is too coarse for the largest arguments, which take a second round.
    while (rest.magnitude() >= 0) {
      long step = Math.round(rest.toDouble() / LN_2);
      doublings += step;
      rest = rest.minus(ln2.times(step));
    }
    if (rest.signum() < 0) {
      doublings--;
      rest = rest.plus(ln2);
    }
    rest = rest.at(work);
    return (ExpTable.serves(work) ? ExpTable.exp(rest) : bySeries(rest).plus(1)).scaled(doublings);
  }

  static BigFloat expm1(BigFloat x) {
    return x.magnitude() > SMALL ? exp(x).minus(1) : bySeries(x);
  }

  /** exp(x) − 1 for |x| &lt; 1, with no table. */
  private static BigFloat bySeries(BigFloat x) {
    if (x.isNegligible()) {
      return x;
    }
    BigFloat even = PowerSeries.coshMinusOne(x.square());
    BigFloat sinh = even.square().plus(even.scaled(1)).sqrt().timesSignOf(x);
    return sinh.plus(even);
  }

  /** sinh x, with no cancellation for small x. */
  static BigFloat sinh(BigFloat x) {
    BigFloat grown = expm1(x.abs());
    return grown.isFinite()
        ? grown.plus(grown.over(grown.plus(1))).scaled(-1).timesSignOf(x)
        : grown.timesSignOf(x);
  }

  /** √(1 + s²), which is cosh x for s = sinh x. */
  static BigFloat coshFromSinh(BigFloat sinh) {
    return sinh.magnitude() > sinh.backend().bits() ? sinh.abs() : sinh.square().plus(1).sqrt();
  }

  /** arsinh x for x ≥ 0. */
  static BigFloat arsinh(BigFloat x) {
    return log1p(x.plus(x.times(x.over(coshFromSinh(x).plus(1)))));
  }

  static BigFloat log(BigFloat x) {
    MpfrBackend work = x.backend();
    if (x.signum() < 0) {
      throw new ArithmeticException("logarithm of a negative number");
    }
    if (x.signum() == 0 || !x.isFinite()) {
      return BigFloat.infinity(work, x.signum() == 0 ? -1 : 1);
    }
    if (ExpTable.serves(work) && x.minus(1).magnitude() > SMALL) {
      long power = x.magnitude() - 1;
      BigFloat leading = x.scaled(-power);
      BigFloat guess = ExpTable.tabled(Math.log(leading.toDouble()), work);
      BigFloat reached = ExpTable.exp(guess);
      return guess
          .plus(twiceArtanh(leading.minus(reached).over(leading.plus(reached))))
          .plus(Constant.LN_2.at(work).times(power));
    }
    // Between 1/2 and 2 nothing is split off, so nothing cancels near 1.
    long doublings = x.magnitude() > 0 ? x.magnitude() - 1 : x.magnitude();
    BigFloat rest = log1pNearZero(x.scaled(-doublings).minus(1));
    return doublings == 0 ? rest : rest.plus(Constant.LN_2.at(work).times(doublings));
  }

  static BigFloat log1p(BigFloat x) {
    return x.magnitude() < 0 ? log1pNearZero(x) : log(x.plus(1));
  }

  /** ln(1 + x) for −1/2 ≤ x ≤ 1: a guess y, and the series of what is left, ln((1 + x)/eʸ). */
  static BigFloat log1pNearZero(BigFloat x) {
    if (x.isNegligible()) {
      return x;
    }
    BigFloat guess = x.backend().of(x.magnitude() < TINY ? 0 : Math.log1p(x.toDouble()));
    // The constant ln 2 comes from here, and the table needs it.
    BigFloat reached = bySeries(guess);
    return guess.plus(twiceArtanh(x.minus(reached).over(x.plus(reached).plus(2))));
  }

  /** ln((1 + t)/(1 − t)) for tiny t. */
  private static BigFloat twiceArtanh(BigFloat t) {
    return t.times(PowerSeries.artanhRatio(t.square())).scaled(1);
  }
}
