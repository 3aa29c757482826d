package org.idae.internal.models.plates;

import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.ConformalMap;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Mode;
import org.idae.api.model.Response;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;

/** The linear profile ξ = z/gap between two plates. */
record PlateCell(Real width, Real gap, Optional<Real> length)
    implements SolvedCell, ConcentrationField, CurrentDensity, ConformalMap {
  /** Open edges add about (gap/πw)(1 + ln(2πw/gap)) to a width w, which is 5 % at this ratio. */
  private static final int NARROW = 40;

  @Override
  public Real shapeFactor() {
    return width.over(gap);
  }

  @Override
  public Optional<Real> meanXi() {
    return Optional.of(gap.backend().of(0.5));
  }

  @Override
  public Optional<Response> response(int detail) {
    double across = length.map(width::min).orElse(width).toDouble();
    return Optional.of(new PlateResponse(width.toDouble(), gap.toDouble(), across / 2));
  }

  @Override
  public Optional<ConcentrationField> field() {
    return Optional.of(this);
  }

  @Override
  public Optional<CurrentDensity> density() {
    return Optional.of(this);
  }

  @Override
  public Optional<ConformalMap> conformalMap() {
    return Optional.of(this);
  }

  @Override
  public List<String> assumptions(Mode mode) {
    return List.of("A reversible couple, and no flux around the plates' edges.");
  }

  @Override
  public List<String> warnings() {
    return length.map(width::min).orElse(width).compareTo(gap.times(NARROW)) < 0
        ? List.of(
            "The plates span less than "
                + NARROW
                + " gaps. Unless walls close their edges, the true current is over 5 % larger.")
        : List.of();
  }

  @Override
  public Section section() {
    double right = width.toDouble();
    double roof = gap.toDouble();
    return new Section(
        width,
        gap,
        List.of(
            new Section.Band(true, 0, right, 0, 0), new Section.Band(false, 0, right, roof, roof)));
  }

  @Override
  public Real xi(Real x, Real z) {
    return toPlates(new Complex(x, z)).re();
  }

  @Override
  public Real at(Real x) {
    section().locate(x, gap);
    return shapeFactor();
  }

  @Override
  public Real plateHeight() {
    return shapeFactor();
  }

  @Override
  public Complex toPlates(Complex r) {
    Complex inside = section().locate(r.re(), r.im());
    return new Complex(inside.im().over(gap), width.minus(inside.re()).over(gap));
  }

  @Override
  public Complex fromPlates(Complex rho) {
    return section().locate(width.minus(rho.im().times(gap)), rho.re().times(gap));
  }
}
