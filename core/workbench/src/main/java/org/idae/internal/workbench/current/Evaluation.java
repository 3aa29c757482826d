package org.idae.internal.workbench.current;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.model.Reading;
import org.idae.internal.api.DielectricStack;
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

  /** With how long to wait and how slowly to scan, for currents within a share of their limits. */
  public Evaluation withSettling(OptionalDouble within) {
    return within.isEmpty()
        ? this
        : new Evaluation(
            prediction,
            Stream.concat(
                    readings.stream(),
                    Dynamics.of(prediction).settling(within.getAsDouble()).stream())
                .toList());
  }

  /** Adds the results to a report. */
  public void addTo(Report report) {
    int released = beforeSpecies(readings);
    readings.subList(0, released).forEach(report::add);
    prediction
        .limitingSpecies()
        .ifPresent(species -> report.add(LIMITING_SPECIES, cell -> cell.text(species)));
    readings.subList(released, readings.size()).forEach(report::add);
  }

  /** Why a case that has begun a dielectric stack has no capacitance. */
  public static Optional<String> whyNoCapacitance(Prediction prediction) {
    try {
      if (!prediction.hasCapacitance() && DielectricStack.isBegun(prediction.input())) {
        prediction.capacitance();
      }
      return Optional.empty();
    } catch (InputException lacking) {
      return Optional.of(
          String.valueOf(lacking.getMessage()).replace(": is missing", " is missing"));
    }
  }

  /** Why the results may be wrong, the capacitance among them. */
  public List<String> warnings() {
    return prediction.hasCapacitance()
        ? Stream.concat(
                prediction.warnings().stream(), prediction.capacitance().warnings().stream())
            .toList()
        : prediction.warnings();
  }

  /**
   * How many readings come before the limiting species. Those that came after release 1.0.0 follow
   * it.
   */
  public static int beforeSpecies(List<Reading> readings) {
    List<String> names = readings.stream().map(Reading::name).toList();
    int error = names.indexOf("capacitance_error_estimate");
    int settling = names.indexOf("settling_error_estimate");
    return error > 0 ? error - 1 : settling > 1 ? settling - 2 : readings.size();
  }
}
