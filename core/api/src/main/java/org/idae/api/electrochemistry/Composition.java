package org.idae.api.electrochemistry;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.jspecify.annotations.Nullable;

/**
 * The Nernstian composition at an electrode, as the shares of O and R in the uniform sum D_O c_O +
 * D_R c_R. Both are kept, because one of them is lost in 1 minus the other on a plateau.
 *
 * @param knownLevel the {@linkplain #level level} if it was given; it outlasts a share that
 *     underflows
 */
record Composition(Real ox, Real red, @Nullable Real knownLevel) {
  Composition(Real ox, Real red) {
    this(ox, red, null);
  }

  static Composition atLevel(Real level) {
    Real small = level.abs().negate().exp();
    Real major = level.backend().of(1).over(small.plus(1));
    Real minor = small.times(major);
    return level.signum() >= 0
        ? new Composition(major, minor, level)
        : new Composition(minor, major, level);
  }

  static Composition pure(boolean oxidised, EllipticBackend backend) {
    Composition ox =
        new Composition(backend.of(1), backend.of(0), backend.of(Double.POSITIVE_INFINITY));
    return oxidised ? ox : ox.mirror();
  }

  /** ln(ox/red), which is nF(E − E½)/RT. */
  Real level() {
    return knownLevel != null ? knownLevel : ox.log().minus(red.log());
  }

  /** This share of O minus the other's, without cancellation where both are near 1. */
  Real above(Composition other) {
    return ox.times(other.red).minus(red.times(other.ox));
  }

  /** With O and R exchanged. */
  Composition mirror() {
    return new Composition(red, ox, knownLevel == null ? null : knownLevel.negate());
  }
}
