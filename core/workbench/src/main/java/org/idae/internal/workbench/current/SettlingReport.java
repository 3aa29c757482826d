package org.idae.internal.workbench.current;

import java.util.List;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;

/** Adds to the report of {@code current} how long to wait and how slowly to scan. */
public final class SettlingReport {
  private SettlingReport() {}

  /** For currents that must be within a share of their limits. */
  public static void addTo(Report report, Prediction solved, double share) {
    if (solved.cell().response(0).isEmpty()) {
      throw new InputException(
          TimeLimits.WITHIN.key(),
          "must be left out, because model %s has no response in time"
              .formatted(solved.input().model().id()));
    }
    List<Reading> readings = Dynamics.of(solved).settling(share);
    readings.forEach(
        value -> report.addData(Column.of(value), cell -> cell.number(value.value().toDouble())));
    List<String> shown =
        readings.stream()
            .map(value -> value.dimension().format(value.value().toDouble(), 3))
            .toList();
    String percent = Dimension.NUMBER.format(100 * share, 3) + " %";
    report.section(
        "To be within " + percent + " of the final currents",
        List.of(
            "Wait "
                + shown.get(0)
                + " after a step to the plateau; from then on both currents stay that near their limits.",
            "Scan at "
                + shown.get(1)
                + " or slower; the two sweeps then differ by at most "
                + percent
                + " of the plateau."));
  }
}
