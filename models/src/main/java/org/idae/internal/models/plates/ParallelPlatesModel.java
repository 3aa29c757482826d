package org.idae.internal.models.plates;

import java.util.List;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;

/** Two plates that face each other: A on the floor and B on the roof. */
public final class ParallelPlatesModel implements CellModel {
  private static final Parameter WIDTH =
      Parameter.of("width", Dimension.LENGTH, "Width of the plates").withExample("1.3 mm");
  private static final Parameter GAP =
      Parameter.of("gap", Dimension.LENGTH, "Distance between the plates").withExample("5 um");
  private static final Parameter LENGTH =
      Parameter.of("length", Dimension.LENGTH, "Length of the plates")
          .optional()
          .withExample("2 mm");

  @Override
  public String id() {
    return "parallel-plates";
  }

  @Override
  public String description() {
    return "Two facing plates: a thin-layer or nanogap cell";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(WIDTH, GAP, LENGTH);
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    return new PlateCell(
        values.get(WIDTH, backend), values.get(GAP, backend), values.find(LENGTH, backend));
  }
}
