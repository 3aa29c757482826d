package org.idae.internal.models.interdigitated;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.api.model.Section;
import org.idae.internal.models.BandGeometry;

/** The constants that the field and the current density of one cell share. */
final class UnitCell {
  /** How many units of rounding a typed x may lie from an edge and still be on it. */
  private static final int EDGE_ROUNDING = 4;

  final EllipticBackend backend;
  final Section section;
  final Real gap;
  final Theta theta;

  /** The modulus k′, which is that of arcsn in the map. */
  final Modulus complement;

  /** K(k), the distance between the plates before it is scaled to 1. */
  final Real plateDistance;

  /** ln(1/ε): a term that has decayed by this many e-folds is lost in rounding. */
  final Real folds;

  final Side sideA;
  final Side sideB;

  UnitCell(BandGeometry geometry) {
    Real a = geometry.halfWidthA();
    Real b = geometry.halfWidthB();
    this.backend = geometry.backend();
    this.section = geometry.section();
    this.gap = geometry.gap();
    this.theta = backend.theta(section.width(), section.height());
    Modulus modulus = CellModulus.of(theta, a, b, gap);
    this.complement = modulus.complement();
    this.plateDistance = modulus.quarterPeriod();
    this.folds = backend.epsilon().log().negate();
    this.sideA = new Side(false, a, b, gap, theta);
    this.sideB = new Side(true, b, a, gap, theta);
  }

  /** A position x in [0, W], seen from the band on whose side of the gap's middle it lies. */
  Abscissa station(Real x) {
    Real middle = gap.over(2);
    Side side = x.minus(sideA.own()).compareTo(middle) <= 0 ? sideA : sideB;
    Real fromCentre = side.mirrored() ? section.width().minus(x) : x;
    Real pastEdge = fromCentre.minus(side.own()).min(middle);
    Real rounding = x.times(backend.epsilon()).times(EDGE_ROUNDING);
    boolean onEdge = pastEdge.abs().compareTo(rounding.min(side.own().min(gap).over(4))) <= 0;
    return onEdge
        ? new Abscissa(side, side.own(), backend.of(0))
        : new Abscissa(side, fromCentre, pastEdge);
  }
}
