package org.idae.api.elliptic;

import static org.idae.api.elliptic.ForwardingBackend.bare;

import java.math.BigDecimal;

/** A number of a delegate, as one of the backend that wraps it. */
record ForwardedReal(ForwardingBackend backend, Real inner) implements Real {
  @Override
  public Real plus(Real other) {
    return backend.own(inner.plus(bare(other)));
  }

  @Override
  public Real minus(Real other) {
    return backend.own(inner.minus(bare(other)));
  }

  @Override
  public Real times(Real other) {
    return backend.own(inner.times(bare(other)));
  }

  @Override
  public Real over(Real other) {
    return backend.own(inner.over(bare(other)));
  }

  @Override
  public Real negate() {
    return backend.own(inner.negate());
  }

  @Override
  public Real sqrt() {
    return backend.own(inner.sqrt());
  }

  @Override
  public Real exp() {
    return backend.own(inner.exp());
  }

  @Override
  public Real expm1() {
    return backend.own(inner.expm1());
  }

  @Override
  public Real log() {
    return backend.own(inner.log());
  }

  @Override
  public Real log1p() {
    return backend.own(inner.log1p());
  }

  @Override
  public Real sin() {
    return backend.own(inner.sin());
  }

  @Override
  public Real cos() {
    return backend.own(inner.cos());
  }

  @Override
  public Real atan2(Real abscissa) {
    return backend.own(inner.atan2(bare(abscissa)));
  }

  @Override
  public int compareTo(Real other) {
    return inner.compareTo(bare(other));
  }

  @Override
  public int signum() {
    return inner.signum();
  }

  @Override
  public boolean isFinite() {
    return inner.isFinite();
  }

  @Override
  public double toDouble() {
    return inner.toDouble();
  }

  @Override
  public BigDecimal toDecimal(int digits) {
    return inner.toDecimal(digits);
  }

  @Override
  public String toString() {
    return inner.toString();
  }
}
