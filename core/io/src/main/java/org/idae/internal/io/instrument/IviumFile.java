package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.Set;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;

/** An Ivium file. Its columns have no headings; in a sweep the first two are volts and amperes. */
final class IviumFile {
  private static final String METHOD = "Method=";
  private static final Set<String> SWEEPS = Set.of("CyclicVoltammetry", "LinearSweep");

  private IviumFile() {}

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.split(file, ' ')) {
      String method = "";
      Row row = rows.next();
      while (row != null) {
        if (row.cell(0).startsWith(METHOD)) {
          method = row.cell(0).substring(METHOD.length());
        }
        if (!row.cell(0).endsWith("primary_data")) {
          row = rows.next();
        } else if (SWEEPS.contains(method)) {
          // The counts of columns and of rows come first; the second is wrong after an abort.
          rows.next();
          rows.next();
          Points points = intake.newCurve("").generator();
          for (row = rows.next();
              row != null && row.size() > 1 && row.isNumber(0);
              row = rows.next()) {
            intake.countPoint();
            points.add(row.number(0, 0), row.number(1, 0), 1);
          }
        } else {
          intake.explainIfEmpty(row.fault("the method " + quote(method) + " is no sweep"));
          row = rows.next();
        }
      }
    }
  }
}
