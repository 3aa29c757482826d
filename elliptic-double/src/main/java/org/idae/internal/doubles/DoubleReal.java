package org.idae.internal.doubles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;

/**
 * A double as a {@link Real}. Each operation makes one new object and never returns an operand, so
 * that the compiler can remove the allocation. Adding 0.0 takes the sign off a zero.
 */
record DoubleReal(double value) implements Real {
  static double unwrap(Real number) {
    return ((DoubleReal) number).value;
  }

  static Complex complex(double re, double im) {
    return new Complex(new DoubleReal(re), new DoubleReal(im));
  }

  @Override
  public EllipticBackend backend() {
    return DoubleBackend.INSTANCE;
  }

  @Override
  public Real plus(Real other) {
    return new DoubleReal(value + unwrap(other));
  }

  @Override
  public Real plus(long other) {
    return new DoubleReal(value + other);
  }

  @Override
  public Real minus(Real other) {
    return new DoubleReal(value - unwrap(other));
  }

  @Override
  public Real minus(long other) {
    return new DoubleReal(value - other);
  }

  @Override
  public Real times(Real other) {
    return new DoubleReal(value * unwrap(other));
  }

  @Override
  public Real times(long other) {
    return new DoubleReal(value * other);
  }

  @Override
  public Real over(Real other) {
    return new DoubleReal(value / (unwrap(other) + 0.0));
  }

  @Override
  public Real over(long other) {
    return new DoubleReal(value / other);
  }

  @Override
  public Real negate() {
    return new DoubleReal(-value);
  }

  @Override
  public Real abs() {
    return new DoubleReal(Math.abs(value));
  }

  @Override
  public Real square() {
    return new DoubleReal(value * value);
  }

  @Override
  public Real sqrt() {
    return new DoubleReal(Math.sqrt(value));
  }

  @Override
  public Real exp() {
    return new DoubleReal(Elementary.exp(value));
  }

  @Override
  public Real expm1() {
    return new DoubleReal(Elementary.expm1(value));
  }

  @Override
  public Real log() {
    return new DoubleReal(Math.log(value));
  }

  @Override
  public Real log1p() {
    return new DoubleReal(Elementary.log1p(value));
  }

  @Override
  public Real sin() {
    return new DoubleReal(Math.sin(value));
  }

  @Override
  public Real cos() {
    return new DoubleReal(Math.cos(value));
  }

  @Override
  public Real atan2(Real abscissa) {
    return new DoubleReal(Math.atan2(value + 0.0, unwrap(abscissa) + 0.0));
  }

  @Override
  public Real min(Real other) {
    return new DoubleReal(Math.min(value, unwrap(other)));
  }

  @Override
  public Real max(Real other) {
    return new DoubleReal(Math.max(value, unwrap(other)));
  }

  @Override
  public int signum() {
    return value > 0 ? 1 : value < 0 ? -1 : 0;
  }

  @Override
  public int compareTo(Real other) {
    return Double.compare(value + 0.0, unwrap(other) + 0.0);
  }

  @Override
  public boolean isFinite() {
    return Double.isFinite(value);
  }

  @Override
  public double toDouble() {
    return value + 0.0;
  }

  @Override
  public BigDecimal toDecimal(int digits) {
    if (!isFinite()) {
      throw new ArithmeticException(value + " has no decimal form");
    }
    return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  @Override
  public String toString() {
    return Double.toString(toDouble());
  }
}
