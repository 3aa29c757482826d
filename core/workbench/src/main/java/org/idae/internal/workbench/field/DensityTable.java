package org.idae.internal.workbench.field;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Sampler;
import org.idae.internal.workbench.sampling.Steps;

/** The rows of {@code idae density}. */
public final class DensityTable {
  private final Sampler<FloorDensity> sampler;

  /** Solves a case at a potential, or at the limiting current if none is given. */
  public DensityTable(Case input, Precision precision, Optional<Quantity> potential) {
    sampler = new Sampler<>(input, precision, prediction -> FloorDensity.of(prediction, potential));
  }

  /** The solved case. */
  public Prediction prediction() {
    return sampler.prediction();
  }

  /** Why the result may be wrong, or not what was meant. */
  public List<String> warnings() {
    return sampler.first().warnings();
  }

  /** So many rows from wall to wall, which crowd towards the edges of the bands. */
  public Table sampled(long points, LongConsumer progress) {
    Steps.requireCount(points);
    return table(points, new FloorSamples(sampler.first().section(), points)::at, progress);
  }

  /**
   * A row for each x.
   *
   * @throws org.idae.api.InputException if one is outside the cell
   */
  public Table at(List<Quantity> points, LongConsumer progress) {
    points.forEach(
        x ->
            FieldTable.requireInside(
                sampler.first().section(), x, Quantity.of(0, Dimension.LENGTH)));
    return table(points.size(), index -> points.get((int) index).exact(), progress);
  }

  private Table table(long count, LongFunction<BigDecimal> x, LongConsumer progress) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("x", "x", Dimension.LENGTH));
    columns.add(Column.plain("w_dxi_dz", "W ∂ξ/∂z"));
    if (sampler.first().hasAmperes()) {
      columns.add(Column.of("current_density", "Current density", Dimension.CURRENT_DENSITY));
    }
    columns.add(Column.plain("unbounded", "Unbounded"));
    return sampler.table(
        columns,
        count,
        (density, backend, index) -> density.row(backend.of(x.apply(index))),
        (block, values) -> {
          values.forEach(block::number);
          block.flag(!values.get(1).isFinite());
        },
        progress);
  }
}
