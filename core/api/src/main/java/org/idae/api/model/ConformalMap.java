package org.idae.api.model;

import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;

/**
 * The map from a cell's section, r = x + iz, to parallel plates, ρ = ξ + iζ. A lies on ξ = 0 and B
 * on ξ = 1; lines of constant ζ are flux lines, and ζ runs from 0 to {@link #plateHeight}.
 */
public interface ConformalMap {
  /** The largest ζ, which is the section's conductance per unit length. */
  Real plateHeight();

  /** The image ρ of a point of the section. */
  Complex toPlates(Complex r);

  /** The point of the section whose image is ρ. The top of an open cell has an infinite z. */
  Complex fromPlates(Complex rho);
}
