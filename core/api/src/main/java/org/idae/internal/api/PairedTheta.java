package org.idae.internal.api;

import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * A theta product that is quick at two points which add up to its width W. Their sines are the sine
 * and cosine of one angle, and their exponentials have a known product, so at many digits both cost
 * little more than one.
 */
public abstract class PairedTheta implements Theta {
  /** The same function, with S ready at a and b + gap, and at b and a + gap. W is a + b + gap. */
  public abstract Theta knowingEdges(Real a, Real b, Real gap);
}
