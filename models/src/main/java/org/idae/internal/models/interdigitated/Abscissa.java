package org.idae.internal.models.interdigitated;

import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * A horizontal position, with its distances to the landmarks kept apart so that none cancels.
 *
 * @param side the band that it is seen from
 * @param x its distance from the middle of that band
 * @param pastEdge x − a: negative over the band, and at most g/2
 */
record Abscissa(Side side, Real x, Real pastEdge) {
  /** W − x. */
  Real rest() {
    return side.gap().minus(pastEdge).plus(side.other());
  }

  /**
   * The size of the map's derivative on the floor, without its constant and exponential factors.
   * With e = a + g, the far edge, it is
   *
   * <pre>
   * S(2x) / (2 S(x) S(W − x) √(S(|x − a|) S(x + a) S(e − x) S(e + x)))
   * </pre>
   */
  Real floorSlope(Theta theta) {
    Real rest = rest();
    Real own = side.own();
    Real gap = side.gap();
    // S(s) = S(2W − s), and the smaller of the two arguments is the accurate one.
    Real edges =
        theta
            .at(pastEdge.abs())
            .times(theta.at(x.plus(own).min(rest.plus(side.other()).plus(gap))))
            .times(theta.at(gap.minus(pastEdge)))
            .times(theta.at(x.plus(own).plus(gap).min(rest.plus(side.other()))));
    Real denominator = theta.at(rest).times(edges.sqrt());
    Real middle = theta.at(x);
    if (middle.signum() == 0) {
      return x.backend().of(1).over(denominator);
    }
    return theta.at(x.min(rest).times(2)).over(middle.times(2)).over(denominator);
  }
}
