package org.idae.api;

import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Parameter;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;

/** Pairs of facing plates, whose G is width/gap and whose field is a straight line. */
public class PlateArray implements CellModel {
  static final Parameter WIDTH = Parameter.of("width", Dimension.LENGTH, "Width");
  static final Parameter GAP = Parameter.of("gap", Dimension.LENGTH, "Gap");
  static final Parameter LENGTH = Parameter.of("length", Dimension.LENGTH, "Length").optional();
  static final Parameter PAIRS = Parameter.count("pairs", "Pairs").optional();

  /** 65 pairs with G = 2.5. */
  public static Case dry() {
    return Case.of(new PlateArray())
        .with("width", "5 um")
        .with("gap", "2 um")
        .with("length", "2 mm")
        .with("pairs", 65);
  }

  /** The same in 1 mM of the reduced species. */
  public static Case filled() {
    return dry().with("diffusion", "6.5e-6 cm2/s").with("conc-red", "1 mM");
  }

  @Override
  public String id() {
    return "plate-array";
  }

  @Override
  public String description() {
    return "Pairs of facing plates";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(WIDTH, GAP, LENGTH, PAIRS);
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    return new Plates(
        values.get(WIDTH, backend),
        values.get(GAP, backend),
        values.find(LENGTH, backend),
        values.find(PAIRS, backend));
  }

  private record Plates(Real width, Real gap, Optional<Real> length, Optional<Real> bands)
      implements SolvedCell, CurrentDensity {
    @Override
    public Real shapeFactor() {
      return width.over(gap);
    }

    @Override
    public Optional<Real> meanXi() {
      return Optional.of(width.backend().of(0.5));
    }

    @Override
    public Optional<CurrentDensity> density() {
      return Optional.of(this);
    }

    @Override
    public Section section() {
      return new Section(width, gap, List.of());
    }

    @Override
    public Real at(Real x) {
      section().locate(x, x.backend().of(0));
      return shapeFactor();
    }
  }
}
