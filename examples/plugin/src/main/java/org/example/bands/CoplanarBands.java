package org.example.bands;

import static org.idae.api.units.Dimension.LENGTH;

import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;

/** Two equal bands side by side on the floor of an open cell. */
public final class CoplanarBands implements CellModel {
  private static final Parameter WIDTH =
      Parameter.of("width", LENGTH, "Width of each band").withExample("5 um");
  private static final Parameter GAP =
      Parameter.of("gap", LENGTH, "Distance between the bands").withExample("5 um");
  private static final Parameter BAND_LENGTH =
      Parameter.of("length", LENGTH, "Length of the bands").optional().withExample("2 mm");

  @Override
  public String id() {
    return "coplanar-bands";
  }

  @Override
  public String description() {
    return "Two coplanar bands in an open cell";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(WIDTH, GAP, BAND_LENGTH);
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    Real gap = values.get(GAP, backend);
    Real k = gap.over(gap.plus(values.get(WIDTH, backend).times(2)));
    // The bands conduct K(k′)/2K(k) per unit length.
    Real shapeFactor = backend.fromModulus(k).periodRatio().over(2);
    return new Cell(shapeFactor, values.find(BAND_LENGTH, backend));
  }

  private record Cell(Real shapeFactor, Optional<Real> length) implements SolvedCell {
    /** One half by symmetry. Offering it opens the modes with no external counter electrode. */
    @Override
    public Optional<Real> meanXi() {
      return Optional.of(shapeFactor.backend().of(0.5));
    }
  }
}
