package org.idae.api.elliptic;

import java.math.BigDecimal;
import org.idae.api.units.Quantity;

/**
 * A backend that hands its work to another, so that a plugin overrides only what it changes. Its
 * numbers give this backend as their {@link Real#backend}; those of a bare delegate would lead a
 * model past the overrides.
 *
 * <p>A constructor may take the delegate from {@code Idae.load().backend(id)}. Each method goes
 * straight to the delegate's method of the same name. The precision is fixed, unless {@link
 * #withPrecision} is overridden to wrap what the delegate's returns.
 */
public abstract class ForwardingBackend implements EllipticBackend {
  private final EllipticBackend delegate;

  /** Takes the backend that does the work. */
  protected ForwardingBackend(EllipticBackend delegate) {
    this.delegate = delegate;
  }

  @Override
  public int digits() {
    return delegate.digits();
  }

  @Override
  public Real epsilon() {
    return own(delegate.epsilon());
  }

  @Override
  public Real of(BigDecimal value) {
    return own(delegate.of(value));
  }

  @Override
  public Real of(double value) {
    return own(delegate.of(value));
  }

  @Override
  public Real of(long value) {
    return own(delegate.of(value));
  }

  @Override
  public Real of(Quantity value) {
    return own(delegate.of(value));
  }

  @Override
  public Real pi() {
    return own(delegate.pi());
  }

  @Override
  public Modulus fromModulus(Real k) {
    return new ForwardedModulus(this, delegate.fromModulus(bare(k)));
  }

  @Override
  public Modulus fromParameter(Real m) {
    return new ForwardedModulus(this, delegate.fromParameter(bare(m)));
  }

  @Override
  public Modulus fromComplementaryParameter(Real m1) {
    return new ForwardedModulus(this, delegate.fromComplementaryParameter(bare(m1)));
  }

  @Override
  public Modulus fromLogParameter(Real logM) {
    return new ForwardedModulus(this, delegate.fromLogParameter(bare(logM)));
  }

  @Override
  public Modulus fromPeriodRatio(Real ratio) {
    return new ForwardedModulus(this, delegate.fromPeriodRatio(bare(ratio)));
  }

  @Override
  public Modulus fromNome(Real q) {
    return new ForwardedModulus(this, delegate.fromNome(bare(q)));
  }

  @Override
  public Theta theta(Real width, Real height) {
    return new ForwardedTheta(this, delegate.theta(bare(width), bare(height)));
  }

  final Real own(Real number) {
    return new ForwardedReal(this, number);
  }

  final Complex own(Complex number) {
    return new Complex(own(number.re()), own(number.im()));
  }

  static Real bare(Real number) {
    return number instanceof ForwardedReal forwarded ? forwarded.inner() : number;
  }

  static Complex bare(Complex number) {
    return new Complex(bare(number.re()), bare(number.im()));
  }
}
