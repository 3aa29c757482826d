package org.idae.internal.io.instrument;

import java.util.List;
import java.util.Map;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;

/** A Princeton VersaStudio file. Each step of its sequence, a hold too, becomes a curve. */
final class VersaStudioFile {
  private static final String DEFINITION = "Definition=";

  /** Its segments are cycles, and E2 is an auxiliary input. */
  private static final Map<String, String> HEADINGS =
      Map.of(DEFINITION + "Segment #", "Cycle", "E2(V)", "Auxiliary (V)");

  private VersaStudioFile() {}

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.split(file, ',')) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.cell(0).startsWith(DEFINITION)) {
          List<String> names = row.cells().stream().filter(name -> !name.equals("0")).toList();
          readSegment(
              row.withCells(names.stream().map(n -> HEADINGS.getOrDefault(n, n)).toList()),
              rows,
              intake);
        }
      }
    }
  }

  private static void readSegment(Row names, Rows rows, RecordingBuilder intake) {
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
        scan.accept(names);
      }
      scan.accept(row);
    }
    scan.endTable();
  }
}
