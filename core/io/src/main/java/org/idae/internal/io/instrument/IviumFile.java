package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/** An Ivium file. Its columns have no headings: the method above them says what they hold. */
final class IviumFile {
  private static final Set<String> SWEEPS = Set.of("CyclicVoltammetry", "LinearSweep");
  private static final Set<String> KEYS =
      Set.of("Method", "Technique", "Scanrate", "Apply wrt OCP");

  /** How far, in volts, the open-circuit potential may seem to move before it is doubted. */
  private static final double OFFSET_DRIFT = 0.05;

  private final RecordingBuilder intake;
  private final Rows rows;
  private final Map<String, String> settings = new HashMap<>();
  private double offset;

  private IviumFile(RecordingBuilder intake, Rows rows) {
    this.intake = intake;
    this.rows = rows;
  }

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.split(file, ' ')) {
      IviumFile ivium = new IviumFile(intake, rows);
      Row row = rows.next();
      while (row != null) {
        String[] setting = String.join(" ", row.cells()).split("=", 2);
        if (setting.length == 2 && KEYS.contains(setting[0])) {
          ivium.settings.put(setting[0], setting[1].trim());
        }
        row = row.cell(0).endsWith("primary_data") ? ivium.readBlock() : rows.next();
      }
    }
  }

  private @Nullable Row readBlock() {
    Optional<Technique> technique = technique();
    if (technique.isEmpty()) {
      intake.passOver(
          "the method %s is not one whose columns idae knows"
              .formatted(quote((setting("Method") + " " + setting("Technique")).strip())),
          "export the data as text with headings");
      return rows.next();
    }
    // The counts of columns and of rows come first; the second is wrong after an abort.
    rows.next();
    rows.next();
    Preamble rate = new Preamble();
    rate.addScanRate(setting("Scanrate"), "V/s");
    Points points =
        intake.newCurve("", StatedTechnique.of(technique.get()), rate.scanRate()).generator();
    Row row = rows.next();
    for (; row != null && row.size() > 1 && row.isNumber(0); row = rows.next()) {
      intake.countPoint();
      switch (technique.get()) {
        case IMPEDANCE ->
            points.addImpedance(
                Double.NaN, row.number(2, 0), row.number(0, 0), row.number(1, 0), 1);
        case CHRONOAMPEROMETRY -> points.add(row.number(0, 0), Double.NaN, row.number(1, 0), 1);
        default -> points.add(Double.NaN, potential(row, points.size()), row.number(1, 0), 1);
      }
    }
    return row;
  }

  private Optional<Technique> technique() {
    String method = setting("Method");
    String variant = setting("Technique");
    Optional<StatedTechnique> named = StatedTechnique.named(variant);
    if (SWEEPS.contains(method)) {
      return Optional.of(Technique.VOLTAMMETRY).filter(t -> !variant.startsWith("Galvano"));
    }
    Optional<Technique> technique = named.flatMap(StatedTechnique::technique);
    return switch (method) {
      case "Impedance" -> Optional.of(Technique.IMPEDANCE).filter(t -> !variant.endsWith("Scan"));
      case "Transients" -> technique.filter(t -> t == Technique.CHRONOAMPEROMETRY);
      case "ElectroAnalysis" -> technique.filter(t -> t == Technique.PULSE);
      default -> Optional.empty();
    };
  }

  /** In a run against the open circuit, the third column is the potential against the reference. */
  private double potential(Row row, int index) {
    if (!setting("Apply wrt OCP").equalsIgnoreCase("true")) {
      return row.number(0, 0);
    }
    if (row.size() < 3) {
      if (index == 0) {
        intake.warnOfFile("the potentials are against the open circuit, not the reference.");
      }
      return row.number(0, 0);
    }
    double here = row.number(2, 0) - row.number(0, 0);
    offset = index == 0 ? here : offset;
    if (Math.abs(here - offset) > OFFSET_DRIFT) {
      intake.warn(row.place() + ": column 3, taken as the potential, does not follow the sweep.");
    }
    return row.number(2, 0);
  }

  private String setting(String key) {
    return settings.getOrDefault(key, "");
  }
}
