package org.idae.internal.io.instrument;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;
import org.idae.internal.io.instrument.CurveColumns.Source;
import org.idae.internal.io.instrument.HeaderRow.Scaled;
import org.idae.internal.io.instrument.SpectrumColumns.Spectrum;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A Gamry DTA file. Its numbered tables are the cycles of one curve. A second potentiostat's table
 * holds its own fixed potential, so its rows take the generator's potential at the same time.
 */
final class GamryFile {
  private static final Pattern GENERATOR = Pattern.compile("(VFP)?CURVE( GENERATOR)?\\d*");
  private static final Pattern COLLECTOR = Pattern.compile("(CURVE DETECTOR|WE2CURVE)\\d*");
  private static final Pattern SPECTRUM = Pattern.compile("ZCURVE\\d*");

  private final RecordingBuilder intake;
  private final Rows rows;
  private final Preamble settings = new Preamble();
  private final Points collector = new Points(null);
  private @Nullable CurveDraft draft;
  private int cycle;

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
      String key = row.cell(0);
      if (row.cell(1).equals("TABLE")
          && Stream.of(GENERATOR, COLLECTOR, SPECTRUM).anyMatch(p -> p.matcher(key).matches())) {
        row = readTable(key);
        continue;
      }
      if (key.equals("TAG")) {
        settings.state(StatedTechnique.named(row.cell(1)));
      } else if (key.equals("SCANRATE")) {
        settings.addScanRate(row.cell(2), row.cell(3).replaceAll(".*\\((.*)\\).*", "$1"));
      } else if (key.equals("EXPERIMENTABORTED") && !row.cell(2).equals("F")) {
        intake.warn(row.place() + ": the run was aborted; the points up to then are kept.");
      }
      row = rows.next();
    }
    if (draft != null && draft.generator().size() > 1 && collector.size() > 0) {
      pair(draft);
    }
  }

  /** Reads the rows that begin with a tab, whatever count was declared, and returns the next. */
  private @Nullable Row readTable(String key) {
    Row names = rows.next();
    Row units = names == null ? null : rows.next();
    if (names == null || units == null) {
      return null;
    }
    Consumer<Row> table = table(key, TableHeader.of(new HeaderRow(units, intake).below(names)));
    boolean counts = GENERATOR.matcher(key).matches();
    int cycleColumn = names.cells().indexOf("Cycle");
    String label = null;
    Row row = rows.next();
    while (row != null && row.cell(0).isEmpty()) {
      Row next = rows.next();
      if (next == null && row.size() < names.size()) {
        intake.warn(row.place() + ": the last row is cut short and is left out.");
        return null;
      }
      String rowLabel = cycleColumn < 0 ? "" : row.cell(cycleColumn);
      cycle += counts && !rowLabel.equals(label) ? 1 : 0;
      label = rowLabel;
      intake.countPoint();
      table.accept(row);
      row = next;
    }
    return row;
  }

  /** What takes the rows of a table. */
  private Consumer<Row> table(String key, TableHeader header) {
    if (SPECTRUM.matcher(key).matches()) {
      Spectrum spectrum =
          header.spectra().spectra().stream()
              .findFirst()
              .orElseThrow(header.spectra()::whyIncomplete);
      Points points = intake.newCurve("", Optional.empty(), OptionalDouble.empty()).generator();
      return row -> spectrum.add(row, points, 1);
    }
    if (!header.curves().isComplete()) {
      throw header.curves().whyIncomplete();
    }
    if (draft == null) {
      Optional<StatedTechnique> stated =
          header.curves().isPulse() ? StatedTechnique.of(Technique.PULSE) : settings.technique();
      draft = intake.newCurve("", stated, settings.scanRate());
    }
    Source source = header.curves().sources().get(0);
    Points points = COLLECTOR.matcher(key).matches() ? collector : draft.generator();
    return row ->
        points.add(
            value(source.time(), row),
            value(source.potential(), row),
            source.current().value(row),
            Math.max(1, cycle));
  }

  private static double value(@Nullable Scaled column, Row row) {
    return column == null ? Double.NaN : column.value(row);
  }

  private void pair(CurveDraft curve) {
    Measurement first = curve.generator().measurement();
    Measurement second = collector.measurement();
    int[] partners = new int[second.size()];
    Arrays.fill(partners, -1);
    if (first.has(Variable.TIME) && first.has(Variable.POTENTIAL) && second.has(Variable.TIME)) {
      double[] times = first.toArray(Variable.TIME);
      Arrays.setAll(partners, j -> nearest(times, second.value(Variable.TIME, j)));
    }
    long unpaired = IntStream.of(partners).filter(i -> i < 0).count();
    // A transient needs no potential, so it keeps the rows that outlast the generator's.
    boolean byTimeAlone =
        unpaired > 0
            && second.has(Variable.TIME)
            && settings.technique().filter(t -> t.is(Technique.CHRONOAMPEROMETRY)).isPresent();
    Cycles cycles = curve.generator().cycles();
    for (int j = 0; j < partners.length; j++) {
      int i = partners[j];
      if (byTimeAlone || i >= 0) {
        curve
            .collector()
            .add(
                second.value(Variable.TIME, j),
                byTimeAlone ? Double.NaN : first.value(Variable.POTENTIAL, i),
                second.value(Variable.CURRENT, j),
                byTimeAlone ? 1 : cycles.of(i));
      }
    }
    if (unpaired > 0 && !byTimeAlone) {
      intake.warnOfFile(
          unpaired + " collector rows match no time of the generator and are left out.");
    }
  }

  /** The row within a step of a time, or −1. */
  private static int nearest(double[] times, double time) {
    double step = (times[times.length - 1] - times[0]) / (times.length - 1);
    int at = Arrays.binarySearch(times, time - step / 2);
    int i = at >= 0 ? at : -at - 1;
    return i < times.length && Math.abs(times[i] - time) <= step ? i : -1;
  }
}
