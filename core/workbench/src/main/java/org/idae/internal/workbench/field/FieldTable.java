package org.idae.internal.workbench.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Sampler;

/** The rows of {@code idae field}. */
public final class FieldTable {
  private final Sampler<Concentrations> sampler;
  private final List<Column> columns = new ArrayList<>();

  /** Solves a case at a potential, or at the limiting current if none is given. */
  public FieldTable(Case input, Precision precision, Optional<Quantity> potential) {
    sampler =
        new Sampler<>(input, precision, prediction -> Concentrations.of(prediction, potential));
    columns.add(Column.of("x", "x", Dimension.LENGTH));
    columns.add(Column.of("z", "z", Dimension.LENGTH));
    sampler.first().at(0, 0).forEach(reading -> columns.add(Column.of(reading)));
  }

  /** The solved case. */
  public Prediction prediction() {
    return sampler.prediction();
  }

  /** Why the result may be wrong, or not what was meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(sampler.first().warnings());
    prediction()
        .errorEstimate()
        .ifPresent(
            error ->
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "The field is approximate, most of all beside an edge, and has no error estimate of its own. That of the currents is %.1e, relative.",
                        error)));
    return warnings;
  }

  /**
   * A row for each point.
   *
   * @throws InputException if one is outside the cell
   */
  public Table at(List<Location> points, LongConsumer progress) {
    Section section = sampler.first().profile().section();
    points.forEach(point -> requireInside(section, point.x(), point.z()));
    return sampler.table(
        columns,
        points.size(),
        (field, backend, index) ->
            row(
                field,
                backend.of(points.get((int) index).x()),
                backend.of(points.get((int) index).z())),
        progress);
  }

  /** A row for each point of an even grid, from the floor up, with x changing fastest. */
  public Table grid(GridSize size, Optional<Quantity> top, LongConsumer progress) {
    Real height = sampler.first().top(top);
    if (sampler.digits() == 0) {
      GridStream stream = new GridStream(sampler.first(), size, height);
      return new Table(columns, 0, writer -> stream.writeTo(writer, progress));
    }
    return sampler.table(
        columns,
        size.points(),
        (field, backend, index) ->
            row(
                field,
                share(field.profile().section().width(), index % size.columns(), size.columns()),
                share(field.top(top), index / size.columns(), size.rows())),
        progress);
  }

  static void requireInside(Section section, Quantity x, Quantity z) {
    EllipticBackend backend = section.width().backend();
    try {
      section.locate(backend.of(x), backend.of(z));
    } catch (InputException e) {
      throw new InputException("at", e.reason());
    }
  }

  private static Real share(Real length, long index, int points) {
    return index == points - 1 ? length : length.times(index).over(points - 1);
  }

  private static List<Real> row(Concentrations field, Real x, Real z) {
    return Stream.concat(
            Stream.of(x, z), field.profile().readings(x, z).stream().map(Reading::value))
        .toList();
  }
}
