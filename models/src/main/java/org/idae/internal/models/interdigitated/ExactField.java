package org.idae.internal.models.interdigitated;

import java.util.Optional;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.ConformalMap;
import org.idae.api.model.Section;
import org.idae.api.model.Weights;

/**
 * The concentration field and the map that gives it:
 *
 * <pre>
 * s(r)   = exp(c (r − a)/2) · S(b + g)/S(a) · S(r)/S(W − r)
 * ξ + iζ = i (K(k′) − arcsn(s, k′)) / K(k)
 * </pre>
 *
 * <p>The first step takes the cell to the first quadrant: the floor to the real axis, with the
 * edges at 1 and 1/k′, and the walls and the roof to the imaginary axis.
 */
final class ExactField implements ConcentrationField, ConformalMap {
  private final UnitCell cell;
  private final Real zero;
  private final Real one;

  /** K(k′). */
  private final Real plateLength;

  /** Above this z the field no longer changes, while S would go on to overflow. */
  private final Real ceiling;

  ExactField(UnitCell cell) {
    this.cell = cell;
    this.zero = cell.backend.of(0);
    this.one = cell.backend.of(1);
    this.plateLength = cell.complement.quarterPeriod();
    this.ceiling = cell.section.width().times(cell.folds).over(2);
  }

  @Override
  public Section section() {
    return cell.section;
  }

  @Override
  public Real xi(Real x, Real z) {
    return toPlates(new Complex(x, z)).re();
  }

  @Override
  public Weights weights(Real x, Real z) {
    Complex point = cell.section.locate(x, z);
    Abscissa station = cell.station(point.re());
    Real far = fromNearerBand(station, point.im()).re();
    return station.side().mirrored()
        ? new Weights(far, one.minus(far), zero)
        : new Weights(one.minus(far), far, zero);
  }

  @Override
  public double[][] grid(double[] x, double[] z) {
    return FieldGrid.values(this, cell, x, z);
  }

  @Override
  public Optional<ConformalMap> conformalMap() {
    return Optional.of(this);
  }

  @Override
  public Real plateHeight() {
    return plateLength.over(cell.plateDistance);
  }

  @Override
  public Complex toPlates(Complex r) {
    Complex point = cell.section.locate(r.re(), r.im());
    return toPlates(cell.station(point.re()), point.im());
  }

  Complex toPlates(Abscissa station, Real z) {
    Complex rho = fromNearerBand(station, z);
    return station.side().mirrored() ? new Complex(one.minus(rho.re()), rho.im()) : rho;
  }

  /** The image of a point, with its real part measured from the plate of the nearer band. */
  private Complex fromNearerBand(Abscissa station, Real z) {
    Real across;
    Real along;
    if (isDeepInGap(station)) {
      // Here S(r) = S(W − r), and arcsn s = π/2 + i ln 2s.
      across = station.side().scale().times(2).log().plus(exponent(station.pastEdge()));
      along = exponent(z);
    } else {
      Complex arc = cell.complement.arcsn(quadrant(station, z));
      boolean onGap = z.signum() == 0 && station.pastEdge().signum() >= 0;
      across = arc.im();
      along = onGap ? zero : plateLength.minus(arc.re()).max(zero);
    }
    return new Complex(
        across.over(cell.plateDistance).min(one), along.min(plateLength).over(cell.plateDistance));
  }

  @Override
  public Complex fromPlates(Complex rho) {
    return new InverseMap(cell, plateHeight()).at(rho);
  }

  /** Whether both edges are so many heights away that ξ is linear in x. There s may overflow. */
  boolean isDeepInGap(Abscissa station) {
    return cell.theta.decay().times(station.pastEdge()).compareTo(cell.folds.plus(4)) > 0;
  }

  /** The z at which to evaluate the formulas for a given one. */
  Real level(Real z) {
    return z.min(ceiling);
  }

  /** The factor of s that depends on x alone. */
  Real stretch(Abscissa station) {
    return exponent(station.pastEdge()).exp().times(station.side().scale());
  }

  /** The factor of s that depends on z alone. */
  Complex turn(Real z) {
    Real angle = exponent(z);
    return new Complex(angle.cos(), angle.sin());
  }

  private Real exponent(Real distance) {
    return cell.theta.decay().times(distance).over(2);
  }

  /** The point s. Rounding must not move a point of the boundary off it, or across an edge. */
  private Complex quadrant(Abscissa station, Real z) {
    if (z.signum() == 0) {
      Real s =
          cell.theta.at(station.x()).over(cell.theta.at(station.rest())).times(stretch(station));
      int side = station.pastEdge().signum();
      return Complex.of(side == 0 ? one : side < 0 ? s.min(one) : s.max(one));
    }
    Real level = level(z);
    Complex s =
        cell.theta
            .at(new Complex(station.x(), level))
            .over(cell.theta.at(new Complex(station.rest(), level.negate())))
            .times(turn(level))
            .times(stretch(station));
    boolean onWall = station.x().signum() == 0 || z.compareTo(cell.section.height()) == 0;
    return new Complex(onWall ? zero : s.re().max(zero), s.im().max(zero));
  }
}
