package org.idae.internal.mpfr;

import java.math.BigInteger;

/**
 * The cosine and sine of one angle, at the precision of the angle. They lose a few bits, so the
 * caller brings the guard.
 */
record Rotation(BigFloat cos, BigFloat sin) {
  /** The rotation by an angle in radians, of any size. */
  static Rotation by(BigFloat angle) {
    Reduction reduced = Reduction.of(angle, work -> work.pi().scaled(-1));
    return byAcute(reduced.rest().at(angle.backend())).turned(reduced.quarters());
  }

  /** The rotation by a number of right angles, exact where that number is whole. */
  static Rotation byRightAngles(BigFloat count) {
    MpfrBackend work = count.backend();
    BigInteger whole = count.nearestInteger();
    BigFloat rest = count.minus(work.of(whole, 0));
    return byAcute(rest.times(work.pi()).scaled(-1)).turned(whole.intValue() & 3);
  }

  /** The rotation by at most a right angle. Near that end the cosine's error is absolute. */
  static Rotation byAcute(BigFloat angle) {
    if (angle.isNegligible()) {
      return new Rotation(angle.backend().of(1), angle);
    }
    BigFloat drop = PowerSeries.coshMinusOne(angle.square().negate());
    BigFloat sin = drop.square().plus(drop.scaled(1)).negate().sqrt();
    return new Rotation(drop.plus(1), sin.timesSignOf(angle));
  }

  private Rotation turned(int rightAngles) {
    return rightAngles == 0 ? this : new Rotation(sin.negate(), cos).turned(rightAngles - 1);
  }

  /** The angle of the point (x, y), in (−π, π]; zero at the origin. */
  static BigFloat angleOf(BigFloat x, BigFloat y) {
    MpfrBackend work = x.backend();
    if (y.signum() < 0) {
      return angleOf(x, y.negate()).negate();
    }
    if (x.signum() < 0) {
      return work.pi().minus(angleOf(x.negate(), y));
    }
    if (y.signum() == 0) {
      return y;
    }
    int order = y.compareTo(x);
    if (order == 0) {
      return work.pi().scaled(-2);
    }
    return order < 0 ? arctan(y.over(x)) : work.pi().scaled(-1).minus(arctan(x.over(y)));
  }

  /** arctan t for 0 ≤ t ≤ 1: a guess, and the series of the angle that is left. */
  static BigFloat arctan(BigFloat t) {
    BigFloat guess = t.backend().of(t.magnitude() < Exponential.TINY ? 0 : Math.atan(t.toDouble()));
    Rotation back = byAcute(guess);
    BigFloat left = t.times(back.cos).minus(back.sin).over(back.cos.plus(t.times(back.sin)));
    return guess.plus(left.times(PowerSeries.artanhRatio(left.square().negate())));
  }
}
