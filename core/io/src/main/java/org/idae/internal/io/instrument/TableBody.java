package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.instrument.CurveColumns.Column;
import org.idae.internal.io.instrument.CurveColumns.Source;
import org.jspecify.annotations.Nullable;

/** Turns the rows below one header into points. */
final class TableBody {
  private static final Set<String> CURVE = Set.of("curve", "stepnumber");
  private static final Set<String> CYCLE = Set.of("cycle", "cyclenumber", "scan");
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|[-+]?(nan|inf|infinity|∞)|n/?a|null|none|[-–—]+|#.*");

  private final CurveColumns header;
  private final List<Row> above;
  private final RecordingBuilder intake;
  private final List<Source> sources;
  private final int timeColumn;
  private final int curveColumn;
  private final int cycleColumn;
  private final int electrodeColumn;
  private final Map<String, Progress[]> curves = new HashMap<>();

  /** A bad row is a fault if good ones follow, and otherwise the ragged end of an aborted run. */
  private @Nullable InputException suspect;

  TableBody(CurveColumns header, List<Row> above, RecordingBuilder intake) {
    this.header = header;
    this.above = above;
    this.intake = intake;
    this.sources = header.sources();
    this.timeColumn = header.find(Set.of("times", "timesec", "elapsedtimes"));
    this.curveColumn = header.find(CURVE);
    this.cycleColumn = header.find(CYCLE);
    this.electrodeColumn = header.find(Set.of("electrode"));
  }

  boolean holdsNumberIn(Row row) {
    for (Source source : sources) {
      if (row.isNumber(source.potential().index()) || row.isNumber(source.current().index())) {
        return true;
      }
    }
    return false;
  }

  void accept(Row row) {
    int width = header.row().size();
    if (width > 0 && row.size() > width && row.isNumber(width)) {
      acceptSurplus(row, width);
    }
    for (int k = 0; k < sources.size(); k++) {
      Source source = sources.get(k);
      boolean second = label(row, electrodeColumn).equals("2.0");
      add(row, k, source.current(), second);
      if (source.collector() != null && !row.cell(source.collector().index()).isEmpty()) {
        add(row, k, source.collector(), true);
      }
    }
  }

  void end() {
    if (suspect != null) {
      intake.explainIfEmpty(suspect);
      intake.warn(suspect.getMessage() + "; the table is taken to end there.");
    }
    intake.explainIfEmpty(header.row().fault("no row below has both a potential and a current"));
  }

  /** R and pandas can write a first column of row names with no heading, which shifts the rest. */
  private void acceptSurplus(Row row, int width) {
    String count = "has " + row.size() + " cells under " + width + " headings";
    if (!hasDecimalMark(row)) {
      throw row.fault(
          count
              + ", as if commas were both decimal marks and separators; save it with semicolons, or give each column a heading");
    }
    if (curves.isEmpty()) {
      intake.warn(
          row.place()
              + ": "
              + count
              + ", which are taken to name the first columns; if not, give each column a heading.");
    }
  }

  private static boolean hasDecimalMark(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.contains(".") || cell.contains(","));
  }

  private void add(Row row, int source, Column current, boolean collector) {
    Column potential = sources.get(source).potential();
    if (!row.isNumber(potential.index()) || !row.isNumber(current.index())) {
      leaveOut(row, potential.index(), current.index());
      return;
    }
    if (suspect != null) {
      throw new InputException(suspect.getMessage() + "; mend or delete that row");
    }
    Progress progress = progress(row, source);
    if (!collector || sources.get(source).collector() == null) {
      intake.countPoint();
    }
    int cycle =
        progress.cycle(
            cycleColumn >= 0 && row.isNumber(cycleColumn) ? label(row, cycleColumn) : "");
    Points points = collector ? progress.draft.collector() : progress.draft.generator();
    boolean timed = timeColumn >= 0 && row.isNumber(timeColumn);
    points.add(
        timed ? row.number(timeColumn, 0) : Double.NaN,
        potential.value(row),
        current.value(row),
        cycle);
  }

  private void leaveOut(Row row, int potential, int current) {
    if (row.cell(potential).isEmpty() && row.cell(current).isEmpty()) {
      return;
    }
    int bad = row.isNumber(potential) ? current : potential;
    if (NO_VALUE.matcher(row.cell(bad)).matches()) {
      intake.warn(row.place() + ": column " + (bad + 1) + " has no value; the point is left out.");
    } else if (!row.isNumber(potential) && !row.isNumber(current) && row.size() == 1) {
      intake.warn(row.place() + ": " + quote(row.cell(0)) + " is not data and is left out.");
    } else if (suspect == null) {
      suspect = row.fault(bad, "is not a number");
    }
  }

  /** A cell as a name, the same however a number in it is spelt; empty if there is no column. */
  private static String label(Row row, int column) {
    if (column < 0) {
      return "";
    }
    return row.isNumber(column) ? String.valueOf(row.number(column, 0)) : row.cell(column);
  }

  private Progress progress(Row row, int source) {
    // An electrode that is neither the first nor the second gets a curve of its own.
    String electrode = label(row, electrodeColumn);
    boolean paired = electrode.isEmpty() || electrode.equals("1.0") || electrode.equals("2.0");
    String label = paired ? label(row, curveColumn) : label(row, curveColumn) + " " + electrode;
    Progress[] bySource = curves.computeIfAbsent(label, key -> new Progress[sources.size()]);
    if (bySource[source] == null) {
      bySource[source] = new Progress(intake.newCurve(title(sources.get(source), row)));
    }
    return bySource[source];
  }

  /**
   * What tells a curve from its neighbours: a label above its columns, its heading or its sheet.
   */
  private String title(Source source, Row row) {
    if (sources.size() == 1) {
      return row.sheet();
    }
    Source last = sources.get(sources.size() - 1);
    return above.stream()
        .filter(r -> r.line() < header.row().line() && !r.cell(last.potential().index()).isEmpty())
        .filter(r -> !last.potential().equals(sources.get(0).potential()))
        .map(r -> r.cell(source.potential().index()))
        .findFirst()
        .orElse(header.row().cell(source.current().index()));
  }

  /** A curve, and the numbers that its cycles' labels have been given. */
  private static final class Progress {
    private final RecordingBuilder.Draft draft;
    private final Map<String, Integer> numbers = new HashMap<>();
    private int cycle = 1;

    Progress(RecordingBuilder.Draft draft) {
      this.draft = draft;
    }

    int cycle(String label) {
      if (!label.isEmpty()) {
        cycle = numbers.computeIfAbsent(label, key -> numbers.size() + 1);
      }
      return cycle;
    }
  }
}
