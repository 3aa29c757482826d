package org.idae.internal.mpfr;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.idae.api.elliptic.Real;
import org.jspecify.annotations.Nullable;

/**
 * The number sign · mantissa · 2^exponent, rounded to the bits of its backend. Where two precisions
 * meet, the result has the higher one. An operation with no real value throws.
 */
final class BigFloat implements Real {
  static final int DOUBLE_BITS = 53;

  /** Binary magnitudes beyond ± this overflow to infinity or underflow to zero. */
  static final long RANGE = 1L << 60;

  /** The exponent of infinity, and minus that of zero, so that both order and add like the rest. */
  private static final long BEYOND_RANGE = 2 * RANGE;

  /** With these extra bits, a quotient or root that is exact survives the errors of Newton. */
  private static final int NEWTON_GUARD_BITS = 24;

  private final MpfrBackend backend;
  private final int sign;
  private final BigInteger mantissa;
  private final long exponent;

  private BigFloat(MpfrBackend backend, int sign, BigInteger mantissa, long exponent) {
    this.backend = backend;
    this.sign = sign;
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** The nearest number of a backend; the mantissa is not negative. */
  static BigFloat rounded(MpfrBackend backend, int sign, BigInteger mantissa, long exponent) {
    int length = mantissa.bitLength();
    if (length == 0 || exponent + length < -RANGE) {
      return new BigFloat(backend, 0, BigInteger.ZERO, -BEYOND_RANGE);
    }
    if (exponent + length > RANGE) {
      return infinity(backend, sign);
    }
    int excess = length - backend.bits();
    return excess <= 0
        ? new BigFloat(backend, sign, mantissa, exponent)
        : new BigFloat(backend, sign, roundHalfEven(mantissa, excess), exponent + excess);
  }

  /** The same, but within a function the last bit is not worth the time that rounding takes. */
  private static BigFloat fitted(
      MpfrBackend backend, int sign, BigInteger mantissa, long exponent) {
    int excess = backend.isInner() ? Math.max(0, mantissa.bitLength() - backend.bits()) : 0;
    return rounded(backend, sign, mantissa.shiftRight(excess), exponent + excess);
  }

  static BigFloat infinity(MpfrBackend backend, int sign) {
    return new BigFloat(backend, sign, BigInteger.ONE, BEYOND_RANGE);
  }

  static BigFloat cast(Real number) {
    if (number instanceof BigFloat own) {
      return own;
    }
    throw new IllegalArgumentException("mpfr was given a number of " + number.backend().id());
  }

  private static BigInteger roundHalfEven(BigInteger value, int droppedBits) {
    BigInteger kept = value.shiftRight(droppedBits);
    boolean up =
        value.testBit(droppedBits - 1)
            && (kept.testBit(0) || value.getLowestSetBit() < droppedBits - 1);
    return up ? kept.add(BigInteger.ONE) : kept;
  }

  /** The n for which 2ⁿ⁻¹ ≤ |x| &lt; 2ⁿ; beyond {@link #RANGE} for zero and infinity. */
  long magnitude() {
    return exponent + mantissa.bitLength();
  }

  /** Whether this is too small to change 1 at its own precision. */
  boolean isNegligible() {
    return magnitude() < -backend.bits();
  }

  /** This number rounded to another precision. */
  BigFloat at(MpfrBackend target) {
    return target == backend ? this : rounded(target, sign, mantissa, exponent);
  }

  /** This very value, as a number of at least the given precision. */
  BigFloat atLeast(MpfrBackend target) {
    return target.bits() > backend.bits() ? at(target) : this;
  }

  /** This number times 2^power, where |power| is at most twice the {@link #RANGE}. */
  BigFloat scaled(long power) {
    return isFinite() ? rounded(backend, sign, mantissa, exponent + power) : this;
  }

  /** This finite number times 2^scale, cut to a whole number towards zero. */
  BigInteger toFixed(long scale) {
    if (sign == 0 || magnitude() + scale <= 0) {
      return BigInteger.ZERO;
    }
    BigInteger whole = mantissa.shiftLeft(Math.toIntExact(exponent + scale));
    return sign < 0 ? whole.negate() : whole;
  }

  /** The nearest whole number. */
  BigInteger nearestInteger() {
    return toFixed(1).add(BigInteger.valueOf(sign)).divide(BigInteger.TWO);
  }

  /** This number with its sign multiplied by that of another. */
  BigFloat timesSignOf(BigFloat other) {
    return other.sign < 0 ? negate() : this;
  }

  private MpfrBackend finer(BigFloat other) {
    return other.backend.bits() > backend.bits() ? other.backend : backend;
  }

  @Override
  public MpfrBackend backend() {
    return backend;
  }

  @Override
  public BigFloat plus(Real other) {
    BigFloat term = cast(other);
    MpfrBackend target = finer(term);
    long lead = magnitude() - term.magnitude();
    if (Math.abs(lead) > target.bits() + 2) {
      return (lead > 0 ? this : term).at(target);
    }
    if (!isFinite() && sign != term.sign) {
      throw new ArithmeticException("infinity minus infinity");
    }
    long common = Math.min(exponent, term.exponent);
    BigInteger a = mantissa.shiftLeft((int) (exponent - common));
    BigInteger b = term.mantissa.shiftLeft((int) (term.exponent - common));
    if (sign == term.sign) {
      return fitted(target, sign, a.add(b), common);
    }
    BigInteger difference = a.subtract(b);
    return fitted(target, sign * difference.signum(), difference.abs(), common);
  }

  @Override
  public BigFloat plus(long other) {
    return plus(backend.of(other));
  }

  @Override
  public BigFloat minus(Real other) {
    return plus(other.negate());
  }

  @Override
  public BigFloat minus(long other) {
    return minus(backend.of(other));
  }

  /** 1 − x. */
  BigFloat oneMinus() {
    return negate().plus(1);
  }

  @Override
  public BigFloat times(Real other) {
    BigFloat factor = cast(other);
    int product = sign * factor.sign;
    if (isFinite() && factor.isFinite()) {
      return fitted(
          finer(factor), product, mantissa.multiply(factor.mantissa), exponent + factor.exponent);
    }
    if (product == 0) {
      throw new ArithmeticException("zero times infinity");
    }
    return infinity(finer(factor), product);
  }

  @Override
  public BigFloat times(long other) {
    return times(backend.of(other));
  }

  @Override
  public BigFloat square() {
    return times(this);
  }

  @Override
  public BigFloat over(Real other) {
    BigFloat divisor = cast(other);
    MpfrBackend target = finer(divisor);
    if (divisor.sign == 0 || !isFinite()) {
      if (sign == 0 || !divisor.isFinite()) {
        throw new ArithmeticException(sign == 0 ? "zero over zero" : "infinity over infinity");
      }
      return infinity(target, divisor.sign < 0 ? -sign : sign);
    }
    if (sign == 0 || !divisor.isFinite()) {
      return target.of(0);
    }
    int scale = target.bits() + NEWTON_GUARD_BITS;
    BigInteger quotient = Newton.quotient(mantissa, divisor.mantissa, scale);
    return rounded(
        target, sign * divisor.sign, quotient, magnitude() - divisor.magnitude() - scale);
  }

  @Override
  public BigFloat over(long other) {
    return over(backend.of(other));
  }

  /** 1/x. */
  BigFloat reciprocal() {
    return backend.of(1).over(this);
  }

  @Override
  public BigFloat negate() {
    return new BigFloat(backend, -sign, mantissa, exponent);
  }

  @Override
  public BigFloat abs() {
    return timesSignOf(this);
  }

  @Override
  public BigFloat sqrt() {
    if (sign < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    if (sign == 0 || !isFinite()) {
      return this;
    }
    long half = (magnitude() + 1) >> 1;
    int scale = backend.bits() + NEWTON_GUARD_BITS;
    return rounded(
        backend, 1, Newton.root(mantissa, (int) (2 * half - exponent), scale), half - scale);
  }

  @Override
  public BigFloat exp() {
    return Exponential.exp(at(backend.guarded())).at(backend);
  }

  @Override
  public BigFloat expm1() {
    return Exponential.expm1(at(backend.guarded())).at(backend);
  }

  @Override
  public BigFloat log() {
    return Exponential.log(at(backend.guarded())).at(backend);
  }

  @Override
  public BigFloat log1p() {
    return Exponential.log1p(at(backend.guarded())).at(backend);
  }

  @Override
  public BigFloat sin() {
    return Rotation.by(at(backend.guarded())).sin().at(backend);
  }

  @Override
  public BigFloat cos() {
    return Rotation.by(at(backend.guarded())).cos().at(backend);
  }

  @Override
  public BigFloat atan2(Real abscissa) {
    BigFloat x = cast(abscissa);
    MpfrBackend work = finer(x).guarded();
    return Rotation.angleOf(x.at(work), at(work)).at(finer(x));
  }

  @Override
  public int signum() {
    return sign;
  }

  @Override
  public boolean isFinite() {
    return exponent != BEYOND_RANGE;
  }

  @Override
  public double toDouble() {
    long lastPlace = Math.max(magnitude(), Double.MIN_EXPONENT + 1) - DOUBLE_BITS;
    if (magnitude() > Double.MAX_EXPONENT + 1 || magnitude() < lastPlace) {
      return magnitude() > 0 ? sign * Double.POSITIVE_INFINITY : 0;
    }
    int excess = (int) (lastPlace - exponent);
    BigInteger kept = excess > 0 ? roundHalfEven(mantissa, excess) : mantissa.shiftLeft(-excess);
    return Math.scalb((double) (sign * kept.longValue()), (int) lastPlace);
  }

  @Override
  public BigDecimal toDecimal(int digits) {
    return DecimalConversion.toDecimal(this, digits);
  }

  @Override
  public int compareTo(Real other) {
    BigFloat that = cast(other);
    if (sign != that.sign) {
      return Integer.compare(sign, that.sign);
    }
    int order = Long.compare(magnitude(), that.magnitude());
    if (order == 0) {
      order =
          mantissa
              .shiftLeft((int) Math.max(exponent - that.exponent, 0))
              .compareTo(that.mantissa.shiftLeft((int) Math.max(that.exponent - exponent, 0)));
    }
    return sign * order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigFloat that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(toDouble());
  }

  @Override
  public String toString() {
    return DecimalConversion.toText(this);
  }
}
