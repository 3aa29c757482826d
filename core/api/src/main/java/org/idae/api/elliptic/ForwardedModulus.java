package org.idae.api.elliptic;

import static org.idae.api.elliptic.ForwardingBackend.bare;

/** A modulus of a delegate, in the numbers of the backend that wraps it. */
record ForwardedModulus(ForwardingBackend backend, Modulus inner) implements Modulus {
  @Override
  public Real parameter() {
    return backend.own(inner.parameter());
  }

  @Override
  public Real logParameter() {
    return backend.own(inner.logParameter());
  }

  @Override
  public Real quarterPeriod() {
    return backend.own(inner.quarterPeriod());
  }

  @Override
  public Real periodRatio() {
    return backend.own(inner.periodRatio());
  }

  @Override
  public Real nome() {
    return backend.own(inner.nome());
  }

  @Override
  public Modulus complement() {
    return new ForwardedModulus(backend, inner.complement());
  }

  @Override
  public Jacobi<Real> jacobi(Real u) {
    Jacobi<Real> at = inner.jacobi(bare(u));
    return new Jacobi<>(backend.own(at.sn()), backend.own(at.cn()), backend.own(at.dn()));
  }

  @Override
  public Jacobi<Complex> jacobi(Complex u) {
    Jacobi<Complex> at = inner.jacobi(bare(u));
    return new Jacobi<>(backend.own(at.sn()), backend.own(at.cn()), backend.own(at.dn()));
  }

  @Override
  public Complex arcsn(Complex s) {
    return backend.own(inner.arcsn(bare(s)));
  }

  @Override
  public double[] imaginaryArcsn(double[] re, double[] im) {
    return inner.imaginaryArcsn(re, im);
  }
}
