package org.idae.internal.workbench.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.idae.api.units.Dimension;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.leastsquares.Estimate;

/** One value of a fit's output. It holds no reference to the data, so a long table stays small. */
public record FitValue(Column column, Consumer<RowBlock> cell) {
  /** The findings whose keys every fit has, blank where there is no value or no error. */
  private static final Set<String> ALWAYS = Set.of("plateau", "half_wave");

  private static final Column HALF_WAVE =
      Column.of("half_wave", "Half-wave potential", Dimension.POTENTIAL);

  /** Findings whose columns come last, so that no column of release 1.0.0 changes its place. */
  private static final Set<String> LAST = Set.of("charging_current", "collector_cathodic_plateau");

  /** Every key of JSON and CSV, with some further values after those that every release has. */
  static List<FitValue> numbers(CurveFit fit, FitValue... further) {
    List<FitValue> last = new ArrayList<>(List.of(further));
    boolean closed = !fit.result().mode().hasExternalCounter();
    List<FitValue> fields = identity(fit.origin());
    fields.add(steadyState(fit));
    fields.add(points(fit.result().generator().data().size()));
    fields.add(cathodicPositive(fit.result().cathodicPositive()));
    // What a fit in time adds follows the wave's own last finding.
    boolean later = false;
    for (Finding finding : fit.result().findings()) {
      Column column = new Column(finding.key(), finding.label(), finding.dimension());
      boolean second = finding.name().equals("cathodic_plateau");

      List<FitValue> part =
          LAST.contains(finding.name()) || (second && !closed) || later ? last : fields;
      later |= fit.inTime().isPresent() && finding.name().equals("residual");
      if (fit.inTime().isPresent() && !finding.determined()) {
        part.addAll(of(finding));
      } else if (finding.estimate().isPresent() || ALWAYS.contains(finding.name())) {
        part.addAll(estimated(column, Optional.of(finding.value()), finding.estimate()));
      } else {
        part.add(number(column, "", Optional.of(finding.value())));
      }
      if (second && fit.result().find(HALF_WAVE.key()).isEmpty()) {
        fields.addAll(estimated(HALF_WAVE, Optional.empty(), Optional.empty()));
      }
    }
    fields.addAll(last);
    return fields;
  }

  /**
   * A row for people, with each value and its error in one cell. A curve that is no steady wave
   * shows no values. The file comes last, where a name of any length leaves the columns in line.
   */
  static List<FitValue> texts(CurveFit fit) {
    List<FitValue> fields = new ArrayList<>(List.of(steadyState(fit)));
    if (fit.result().steadyState()) {
      for (Finding finding : fit.result().findings()) {
        fields.add(text(finding.key(), finding.label(), fit.shown(finding, EstimateText::brief)));
      }
    }
    fields.add(text("file", "File", fit.origin().place()));
    return fields;
  }

  static FitValue steadyState(CurveFit fit) {
    return steadyState(fit.result().steadyState());
  }

  static FitValue steadyState(boolean steady) {
    return flag("steady_state", "Steady state", steady);
  }

  static FitValue cathodicPositive(boolean flipped) {
    return flag("cathodic_positive", "Cathodic positive", flipped);
  }

  static FitValue points(int points) {
    return new FitValue(Column.plain("points", "Points"), cell -> cell.whole(points));
  }

  static FitValue flag(String key, String label, boolean on) {
    return new FitValue(Column.plain(key, label), cell -> cell.flag(on));
  }

  /** The keys of a finding, which are all blank if it is not determined. */
  static List<FitValue> of(Finding finding) {
    Column column = new Column(finding.key(), finding.label(), finding.dimension());
    return finding.determined() && finding.estimate().isEmpty()
        ? List.of(number(column, "", Optional.of(finding.value())))
        : estimated(column, finding.estimate().map(Estimate::value), finding.estimate());
  }

  static FitValue text(String key, String label, String text) {
    return new FitValue(Column.plain(key, label), cell -> cell.text(text));
  }

  static List<FitValue> identity(CurveOrigin origin) {
    int curve = origin.curve();
    return new ArrayList<>(
        List.of(
            text("file", "File", origin.file().toString()),
            new FitValue(Column.plain("curve", "Curve"), cell -> cell.whole(curve))));
  }

  private static List<FitValue> estimated(
      Column column, Optional<Double> value, Optional<Estimate> estimate) {
    return List.of(
        number(column, "", value),
        number(column, "_stderr", estimate.map(Estimate::stderr)),
        number(column, "_low95", estimate.map(Estimate::low)),
        number(column, "_high95", estimate.map(Estimate::high)));
  }

  private static FitValue number(Column column, String suffix, Optional<Double> value) {
    return new FitValue(
        new Column(column.key() + suffix, column.label() + suffix, column.dimension()),
        cell -> value.ifPresentOrElse(cell::number, cell::blank));
  }
}
