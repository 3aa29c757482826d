package org.idae.internal.workbench.current;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.model.Reading;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.Precision;

/**
 * A solved case.
 *
 * @param prediction the most precise one that was made, for its remarks
 * @param readings its results, with all printed digits right
 */
public record Evaluation(Prediction prediction, List<Reading> readings) {
  /** The column of {@link Prediction#limitingSpecies}. */
  public static final Column LIMITING_SPECIES =
      Column.plain("limiting_species", "Limiting species");

  /** Solves a case, as often as its digits need. */
  public static Evaluation of(Case input, Precision precision) {
    List<Prediction> attempts = new ArrayList<>();
    List<Reading> readings =
        precision
            .forCase(input)
            .readings(
                backend -> {
                  Prediction attempt = Prediction.of(input, backend);
                  attempts.add(attempt);
                  return attempt.readings();
                });
    return new Evaluation(attempts.get(attempts.size() - 1), readings);
  }

  /** The results of a prediction as they stand, which is enough in double precision. */
  public static Evaluation of(Prediction prediction) {
    return new Evaluation(prediction, prediction.readings());
  }

  /** Adds the results to a report. */
  public void addTo(Report report) {
    readings.forEach(report::add);
    prediction
        .limitingSpecies()
        .ifPresent(species -> report.add(LIMITING_SPECIES, cell -> cell.text(species)));
  }
}
