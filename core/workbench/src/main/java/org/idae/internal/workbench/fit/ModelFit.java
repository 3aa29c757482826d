package org.idae.internal.workbench.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitLog;

/**
 * The fit of a case's own model to a curve, which gives keys of the case directly.
 *
 * @param points how many were fitted
 * @param describesData the verdict
 * @param log the findings, assumptions and warnings
 * @param flags the technique's own verdicts, for JSON and CSV
 * @param plots draws the data with the fit, and then the panels below it, such as the residuals
 * @param layout arranges those panels
 */
record ModelFit(
    CurveOrigin origin,
    int points,
    boolean describesData,
    FitLog log,
    List<FitValue> flags,
    Supplier<List<Plot>> plots,
    Function<List<Plot>, Figure> layout)
    implements FitOutcome {
  /** One whose panels stand below each other. */
  ModelFit(
      CurveOrigin origin,
      int points,
      boolean describesData,
      FitLog log,
      List<FitValue> flags,
      Supplier<List<Plot>> plots) {
    this(
        origin,
        points,
        describesData,
        log,
        flags,
        plots,
        panels -> Figure.stack(panels.get(0), panels.stream().skip(1).toArray(Plot[]::new)));
  }

  @Override
  public Report report() {
    Report report = new Report(0);
    report.heading(origin.place() + ": " + points + " points");
    for (Finding finding : log.findings()) {
      report.add(
          Column.plain(finding.key(), finding.label()),
          cell -> cell.text(shown(finding, EstimateText::withInterval)));
    }
    return report
        .add(verdict().column(), verdict().cell())
        .section("Assumptions", log.notes())
        .warn(warnings());
  }

  @Override
  public List<String> fitWarnings() {
    return log.warnings();
  }

  @Override
  public List<FitValue> numbers(FitValue... further) {
    List<FitValue> fields = FitValue.identity(origin);
    fields.add(FitValue.points(points));
    fields.addAll(flags);
    fields.add(verdict());
    log.findings().forEach(finding -> fields.addAll(FitValue.of(finding)));
    fields.addAll(List.of(further));
    return fields;
  }

  @Override
  public List<FitValue> texts() {
    List<FitValue> fields = new ArrayList<>(List.of(verdict()));
    for (Finding finding : log.findings()) {
      fields.add(
          FitValue.text(finding.key(), finding.label(), shown(finding, EstimateText::brief)));
    }
    fields.add(FitValue.text("file", "File", origin.place()));
    return fields;
  }

  @Override
  public Figure figure() {
    return layout.apply(plots.get()).titled(title());
  }

  @Override
  public Plot panel() {
    return plots.get().get(0).title(title());
  }

  private String title() {
    return origin.title() + (describesData ? "" : ": the model does not describe the data");
  }

  private FitValue verdict() {
    return FitValue.flag("describes_data", "Model describes the data", describesData);
  }

  private static String shown(Finding finding, Function<Finding, String> style) {
    return finding.determined() ? style.apply(finding) : "not determined";
  }
}
