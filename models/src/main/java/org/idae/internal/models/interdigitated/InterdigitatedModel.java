package org.idae.internal.models.interdigitated;

import java.util.List;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.internal.api.bulk.LaneBackend;
import org.idae.internal.models.BandGeometry;

/** The exact solution by conformal mapping, for any widths and any height. */
public final class InterdigitatedModel implements CellModel, LaneBackend.Client {
  @Override
  public String id() {
    return "interdigitated";
  }

  @Override
  public String description() {
    return "Exact solution for an endless array of flat bands, under a roof or open";
  }

  @Override
  public List<Parameter> parameters() {
    return BandGeometry.PARAMETERS;
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    return new ExactCell(BandGeometry.of(values, backend));
  }
}
