package org.idae.internal.mpfr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/** The many-digit backend at one precision. An instance holds no tables and is cheap to make. */
public final class MpfrBackend implements EllipticBackend {
  /** The bits that a function adds for its own rounding errors. */
  static final int GUARD_BITS = 40;

  /** Of those, the bits that cancellation may take before the work is redone with more. */
  static final int SPARE_BITS = 16;

  private static final int DEFAULT_DIGITS = 50;
  private static final int DEFAULT_GUARD_DIGITS = 10;
  private static final int MAX_WORKING_DIGITS = 1_000_000;

  private final int digits;
  private final int bits;
  private final boolean inner;

  /** The backend with 50 digits and a guard. */
  public MpfrBackend() {
    this(DEFAULT_DIGITS, DecimalConversion.bitsFor(DEFAULT_DIGITS + DEFAULT_GUARD_DIGITS), false);
  }

  private MpfrBackend(int digits, int bits, boolean inner) {
    this.inner = inner;
    this.digits = digits;
    this.bits = bits;
  }

  /** The length of a mantissa. */
  int bits() {
    return bits;
  }

  /**
   * Whether this is a precision within a function, whose result will be rounded to its caller's.
   */
  boolean isInner() {
    return inner;
  }

  /** This backend with a longer mantissa, or a shorter one if the argument is negative. */
  MpfrBackend wider(int extraBits) {
    return new MpfrBackend(digits, bits + extraBits, true);
  }

  /** The precision at which a function of this backend does its work. */
  MpfrBackend guarded() {
    return wider(GUARD_BITS);
  }

  @Override
  public String id() {
    return "mpfr";
  }

  @Override
  public String description() {
    return "any number of digits, in pure Java";
  }

  @Override
  public int digits() {
    return digits;
  }

  @Override
  public Optional<EllipticBackend> withPrecision(int digits, int guardDigits) {
    if (digits < 1 || guardDigits < 0 || guardDigits > MAX_WORKING_DIGITS - digits) {
      throw new InputException(
          "cannot compute with %s digits and %s guard digits: ask for 1 to %s in all"
              .formatted(digits, guardDigits, MAX_WORKING_DIGITS));
    }
    return Optional.of(
        new MpfrBackend(digits, DecimalConversion.bitsFor(digits + guardDigits), false));
  }

  @Override
  public Real epsilon() {
    return of(1).scaled(1 - bits);
  }

  @Override
  public BigFloat of(BigDecimal value) {
    return DecimalConversion.toBinary(value, this);
  }

  @Override
  public BigFloat of(double value) {
    if (Double.isNaN(value)) {
      throw new ArithmeticException("not a number");
    }
    if (Double.isInfinite(value)) {
      return BigFloat.infinity(this, value > 0 ? 1 : -1);
    }
    int exponent = Math.getExponent(value) - (BigFloat.DOUBLE_BITS - 1);
    return of(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
  }

  @Override
  public BigFloat of(long value) {
    return of(BigInteger.valueOf(value), 0);
  }

  /** The number nearest to mantissa · 2^exponent. */
  BigFloat of(BigInteger mantissa, long exponent) {
    return BigFloat.rounded(this, mantissa.signum(), mantissa.abs(), exponent);
  }

  @Override
  public BigFloat pi() {
    return Constant.PI.at(this);
  }

  @Override
  public Modulus fromModulus(Real k) {
    BigFloat modulus = inUnitInterval(k, "a modulus k");
    return MpfrModulus.ofModulus(this, modulus);
  }

  @Override
  public Modulus fromParameter(Real m) {
    return MpfrModulus.ofParameter(this, inUnitInterval(m, "a parameter m"));
  }

  @Override
  public Modulus fromLogParameter(Real logM) {
    if (logM.signum() > 0) {
      throw new InputException("the logarithm of a parameter m is zero or negative");
    }
    return MpfrModulus.ofLogParameter(this, BigFloat.cast(logM));
  }

  @Override
  public Modulus fromPeriodRatio(Real ratio) {
    if (ratio.signum() < 0) {
      throw new InputException("a period ratio K'/K is zero or positive");
    }
    return MpfrModulus.ofPeriodRatio(this, BigFloat.cast(ratio)::at);
  }

  @Override
  public Modulus fromNome(Real q) {
    BigFloat nome = inUnitInterval(q, "a nome");
    return MpfrModulus.ofPeriodRatio(this, work -> nome.atLeast(work).log().abs().over(work.pi()));
  }

  @Override
  public Theta theta(Real width, Real height) {
    if (width.signum() <= 0 || !width.isFinite() || height.signum() <= 0) {
      throw new InputException("a rectangle has a positive, finite width and a positive height");
    }
    return new MpfrTheta(this, BigFloat.cast(width), BigFloat.cast(height));
  }

  private BigFloat inUnitInterval(Real value, String name) {
    if (value.signum() < 0 || value.compareTo(of(1)) > 0) {
      throw new InputException(name + " lies between 0 and 1");
    }
    return BigFloat.cast(value);
  }

  @Override
  public String toString() {
    return "mpfr, " + digits + " digits";
  }
}
