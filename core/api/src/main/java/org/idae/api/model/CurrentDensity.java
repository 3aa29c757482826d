package org.idae.api.model;

import org.idae.api.InputException;
import org.idae.api.elliptic.Real;

/**
 * The normalised current density W ∂ξ/∂z on the floor, where W is the section's width. The anodic
 * current density is this times n F (y_A − y_B)/W.
 */
public interface CurrentDensity {
  /** The section on whose floor it is defined. */
  Section section();

  /**
   * The value at x, in metres: zero between bands, and infinite, with the band's sign, exactly on
   * an edge where it is unbounded.
   *
   * @throws InputException if x is outside the section
   */
  Real at(Real x);
}
