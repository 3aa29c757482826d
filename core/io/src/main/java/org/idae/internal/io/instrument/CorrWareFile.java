package org.idae.internal.io.instrument;

import java.util.List;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;

/** A Scribner CorrWare file, which stores a current density and the area that was used for it. */
final class CorrWareFile {
  private static final String AREA = "Surface Area:";
  private static final String SCAN_RATE = "Scan Rate:";
  private static final int SQUARE_CENTIMETRE = -4;

  private CorrWareFile() {}

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.split(file, '\t')) {
      Preamble settings = new Preamble();
      Row names = null;
      Row row = rows.next();
      for (; row != null && !row.cell(0).equals("End Comments"); row = rows.next()) {
        if (row.cell(0).startsWith(AREA)) {
          Row area = row.withCells(List.of(row.cell(0).substring(AREA.length())));
          intake.assumeArea(area.number(0, SQUARE_CENTIMETRE));
        }
        if (row.cell(0).startsWith(SCAN_RATE)) {
          settings.addScanRate(row.cell(0).substring(SCAN_RATE.length()).strip(), "mV/s");
        }
        if (names != null && names.cell(0).startsWith("CorrWare for")) {
          settings.state(StatedTechnique.named(row.cell(0)));
        }
        names = row;
      }
      if (row == null || names == null) {
        throw intake.fault("ends before `End Comments`, where the data begin");
      }
      TableScan scan = new TableScan(intake);
      scan.assume(settings);
      for (row = names; row != null; row = rows.next()) {
        scan.accept(row);
      }
      scan.endTable();
    }
  }
}
