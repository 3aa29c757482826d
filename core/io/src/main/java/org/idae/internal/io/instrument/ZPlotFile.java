package org.idae.internal.io.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;

/** A ZPlot or ZView file, as Autolab and CorrTest also write. Its columns have fixed places. */
final class ZPlotFile {
  private static final Pattern NAMES = Pattern.compile("(?i).*Freq\\w*\\s*\\(Hz\\).*");

  /** CorrTest states a unit after each part; ZPlot puts a letter there. */
  private static final Pattern UNIT = Pattern.compile("Z'\\s*\\(([^)]{2,})\\)");

  private static final Pattern NEGATED = Pattern.compile("[-−]Z(''|\")");

  private static final int COLUMNS = 6;

  private ZPlotFile() {}

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.of(file)) {
      TableScan scan = new TableScan(intake);
      Row names = null;
      boolean started = false;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        boolean data = row.size() >= COLUMNS && row.isNumber(0);
        if (!started && NAMES.matcher(String.join(" ", row.cells())).matches()) {
          names = row;
        } else if (!started && names != null && data) {
          started = true;
          scan.accept(headings(names, row.size()));
        }
        if (started) {
          scan.accept(row);
        }
      }
      if (!started) {
        throw intake.fault("has no rows of six or more numbers below a heading `Freq(Hz)`");
      }
      scan.endTable();
    }
  }

  /** The file's own names may all stand in one cell. */
  private static Row headings(Row names, int width) {
    String line = String.join(" ", names.cells());
    String imaginary = NEGATED.matcher(line).find() ? "-Z''" : "Z''";
    Matcher stated = UNIT.matcher(line);
    String unit = " (" + (stated.find() ? stated.group(1) : "ohm") + ")";
    List<String> cells =
        new ArrayList<>(
            List.of("Freq (Hz)", "Ampl", "Bias", "Time (s)", "Z'" + unit, imaginary + unit));
    while (cells.size() < width) {
      cells.add("Other");
    }
    return names.withCells(cells);
  }
}
