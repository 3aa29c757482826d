package org.idae.internal.workbench.calibrate;

import static org.idae.api.units.Dimension.CONCENTRATION;
import static org.idae.api.units.Dimension.CURRENT;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.idae.api.units.Dimension;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.studies.calibration.CalibrationLine;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.workbench.calibrate.SpecimenCurrents.Measured;
import org.idae.internal.workbench.fit.EstimateText;

/** A calibration as a page for people, and as one record for each unknown for programs. */
final class CalibrationReport implements Result {
  private static final String SLOPE = "sensitivity_A_per_mol_per_m3";
  private static final int MOST_LISTED = 30;

  private final Calibration calibration;
  private final CalibrationLine line;
  private final List<String> notes;
  private final List<String> warnings;

  CalibrationReport(Calibration calibration, List<String> notes, List<String> warnings) {
    this.calibration = calibration;
    this.line = calibration.line();
    this.notes = notes;
    this.warnings = warnings;
  }

  @Override
  public void write(Format format, OutputStream out) {
    List<Measured> unknowns = calibration.unknowns();
    if (format == Format.TEXT) {
      page().write(format, out);
    } else if (unknowns.size() > 1) {
      List<Column> columns = List.copyOf(fields(unknowns.stream().findFirst()).keySet());
      Consumer<RowBlock> fill =
          rows ->
              unknowns.forEach(
                  one -> fields(Optional.of(one)).values().forEach(cell -> cell.accept(rows)));
      Table.of(columns, 0, fill).write(format, out);
    } else {
      Report record = new Report(0).warn(warnings);
      fields(unknowns.stream().findFirst()).forEach(record::add);
      record.write(format, out);
    }
  }

  /** The values as people read them. */
  Report page() {
    Report page = new Report(0).warn(warnings);
    BiConsumer<String, String> show =
        (label, text) -> page.add(Column.plain(label, label), cell -> cell.text(text));
    // 1 mol/m³ is 1 mM.
    show.accept("Sensitivity", inWords(CURRENT, line.sensitivity()).replace("A", "A/mM"));
    show.accept("Intercept", inWords(CURRENT, line.intercept()));
    show.accept("Scatter about the line", CURRENT.format(line.scatter(), 3));
    if (line.responds()) {
      show.accept("Detection limit", CONCENTRATION.format(line.detectionLimit(), 3));
    }
    for (double slope : calibration.predictedSlope().stream().toArray()) {
      show.accept("Predicted sensitivity", CURRENT.format(slope, 4) + "/mM");
      show.accept(
          "Measured / predicted",
          Dimension.NUMBER.format(BigDecimal.valueOf(line.sensitivity().value() / slope), 3));
    }
    List<Measured> unknowns = line.responds() ? calibration.unknowns() : List.of();
    for (int i = 0; i < unknowns.size(); i++) {
      show.accept(
          "Unknown"
              + (unknowns.size() > 1 ? " " + (i + 1) : "")
              + ", "
              + unknowns.get(i).specimen().name(),
          inWords(CONCENTRATION, line.concentration(unknowns.get(i).current())));
    }
    List<String> taken =
        Stream.concat(calibration.standards().stream(), calibration.unknowns().stream())
            .filter(one -> one.specimen().typed().isEmpty())
            .map(CalibrationReport::inWords)
            .toList();
    return page.heading(line.size() + " standards, from " + calibration.range())
        .section("Currents taken from the files", taken.size() > MOST_LISTED ? List.of() : taken)
        .section("Notes", notes);
  }

  /** The values that a figure can show. */
  List<String> results() {
    return page().caption();
  }

  /** The points of the line. */
  Result standards() {
    List<Column> columns =
        List.of(
            Column.of("concentration", "Concentration", CONCENTRATION),
            Column.of("current", "Current", CURRENT),
            Column.of("residual", "Residual", CURRENT),
            Column.plain("steady_state", "Steady"),
            Column.plain("file", "File"));
    return Table.of(
        columns,
        0,
        rows -> {
          for (Measured one : calibration.standards()) {
            double concentration = one.specimen().concentration().orElseThrow();
            rows.number(concentration)
                .number(one.current())
                .number(one.current() - line.at(concentration));
            if (one.specimen().typed().isPresent()) {
              rows.blank().blank();
            } else {
              rows.flag(one.steady()).text(one.specimen().file().orElseThrow().toString());
            }
          }
        });
  }

  private Map<Column, Consumer<RowBlock>> fields(Optional<Measured> unknown) {
    Map<Column, Consumer<RowBlock>> fields = new LinkedHashMap<>();
    put(fields, SLOPE, line.sensitivity());
    put(fields, "intercept_A", line.intercept());
    put(fields, "residual_A", line.scatter());
    put(fields, "r_squared", line.rSquared());
    if (line.responds()) {
      put(fields, "detection_limit_mol_per_m3", line.detectionLimit());
    }
    calibration.predictedSlope().ifPresent(slope -> put(fields, "predicted_" + SLOPE, slope));
    fields.put(column("standards"), cell -> cell.whole(line.size()));
    if (line.canShowCurvature()) {
      fields.put(column("curved"), cell -> cell.flag(line.curvature().isPresent()));
    }
    if (unknown.isPresent()) {
      Measured sample = unknown.get();
      String name = sample.specimen().file().map(Path::toString).orElseGet(sample.specimen()::name);
      fields.put(column("unknown"), cell -> cell.text(name));
      put(fields, "unknown_current_A", sample.current());
      if (line.responds()) {
        put(fields, "concentration_mol_per_m3", line.concentration(sample.current()));
        fields.put(column("in_range"), cell -> cell.flag(calibration.covers(sample)));
      }
    }
    return fields;
  }

  private static void put(Map<Column, Consumer<RowBlock>> fields, String key, Estimate estimate) {
    put(fields, key, estimate.value());
    put(fields, key + "_stderr", estimate.stderr());
    put(fields, key + "_low95", estimate.low());
    put(fields, key + "_high95", estimate.high());
  }

  private static void put(Map<Column, Consumer<RowBlock>> fields, String key, double value) {
    fields.put(column(key), cell -> cell.number(value));
  }

  private static Column column(String key) {
    return Column.plain(key, key);
  }

  private static String inWords(Measured one) {
    OptionalDouble known = one.specimen().concentration();
    return "%s (%s): %s"
        .formatted(
            one.specimen().name(),
            known.isPresent() ? CONCENTRATION.format(known.getAsDouble(), 6) : "unknown",
            CURRENT.format(one.current(), 4));
  }

  private static String inWords(Dimension dimension, Estimate estimate) {
    return estimate.error() == 0
        ? dimension.format(estimate.value(), 6)
        : EstimateText.withInterval(
                new Finding("", "", dimension, estimate.value(), Optional.of(estimate), true))
            .replaceAll(" {2,}", "  ");
  }
}
