package org.idae.internal.workbench.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.idae.internal.studies.fit.Estimate;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.workbench.output.Column;
import org.idae.internal.workbench.output.RowBlock;

/** One value of a fit's output. It holds no reference to the data, so a long table stays small. */
record Field(Column column, Consumer<RowBlock> cell) {
  /** Every key of JSON and CSV. */
  static List<Field> numbers(CurveFit fit) {
    List<Field> fields = identity(fit);
    int points = fit.result().generator().data().size();
    boolean flipped = fit.result().cathodicPositive();
    fields.add(new Field(Column.plain("points", "Points"), cell -> cell.whole(points)));
    fields.add(
        new Field(
            Column.plain("cathodic_positive", "Cathodic positive"), cell -> cell.flag(flipped)));
    for (Finding finding : fit.result().findings()) {
      fields.add(number(finding, "", finding.value()));
      if (finding.estimate().isPresent()) {
        Estimate estimate = finding.estimate().get();
        fields.add(number(finding, "_stderr", estimate.stderr()));
        fields.add(number(finding, "_low95", estimate.low()));
        fields.add(number(finding, "_high95", estimate.high()));
      }
    }
    return fields;
  }

  /** A row for people, with each value and its error in one cell. */
  static List<Field> texts(CurveFit fit) {
    List<Field> fields = identity(fit);
    for (Finding finding : fit.result().findings()) {
      fields.add(text(finding.key(), finding.label(), EstimateText.brief(finding)));
    }
    return fields;
  }

  static Field steadyState(CurveFit fit) {
    boolean steady = fit.result().steadyState();
    return new Field(Column.plain("steady_state", "Steady state"), cell -> cell.flag(steady));
  }

  static Field text(String key, String label, String text) {
    return new Field(Column.plain(key, label), cell -> cell.text(text));
  }

  private static List<Field> identity(CurveFit fit) {
    int curve = fit.curve();
    return new ArrayList<>(
        List.of(
            text("file", "File", fit.file().toString()),
            new Field(Column.plain("curve", "Curve"), cell -> cell.whole(curve)),
            steadyState(fit)));
  }

  private static Field number(Finding finding, String suffix, double value) {
    return new Field(
        new Column(finding.key() + suffix, finding.label() + suffix, finding.dimension()),
        cell -> cell.number(value));
  }
}
