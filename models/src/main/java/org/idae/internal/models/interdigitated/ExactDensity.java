package org.idae.internal.models.interdigitated;

import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Section;

/**
 * The derivative of the field on a band: W ∂ξ/∂z = W S′(0) S(a + g) S(b + g) exp(c (x − a)/2)/K(k)
 * times {@link Abscissa#floorSlope}.
 */
final class ExactDensity implements CurrentDensity {
  private final UnitCell cell;
  private final Real constant;

  ExactDensity(UnitCell cell) {
    Theta theta = cell.theta;
    this.cell = cell;
    this.constant =
        theta
            .at(cell.sideA.own().plus(cell.gap))
            .times(theta.at(cell.sideB.own().plus(cell.gap)))
            .times(theta.slopeAtZero().times(cell.section.width()))
            .over(cell.plateDistance);
  }

  @Override
  public Section section() {
    return cell.section;
  }

  @Override
  public Real at(Real x) {
    Real zero = cell.backend.of(0);
    Abscissa station = cell.station(cell.section.locate(x, zero).re());
    if (station.pastEdge().signum() > 0) {
      return zero;
    }
    Real size =
        station.pastEdge().signum() == 0
            ? cell.backend.of(Double.POSITIVE_INFINITY)
            : constant
                .times(station.floorSlope(cell.theta))
                .times(cell.theta.decay().times(station.pastEdge()).over(2).exp());
    return station.side().mirrored() ? size.negate() : size;
  }
}
