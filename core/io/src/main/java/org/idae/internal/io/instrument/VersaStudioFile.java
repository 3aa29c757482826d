package org.idae.internal.io.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;
import org.idae.internal.studies.measurement.Technique;

/** A Princeton VersaStudio file. Each step of its sequence, a hold too, becomes a curve. */
final class VersaStudioFile {
  private static final String DEFINITION = "Definition=";

  /** Its segments are cycles, and E2 is an auxiliary input. */
  private static final Map<String, String> HEADINGS =
      Map.of(
          DEFINITION + "Segment #",
          "Cycle",
          "E2(V)",
          "Auxiliary (V)",
          "Z Real",
          "Z Real (ohm)",
          "Z Imag",
          "Z Imag (ohm)");

  private static final Map<String, Technique> ACTION_IDS =
      Map.of("3", Technique.CHRONOAMPEROMETRY, "38", Technique.VOLTAMMETRY);

  private static final Pattern NO_MEASUREMENT = Pattern.compile("Name=(Common|Loop.*|.*EIS.*)");
  private static final String SCAN_RATE = "Scan Rate (V/s)=";

  private final Rows rows;
  private final RecordingBuilder intake;
  private final Set<String> actions = new HashSet<>();
  private final Set<String> scanRates = new HashSet<>();

  private VersaStudioFile(Rows rows, RecordingBuilder intake) {
    this.rows = rows;
    this.intake = intake;
  }

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.split(file, ',')) {
      new VersaStudioFile(rows, intake).readSections();
    }
  }

  private void readSections() {
    boolean inAction = false;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      String line = row.cell(0);
      if (line.startsWith("<")) {
        inAction = line.startsWith("<Action");
      } else if (inAction && line.startsWith("Name=") && !NO_MEASUREMENT.matcher(line).matches()) {
        actions.add(line.substring("Name=".length()));
      } else if (inAction && line.startsWith(SCAN_RATE)) {
        scanRates.add(String.join(",", row.cells()).substring(SCAN_RATE.length()));
      } else if (line.startsWith(DEFINITION)) {
        List<String> names = row.cells().stream().filter(name -> !name.equals("0")).toList();
        readSegment(row.withCells(names.stream().map(n -> HEADINGS.getOrDefault(n, n)).toList()));
      }
    }
  }

  /** Rows carry only the id of their kind of action, so a name counts if it is the only one. */
  private Preamble settings(String actionId) {
    Preamble settings = new Preamble();
    scanRates.forEach(rate -> settings.addScanRate(rate, "V/s"));
    Technique known = ACTION_IDS.get(actionId);
    List<StatedTechnique> named =
        actions.stream().flatMap(name -> StatedTechnique.named(name).stream()).toList();
    if (known != null) {
      settings.state(StatedTechnique.of(known));
    } else if (actions.size() == 1) {
      settings.state(named.stream().findFirst());
    } else if (named.stream().anyMatch(t -> t.technique().isEmpty() || t.is(Technique.PULSE))) {
      intake.warnOfFile(
          "the technique of action id %s is told from its data, which show neither pulses nor a set current."
              .formatted(actionId));
    }
    return settings;
  }

  private void readSegment(Row names) {
    int actionColumn = names.cells().indexOf("ActionId");
    TableScan scan = new TableScan(intake);
    String action = null;
    int width = 0;
    for (Row row = rows.next(); row != null && !row.cell(0).startsWith("</"); row = rows.next()) {
      width = width == 0 ? row.size() : width;
      if (row.size() < width) {
        intake.warn(row.place() + ": the row is cut short and is left out.");
        continue;
      }
      String rowAction = actionColumn < 0 ? "" : row.cell(actionColumn);
      if (!rowAction.equals(action)) {
        action = rowAction;
        scan.endTable();
        scan.assume(settings(action));
        scan.accept(names);
      }
      scan.accept(row);
    }
    scan.endTable();
  }
}
