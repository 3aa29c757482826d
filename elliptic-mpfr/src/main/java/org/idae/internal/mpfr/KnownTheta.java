package org.idae.internal.mpfr;

import java.util.List;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * A theta product with some of its values at hand.
 *
 * @param whole computes the others
 * @param known the values at hand
 */
record KnownTheta(Theta whole, List<Point> known) implements Theta {
  /** S(s). */
  record Point(Real s, Real value) {}

  @Override
  public Real decay() {
    return whole.decay();
  }

  @Override
  public Real slopeAtZero() {
    return whole.slopeAtZero();
  }

  @Override
  public Real at(Real s) {
    for (Point point : known) {
      if (point.s.equals(s)) {
        return point.value;
      }
    }
    return whole.at(s);
  }

  @Override
  public Complex at(Complex s) {
    return whole.at(s);
  }
}
