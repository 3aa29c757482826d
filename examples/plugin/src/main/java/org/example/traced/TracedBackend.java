package org.example.traced;

import org.idae.api.Idae;
import org.idae.api.elliptic.ForwardingBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/** The backend {@code double}, which also tells of each rectangle that a model maps. */
public final class TracedBackend extends ForwardingBackend {
  /** For the service loader. */
  public TracedBackend() {
    super(Idae.load().backend("double"));
  }

  @Override
  public String id() {
    return "traced";
  }

  @Override
  public String description() {
    return "Doubles, with each rectangle's shape on standard error";
  }

  @Override
  public Theta theta(Real width, Real height) {
    System.err.println("H/W = " + height.over(width).toDouble());
    return super.theta(width, height);
  }
}
