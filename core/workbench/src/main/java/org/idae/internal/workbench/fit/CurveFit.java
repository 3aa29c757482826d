package org.idae.internal.workbench.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.idae.internal.figures.Figure;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitResult;

/**
 * The fit of one curve of a file.
 *
 * @param file the file
 * @param curve the curve's number in it
 * @param oneOfSeveral whether the file has other curves
 * @param result the numbers
 * @param readWarnings what reading the file left out, each with its place
 */
public record CurveFit(
    Path file, int curve, boolean oneOfSeveral, FitResult result, List<String> readWarnings) {

  /** The file, and the curve if it has several. */
  public String place() {
    return place(file, curve, oneOfSeveral);
  }

  static String place(Path file, int curve, boolean oneOfSeveral) {
    return file + (oneOfSeveral ? ", curve " + curve : "");
  }

  /** The values for people: each with its error and interval, then the assumptions and warnings. */
  public Report report() {
    Report report = new Report(0);
    report.heading(place() + ": " + result.generator().data().size() + " points");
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

  /** The {@link #report} as text, and a number under each key in the other formats. */
  public Result output() {
    Report numbers = new Report(0).warn(warnings());
    FitValue.numbers(this).forEach(field -> numbers.add(field.column(), field.cell()));
    return (format, out) -> (format == Format.TEXT ? report() : numbers).write(format, out);
  }

  /** The warnings of reading and of fitting. */
  public List<String> warnings() {
    return Stream.concat(readWarnings.stream(), result.warnings().stream()).toList();
  }

  /** The data and the fitted curve over the residuals. */
  public Figure figure() {
    return Figure.stack(FitPlots.waves(result), FitPlots.residuals(result))
        .titled(FitPlots.title(this));
  }
}
