package org.idae.internal.workbench.current;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.model.Reading;
import org.idae.api.model.Values;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.cases.CaseDocument;
import org.idae.internal.workbench.output.Column;
import org.idae.internal.workbench.output.Report;

/** The result of {@code idae current}, which the desktop program also keeps in view. */
public final class CurrentReport {
  private CurrentReport() {}

  /** Solves a case and reports all that its inputs allow. */
  public static Report of(CaseDocument document, Precision asked) {
    Precision precision = asked.forCase(document.input());
    List<Prediction> attempts = new ArrayList<>();
    List<Reading> readings =
        precision.readings(
            backend -> {
              Prediction attempt = Prediction.of(document.input(), backend);
              attempts.add(attempt);
              return attempt.readings();
            });
    Prediction prediction = attempts.get(attempts.size() - 1);

    Report report = new Report(precision.digits());
    document.summary().forEach(report::heading);
    readings.forEach(report::add);
    prediction
        .limitingSpecies()
        .ifPresent(
            species ->
                report.add(
                    Column.plain("limiting_species", "Limiting species"),
                    cell -> cell.text(species)));
    return report
        .section("Left out", leftOut(prediction))
        .section("Assumptions", prediction.assumptions())
        .warn(prediction.warnings());
  }

  private static List<String> leftOut(Prediction prediction) {
    List<String> missing = new ArrayList<>();
    if (prediction.cell().length().isEmpty()) {
      missing.add("length");
    }
    if (prediction.cell().bands().isEmpty()) {
      missing.add("pairs");
    }
    Values solution = prediction.input().solution();
    Solution.missingKey(solution).filter(key -> !key.startsWith("conc")).ifPresent(missing::add);
    if (solution.given().keySet().stream().noneMatch(key -> key.startsWith("conc"))) {
      missing.add("conc-red or conc-ox");
    }
    return missing.isEmpty()
        ? List.of()
        : List.of("The limiting current, which also needs: " + String.join(", ", missing) + ".");
  }
}
