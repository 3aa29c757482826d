package org.idae.internal.workbench.current;

import static org.idae.api.units.Dimension.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.idae.api.Prediction;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.tolerance.MainResult;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.studies.tolerance.Scatter;
import org.idae.internal.studies.tolerance.Scatter.Spread;
import org.idae.internal.studies.tolerance.Sensitivity;

/** Adds to the report of {@code current} how its results follow the inputs. */
public final class ToleranceReport {
  private ToleranceReport() {}

  /** Adds the standard deviations, the 95 % intervals and the inputs' shares, largest first. */
  public static Report addScatter(Report report, Scatter scatter) {
    for (Spread spread : scatter.spreads()) {
      addStatistic(report, spread, "mean", spread.mean());
      addStatistic(report, spread, "stddev", spread.deviation());
      addStatistic(report, spread, "low95", spread.low());
      addStatistic(report, spread, "high95", spread.high());
    }
    List<String> lines = new ArrayList<>();
    scatter.spreads().forEach(spread -> lines.add(sentence(spread)));
    if (scatter.samples() < MonteCarlo.USUAL_SAMPLES) {
      lines.add(roughness(scatter.samples() - scatter.rejected()));
    }
    List<String> shares = new ArrayList<>();
    for (Scatter.Share share : scatter.shares()) {
      report.addData(column("share", share.input()), cell -> cell.number(share.fraction()));
      shares.add(
          String.format(Locale.ROOT, "%s: %.1f %%", share.input().key(), 100 * share.fraction()));
    }
    return report
        .addData(Column.plain("samples", "Samples"), cell -> cell.whole(scatter.samples()))
        .addData(
            Column.plain("nonphysical_samples", "Samples left out"),
            cell -> cell.whole(scatter.rejected()))
        .section("Tolerances, from " + (scatter.samples() - scatter.rejected()) + " samples", lines)
        .section(
            "Shares in the variance of the " + noun(scatter.spreads().get(0).nominal()), shares)
        .warn(scatter.warnings());
  }

  /** Adds d ln I / d ln p for every input p, from a prediction in double precision. */
  public static Report addSensitivities(Report report, Prediction nominal) {
    Reading result = MainResult.main(nominal.steadyReadings());
    if (result.value().signum() == 0) {
      return report.warn(List.of("There are no sensitivities, because the current is zero."));
    }
    List<Sensitivity> all = Sensitivity.allOf(nominal);
    all.forEach(s -> report.addData(column("sensitivity", s.input()), c -> c.decimal(s.value())));
    List<String> lines = new ArrayList<>();
    all.stream()
        .filter(s -> s.value().signum() != 0)
        .sorted((a, b) -> b.value().abs().compareTo(a.value().abs()))
        .forEach(
            s -> lines.add(s.input().key() + ": " + NUMBER.format(s.value().doubleValue(), 4)));
    List<String> idle =
        all.stream().filter(s -> s.value().signum() == 0).map(s -> s.input().key()).toList();
    if (!idle.isEmpty()) {
      lines.add(String.join(", ", idle) + ": 0");
    }
    List<String> kinked =
        all.stream().filter(Sensitivity::kinked).map(s -> s.input().key()).toList();
    if (!kinked.isEmpty()) {
      report.warn(
          List.of(
              "The %s has a kink here, so these sensitivities are the mean of two different slopes: %s."
                  .formatted(noun(result), String.join(", ", kinked))));
    }
    String symbol = result.dimension() == Dimension.CAPACITANCE ? "C" : "I";
    return report.section(
        "Sensitivities of the " + noun(result) + ", d ln " + symbol + " / d ln p", lines);
  }

  private static void addStatistic(Report report, Spread spread, String name, double value) {
    Reading result = spread.nominal();
    Column column = new Column(result.key() + "_" + name, result.label(), result.dimension());
    report.addData(column, cell -> cell.number(value));
  }

  /** The standard errors for plain normal draws: σ/√(2N), and 2.67 σ/√N for a 2.5th percentile. */
  private static String roughness(int samples) {
    return ("With this few samples, a standard deviation is good to about %s %%, and an end of an"
            + " interval to about %s standard deviations. More samples narrow both.")
        .formatted(
            NUMBER.format(100 / Math.sqrt(2.0 * samples), 1),
            NUMBER.format(2.67 / Math.sqrt(samples), 1));
  }

  private static Column column(String prefix, Parameter input) {
    return Column.of(prefix + "_" + input.key(), input.key(), NUMBER);
  }

  private static String sentence(Spread spread) {
    Dimension dimension = spread.nominal().dimension();
    String label = spread.nominal().label();
    if (spread.deviation() == 0) {
      return label + ": does not vary.";
    }
    double relative = spread.deviation() / Math.abs(spread.mean());
    // Enough digits to tell the two ends of the interval apart.
    int digits = (int) Math.max(3, Math.min(15, 2 - Math.floor(Math.log10(relative))));
    return "%s: standard deviation %s (%s %%); 95 %% between %s and %s."
        .formatted(
            label,
            dimension.format(spread.deviation(), 2),
            NUMBER.format(100 * relative, 2),
            dimension.format(spread.low(), digits),
            dimension.format(spread.high(), digits));
  }

  private static String noun(Reading result) {
    return result.label().substring(0, 1).toLowerCase(Locale.ROOT) + result.label().substring(1);
  }
}
