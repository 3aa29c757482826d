package org.idae.internal.workbench.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitResult;

/**
 * The fit of a steady wave to one curve of a file.
 *
 * @param inTime the fit in time, if the derived quantity is taken from one
 */
record CurveFit(CurveOrigin origin, FitResult result, Optional<ModelFit> inTime)
    implements FitOutcome {
  CurveFit(CurveOrigin origin, FitResult result) {
    this(origin, result, Optional.empty());
  }

  CurveFit withWarning(String warning) {
    return new CurveFit(origin, result.withWarning(warning), inTime);
  }

  @Override
  public Report report() {
    Report report = new Report(0);
    report.heading(origin.place() + ": " + result.generator().data().size() + " points");
    for (Finding finding : result.findings()) {
      report.add(
          Column.plain(finding.key(), finding.label()),
          cell -> cell.text(shown(finding, EstimateText::withInterval)));
    }
    FitValue steady = FitValue.steadyState(this);
    return report
        .add(steady.column(), steady.cell())
        .section("Assumptions", result.notes())
        .warn(warnings());
  }

  /**
   * A finding as text, unless the data fix it or the plateau so poorly that its number would be
   * arbitrary.
   */
  String shown(Finding finding, Function<Finding, String> style) {
    boolean determined =
        result
            .find("plateau_A")
            .flatMap(Finding::estimate)
            .filter(plateau -> plateau.stderr() < Math.abs(plateau.value()))
            .isPresent();
    // Without a wave's position, a constant current would pass for its plateau.
    boolean placed =
        result.steadyState() || result.find("half_wave_V").map(Finding::determined).orElse(true);
    return (determined && placed && finding.determined()) || finding.name().equals("residual")
        ? style.apply(finding)
        : "not determined";
  }

  @Override
  public List<String> fitWarnings() {
    return result.warnings();
  }

  @Override
  public List<FitValue> numbers(FitValue... further) {
    return FitValue.numbers(this, further);
  }

  @Override
  public List<FitValue> texts() {
    return FitValue.texts(this);
  }

  @Override
  public Plot panel() {
    return inTime
        .map(ModelFit::panel)
        .orElseGet(() -> FitPlots.waves(result).title(FitPlots.title(this)));
  }

  @Override
  public Figure figure() {
    return inTime
        .map(ModelFit::figure)
        .orElseGet(
            () ->
                Figure.stack(FitPlots.waves(result), FitPlots.residuals(result))
                    .titled(FitPlots.title(this)));
  }
}
