package org.idae.internal.api;

import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * S at two points that add up to the width W. Their sines are the sine and cosine of one angle, and
 * their exponentials have a known product, so at many digits both cost little more than one.
 *
 * @param first S(s)
 * @param second S(W − s)
 */
public record ThetaPair(Real first, Real second) {
  /** A {@link Theta} that makes use of this. */
  public interface Source {
    /** The same as {@link ThetaPair#of}. */
    ThetaPair atBothEnds(Real s, Real rest);
  }

  /** S at s and at the rest of the width, which is given so that no subtraction loses digits. */
  public static ThetaPair of(Theta theta, Real s, Real rest) {
    return theta instanceof Source source
        ? source.atBothEnds(s, rest)
        : new ThetaPair(theta.at(s), theta.at(rest));
  }
}
