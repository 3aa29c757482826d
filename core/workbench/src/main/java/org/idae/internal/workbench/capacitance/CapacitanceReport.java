package org.idae.internal.workbench.capacitance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.idae.api.Capacitance;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SharedTable;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.capacitance.Inference;
import org.idae.internal.studies.capacitance.Inference.ErrorBar;
import org.idae.internal.studies.capacitance.Inference.Solved;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.current.ToleranceReport;

/** The result of {@code idae capacitance}: what was solved for, and then the capacitance. */
final class CapacitanceReport {
  private static final int SHARE_DIGITS = 3;

  private final Question question;
  private final Inference inference;
  private final Prediction nominal;
  private final boolean inferred;
  private final Report report;
  private boolean hasField;

  CapacitanceReport(Question question, Inference inference, Prediction nominal) {
    this.question = question;
    this.inference = inference;
    this.nominal = nominal;
    inferred = inference.solved().isPresent() || inference.fromBlank().isPresent();
    report = new Report(inferred ? 0 : question.precision().digits());
  }

  Report report() {
    Capacitance capacitance = nominal.capacitance();
    String unused = SharedTable.heading(SharedTable.EXPERIMENT.name()) + ": ";
    question.document().summary().stream()
        .filter(line -> !line.startsWith(unused))
        .forEach(report::heading);
    inference.solved().ifPresent(this::addSolved);
    inference
        .fromBlank()
        .ifPresent(
            key ->
                add(
                    column(key, ", from the blank"),
                    nominal.input().quantity(key.key()).orElseThrow().value()));
    report.warn(inference.warnings());
    addCapacitance();
    addField(capacitance);
    capacitance
        .errorEstimate()
        .ifPresent(
            error -> add(Column.plain("error_estimate", "Computing error, relative"), error));
    if (inference.solved().isEmpty() && MonteCarlo.isNeeded(nominal.input())) {
      addScatter();
    }
    return report.section("Assumptions", capacitance.assumptions());
  }

  /** Whether the report found the field within reach of the model, so that it can be drawn. */
  boolean hasField() {
    return hasField;
  }

  /** The exact formula holds for any sizes, but what needs the field may be refused. */
  private void addField(Capacitance capacitance) {
    try {
      OptionalDouble depth = capacitance.sensingDepth();
      depth.ifPresentOrElse(
          metres -> add(Column.of("sensing_depth", "Sensing depth", Dimension.LENGTH), metres),
          () ->
              report.section(
                  "Left out", List.of("The sensing depth: the field hardly reaches the medium.")));
      addShares(capacitance.shares());
      hasField = true;
    } catch (InputException beyond) {
      report.section(
          "Left out",
          List.of("The sensing depth, the shares and the drawing: " + beyond.getMessage() + "."));
    }
  }

  private void addCapacitance() {
    Column column = Column.of("capacitance", "Capacitance", Dimension.CAPACITANCE);
    if (inferred || question.precision().digits() == 0) {
      add(column, nominal.capacitance().farads().toDouble());
      report.warn(nominal.capacitance().warnings());
      if (question.precision().digits() > 0) {
        report.warn(
            List.of("What follows from a measurement is computed in double, whatever the digits."));
      }
      return;
    }
    Precision precision = question.precision().forCase(nominal.input());
    Real farads =
        precision
            .evaluate(
                backend -> List.of(Prediction.of(nominal.input(), backend).capacitance().farads()))
            .get(0);
    report.add(column, cell -> cell.number(farads));
    report.warn(Prediction.of(nominal.input(), precision.backend()).capacitance().warnings());
  }

  private void addShares(Map<String, Double> shares) {
    shares.forEach(
        (layer, share) ->
            addData(
                Column.plain(layer.replace(' ', '_') + "_share", "Share of the " + layer), share));
    report.section("Shares of the capacitance", percentages(shares));
  }

  /** The blank is applied once, so a sample is another chip with the same substrate and leads. */
  private void addScatter() {
    int samples = MonteCarlo.usualSamples(nominal);
    question.progress().begin("Sampling", samples);
    ToleranceReport.addScatter(
        report, MonteCarlo.runFor("capacitance", nominal, samples, question.progress()::advance));
  }

  private void addSolved(Solved solved) {
    Column column = column(solved.key(), "");
    add(column, solved.value());
    solved.errorBar().ifPresent(bar -> addErrorBar(column, bar, solved.value()));
    if (solved.errorBar().isEmpty()) {
      report.section(
          "Error bar",
          List.of(
              "There is none, as every input counts as exact. Give the readings and sizes with their tolerances, such as `8.9 ± 0.05 pF`."));
    }
    solved.numericalError().ifPresent(error -> addData(part(column, "numerical_error"), error));
  }

  private void addErrorBar(Column column, ErrorBar bar, double value) {
    add(
        new Column(column.key() + "_stderr", "Its standard deviation", column.dimension()),
        bar.deviation());
    bar.low().ifPresent(low -> addData(part(column, "low95"), low));
    bar.high().ifPresent(high -> addData(part(column, "high95"), high));
    int digits = (int) Math.max(3, Math.min(15, 2 + Math.log10(Math.abs(value) / bar.deviation())));
    List<String> ends = new ArrayList<>();
    bar.low()
        .ifPresent(
            low -> ends.add("above " + column.dimension().format(BigDecimal.valueOf(low), digits)));
    bar.high()
        .ifPresent(
            high ->
                ends.add("below " + column.dimension().format(BigDecimal.valueOf(high), digits)));
    report.section(
        "95 % interval, from the tolerances",
        ends.isEmpty() ? ends : List.of(column.label() + ": " + String.join(" and ", ends) + "."));
    report.section("Shares in its variance", percentages(bar.shares()));
  }

  private void add(Column column, double value) {
    report.add(column, cell -> cell.number(value));
  }

  private void addData(Column column, double value) {
    report.addData(column, cell -> cell.number(value));
  }

  private static List<String> percentages(Map<String, Double> shares) {
    return shares.entrySet().stream()
        .map(
            share ->
                share.getKey()
                    + ": "
                    + (share.getValue() < 1e-5
                        ? "below 0.001"
                        : Dimension.NUMBER.format(100 * share.getValue(), SHARE_DIGITS))
                    + " %")
        .toList();
  }

  private static Column column(Parameter key, String origin) {
    return Column.of(
        key.key(), SharedTable.heading(key.key().replace('-', ' ')) + origin, key.dimension());
  }

  private static Column part(Column whole, String name) {
    return new Column(whole.key() + "_" + name, whole.label(), whole.dimension());
  }
}
