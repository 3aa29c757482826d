package org.idae.internal.models.interdigitated;

import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;

/**
 * From the plates back to the cell. First s = sn(K(k′) − K(k) ζ + i K(k) ξ, k′). Then, with the
 * modulus κ of the cell itself, whose period ratio is H/W, and u = K(κ) r/W:
 *
 * <pre>
 * sc(u, κ)        = C exp(ca/2) s / (S(b + g)/S(a))
 * sc(K(κ) − u, κ) = C exp(c (b + g)/2) (S(b + g)/S(a)) / s,      C = K(κ) S(W)/(W S′(0))
 * </pre>
 *
 * <p>The smaller of the two is inverted. Sizes are carried as logarithms, since in a shallow cell
 * they overflow.
 */
record InverseMap(UnitCell cell, Real plateHeight) {
  /** How far a point may miss the plates' rectangle, relative to its size, and still be on it. */
  private static final double ROUNDING = 1e-14;

  /** A number of the first quadrant. */
  private record Polar(Real logSize, Real cos, Real sin) {}

  Complex at(Complex rho) {
    EllipticBackend backend = cell.backend;
    Real xi = within("ξ", rho.re(), backend.of(1));
    Real zeta = within("ζ", rho.im(), plateHeight);
    Side side = xi.toDouble() <= 0.5 ? cell.sideA : cell.sideB;
    Polar s = quadrant(side.mirrored() ? backend.of(1).minus(xi) : xi, zeta);

    Real width = cell.section.width();
    Modulus own = backend.fromPeriodRatio(cell.section.height().over(width));
    Real unit = width.over(own.quarterPeriod());
    Real constant = cell.theta.at(width).over(cell.theta.slopeAtZero().times(unit)).log();
    Real rate = cell.theta.decay().over(2);
    Real shift = s.logSize().minus(side.scale().log());
    Real fromOwn = constant.plus(rate.times(side.own())).plus(shift);
    Real fromOther = constant.plus(rate.times(side.other().plus(side.gap()))).minus(shift);
    Complex r = arcsc(new Polar(fromOwn.min(fromOther), s.cos(), s.sin()), own).times(unit);

    Real x = r.re().min(width);
    boolean fromRight = side.mirrored() != (fromOther.compareTo(fromOwn) < 0);
    return new Complex(fromRight ? width.minus(x) : x, r.im().min(cell.section.height()));
  }

  private Polar quadrant(Real xi, Real zeta) {
    Real across = xi.times(cell.plateDistance);
    Real along = zeta.times(cell.plateDistance);
    Real zero = cell.backend.of(0);
    if (isLarge(across)) {
      Real logSize = across.minus(cell.backend.of(2).log());
      return new Polar(logSize, along.cos().max(zero), along.sin());
    }
    Complex u = new Complex(plateHeight.minus(zeta).times(cell.plateDistance), across);
    Complex s = cell.complement.jacobi(u).sn();
    Real re = s.re().max(zero);
    Real im = zeta.signum() == 0 ? zero : s.im().max(zero);
    Real larger = re.max(im);
    if (larger.signum() == 0) {
      return new Polar(zero.log(), cell.backend.of(1), zero);
    }
    Real size = re.over(larger).square().plus(im.over(larger).square()).sqrt().times(larger);
    return new Polar(size.log(), re.over(size), im.over(size));
  }

  /** By sn(iu, κ′) = i sc(u, κ); for a large argument t it is ln 2t. */
  private Complex arcsc(Polar t, Modulus own) {
    if (isLarge(t.logSize())) {
      return new Complex(t.logSize().plus(cell.backend.of(2).log()), t.sin().atan2(t.cos()));
    }
    Complex arc = own.complement().arcsn(new Complex(t.sin(), t.cos()).times(t.logSize().exp()));
    return new Complex(arc.im(), arc.re());
  }

  /** Whether the inverse square of a number with this logarithm is lost in rounding. */
  private boolean isLarge(Real log) {
    return log.times(2).compareTo(cell.folds.plus(4)) > 0;
  }

  private static Real within(String name, Real value, Real end) {
    Real inside = value.isFinite() ? value.max(end.backend().of(0)).min(end) : end;
    if (!value.isFinite() || value.minus(inside).abs().over(end).toDouble() > ROUNDING) {
      throw new InputException(
          "%s = %s is outside the plates, where %s runs from 0 to %s"
              .formatted(name, value.toDouble(), name, end.toDouble()));
    }
    return inside;
  }
}
