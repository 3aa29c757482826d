package org.idae.api.elliptic;

import static org.idae.api.elliptic.ForwardingBackend.bare;

import java.util.function.DoubleFunction;

/** A theta product of a delegate, in the numbers of the backend that wraps it. */
record ForwardedTheta(ForwardingBackend backend, Theta inner) implements Theta {
  @Override
  public Real decay() {
    return backend.own(inner.decay());
  }

  @Override
  public Real slopeAtZero() {
    return backend.own(inner.slopeAtZero());
  }

  @Override
  public Real at(Real s) {
    return backend.own(inner.at(bare(s)));
  }

  @Override
  public Complex at(Complex s) {
    return backend.own(inner.at(bare(s)));
  }

  @Override
  public DoubleFunction<double[][]> rows(double[] x) {
    return inner.rows(x);
  }
}
