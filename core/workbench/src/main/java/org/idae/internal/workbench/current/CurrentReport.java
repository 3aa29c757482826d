package org.idae.internal.workbench.current;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Solution;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.Precision;

/** The result of {@code idae current}, which the desktop program also keeps in view. */
public final class CurrentReport {
  private CurrentReport() {}

  /** Solves a case and reports all that its inputs allow. */
  public static Report of(CaseDocument document, Precision precision) {
    Evaluation evaluation = Evaluation.of(document.input(), precision);
    Prediction prediction = evaluation.prediction();
    Report report = new Report(precision.digits());
    document.summary().forEach(report::heading);
    if (evaluation.readings().stream().anyMatch(one -> one.name().endsWith("_after_10s"))) {
      report.heading("Expect to measure the figures after 10 s; a drop seldom becomes steady.");
    }
    evaluation.addTo(report);
    return report
        .section("Left out", leftOut(prediction))
        .section(
            "Left out",
            Evaluation.whyNoCapacitance(prediction)
                .map(why -> "The capacitance: " + why + ".")
                .stream()
                .toList())
        .section("Assumptions", prediction.assumptions())
        .warn(evaluation.warnings());
  }

  private static List<String> leftOut(Prediction prediction) {
    List<String> missing = new ArrayList<>();
    if (prediction.cell().length().isEmpty()) {
      missing.add("length");
    }
    if (prediction.cell().bands().isEmpty()) {
      missing.add("pairs");
    }
    missing.addAll(Solution.missingInputs(prediction.input().solution()));
    Set<String> given = prediction.input().given().keySet();
    String hint = "";
    if (missing.contains("diffusion-red") && given.contains("diffusion-ox")) {
      hint = " If your solution holds the oxidised form, give conc-ox in place of conc-red.";
    } else if (missing.contains("diffusion-ox") && given.contains("diffusion-red")) {
      hint = " If your solution holds the reduced form, give conc-red in place of conc-ox.";
    }
    return missing.isEmpty()
        ? List.of()
        : List.of(
            "The limiting current, which also needs: " + String.join(", ", missing) + "." + hint);
  }
}
