package org.idae.internal.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;
import org.idae.internal.io.instrument.CurveColumns.Source;
import org.jspecify.annotations.Nullable;

/**
 * A Gamry DTA file. Its numbered tables are the cycles of one curve. A second potentiostat's table
 * holds its own fixed potential, so its rows take the generator's potential at the same time.
 */
final class GamryFile {
  private static final Pattern GENERATOR = Pattern.compile("(VFP)?CURVE( GENERATOR)?\\d*");
  private static final Pattern COLLECTOR = Pattern.compile("(CURVE DETECTOR|WE2CURVE)\\d*");

  private final RecordingBuilder intake;
  private final Rows rows;
  private final Samples generator = new Samples();
  private final Samples collector = new Samples();

  private GamryFile(RecordingBuilder intake, Rows rows) {
    this.intake = intake;
    this.rows = rows;
  }

  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.split(file, '\t')) {
      new GamryFile(intake, rows).readTables();
    }
  }

  private void readTables() {
    Row row = rows.next();
    while (row != null) {
      boolean table = row.cell(1).equals("TABLE");
      if (table && GENERATOR.matcher(row.cell(0)).matches()) {
        row = readTable(generator);
      } else if (table && COLLECTOR.matcher(row.cell(0)).matches()) {
        row = readTable(collector);
      } else {
        if (row.cell(0).equals("EXPERIMENTABORTED") && !row.cell(2).equals("F")) {
          intake.warn(row.place() + ": the run was aborted; the points up to then are kept.");
        }
        row = rows.next();
      }
    }
    pair();
  }

  /** Reads the rows that begin with a tab, whatever count was declared, and returns the next. */
  private @Nullable Row readTable(Samples samples) {
    Row names = rows.next();
    Row units = names == null ? null : rows.next();
    if (names == null || units == null) {
      return null;
    }
    CurveColumns header = new CurveColumns(units, intake).below(names);
    if (!header.isComplete()) {
      throw header.whyIncomplete();
    }
    Source source = header.sources().get(0);
    int time = names.cells().indexOf("T");
    int cycle = names.cells().indexOf("Cycle");
    String label = null;
    Row row = rows.next();
    while (row != null && row.cell(0).isEmpty()) {
      Row next = rows.next();
      if (next == null && row.size() < names.size()) {
        intake.warn(row.place() + ": the last row is cut short and is left out.");
        return null;
      }
      String rowLabel = cycle < 0 ? "" : row.cell(cycle);
      samples.cycle += rowLabel.equals(label) ? 0 : 1;
      label = rowLabel;
      intake.countPoint();
      samples.add(
          time < 0 ? Double.NaN : row.number(time, 0),
          source.potential().value(row),
          source.current().value(row));
      row = next;
    }
    return row;
  }

  private void pair() {
    RecordingBuilder.Draft draft = intake.newCurve("");
    double[][] first = generator.columns();
    double[] times = first[0];
    for (int i = 0; i < times.length; i++) {
      draft.generator().add(times[i], first[1][i], first[2][i], (int) first[3][i]);
    }
    double[][] second = collector.columns();
    for (int j = 0; j < second[0].length && times.length > 1; j++) {
      double step = (times[times.length - 1] - times[0]) / (times.length - 1);
      int at = Arrays.binarySearch(times, second[0][j] - step / 2);
      int i = at >= 0 ? at : -at - 1;
      if (i < times.length && Math.abs(times[i] - second[0][j]) <= step) {
        draft.collector().add(second[0][j], first[1][i], second[2][j], (int) first[3][i]);
      }
    }
    int unpaired = second[0].length - draft.collector().size();
    if (unpaired > 0) {
      intake.warnOfFile(
          unpaired + " collector rows match no time of the generator and are left out.");
    }
  }

  /** The time, potential, current and cycle of each row of one electrode. */
  private static final class Samples {
    private final List<DoubleStream.Builder> columns = new ArrayList<>();
    private int cycle;

    Samples() {
      for (int i = 0; i < 4; i++) {
        columns.add(DoubleStream.builder());
      }
    }

    void add(double time, double potential, double current) {
      columns.get(0).add(time);
      columns.get(1).add(potential);
      columns.get(2).add(current);
      columns.get(3).add(cycle);
    }

    double[][] columns() {
      double[][] arrays = columns.stream().map(c -> c.build().toArray()).toArray(double[][]::new);
      columns.clear();
      return arrays;
    }
  }
}
