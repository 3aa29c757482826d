package org.idae.internal.models.interdigitated;

import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.BandGeometry;

/**
 * The mean of ξ over the cell, which is its mean along the floor. Integrating by parts over the gap
 * gives W ξ̄ = b + ∫ (a + g − x) ∂ξ/∂x dx, where ∂ξ/∂x integrates to 1 and needs only real values
 * of S.
 *
 * <p>The quadrature is the trapezoidal rule in t, with x − a = g/(1 + e^y) and y = t + 2 e^(−L−1)
 * sinh t. L = ln(g/d) measures the thinnest layer d at the gap's ends. The singularities of the
 * integrand lie at |Re y| ≤ L and |Im y| ≥ π/2, so the nodes are even in y that far, and beyond it
 * they thin out double-exponentially. The error falls like exp(−2π · strip/step), which fixes the
 * step in advance.
 */
final class MeanConcentration {
  private static final int MOST_DIGITS = 100;

  /** Half the width of a strip around the real t axis in which the integrand is analytic. */
  private static final double STRIP = 1.1;

  private MeanConcentration() {}

  static Real of(BandGeometry geometry) {
    EllipticBackend backend = geometry.backend();
    if (geometry.isSymmetric()) {
      return backend.of(1).over(2);
    }
    if (backend.digits() > MOST_DIGITS) {
      throw new InputException(
          "the mean concentration of unequal bands has a limit of "
              + MOST_DIGITS
              + " digits; ask for fewer digits, or use the bipotentiostat mode, which does not"
              + " need it");
    }
    return geometry.halfWidthB().plus(meanDistanceToB(geometry)).over(geometry.cellWidth());
  }

  private static Real meanDistanceToB(BandGeometry geometry) {
    EllipticBackend backend = geometry.backend();
    Real a = geometry.halfWidthA();
    Real b = geometry.halfWidthB();
    Real gap = geometry.gap();
    Theta theta = backend.theta(geometry.cellWidth(), geometry.height());
    Side sideA = new Side(false, a, b, gap, theta);
    Side sideB = new Side(true, b, a, gap, theta);

    // These doubles only place the nodes; any nearby values give the same integral.
    double folds = -backend.epsilon().log().toDouble();
    double layers = Math.log1p(gap.over(a.min(b).min(geometry.height()).times(2)).toDouble());
    double step = 2 * Math.PI * STRIP / folds;
    int nodes = (int) Math.ceil((layers + 1 + Math.log(2 * folds)) / step);
    Real spacing = backend.of(step);
    Real onset = backend.of(Math.exp(-layers - 1));

    Real total = backend.of(0);
    Real moment = total;
    for (int n = nodes; n >= 0; n--) {
      Interruption.check();
      Real t = spacing.times(2L * n + 1).over(2);
      Real growth = t.exp();
      Real rising = onset.times(growth);
      Real falling = onset.over(growth);
      Real ratio = t.plus(rising).minus(falling).negate().exp();
      Real far = gap.over(ratio.plus(1));
      Real near = far.times(ratio);
      Real weight = near.times(far).times(rising.plus(falling).plus(1));
      Real atA = new Abscissa(sideA, a.plus(near), near).floorSlope(theta).times(weight);
      Real atB = new Abscissa(sideB, b.plus(near), near).floorSlope(theta).times(weight);
      total = total.plus(atA.plus(atB));
      moment = moment.plus(atA.times(far).plus(atB.times(near)));
    }
    return moment.over(total);
  }
}
