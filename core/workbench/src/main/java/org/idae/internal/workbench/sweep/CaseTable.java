package org.idae.internal.workbench.sweep;

import static org.idae.internal.api.Spelling.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;
import org.idae.internal.io.output.Format;
import org.jspecify.annotations.Nullable;

/**
 * A table with one case a row. A file is read anew for each pass, so memory stays constant; only a
 * pipe, which cannot be read twice, is kept.
 */
final class CaseTable implements CaseSource {
  private static final int MOST_ROWS = 5_000_000;

  /** How many rows of each sheet may hold the header. */
  private static final int TOP_ROWS = 50;

  private static final int MOST_TOP_ROWS = 20 * TOP_ROWS;

  private final Path file;
  private final @Nullable List<Row> piped;
  private final CaseColumns header;
  private final List<String> warnings = new ArrayList<>();
  private final long size;
  private int longestCell;
  private String longestPlace = "";

  CaseTable(Case base, Path file) {
    this.file = file;
    this.piped = Files.isRegularFile(file) ? null : new ArrayList<>();
    List<Row> top = new ArrayList<>();
    Set<String> sheets = new LinkedHashSet<>();
    try (Rows rows = Rows.open(file)) {
      long count = 0;
      long inSheet = 0;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        inSheet = sheets.add(row.sheet()) ? 1 : inSheet + 1;
        if (inSheet <= TOP_ROWS && top.size() < MOST_TOP_ROWS) {
          top.add(row);
        }
        if (++count > MOST_ROWS + TOP_ROWS) {
          throw tooLong();
        }
        if (piped != null) {
          piped.add(row);
        }
      }
      warnings.addAll(rows.warnings());
    }
    this.header = findHeader(base, top);
    warnings.addAll(header.warnings());
    if (sheets.size() > 1) {
      warnings.add(file + ": only the sheet " + quote(header.sheet()) + " is read.");
    }
    this.size = count();
  }

  /** What a user should know about how the table was read. */
  List<String> warnings() {
    return warnings;
  }

  @Override
  public List<InputColumn> inputs() {
    return header.inputs();
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void checkCells(Format format) {
    format.checkCell(longestCell, longestPlace);
  }

  @Override
  public void offerTo(ResultCensus survey) {
    try (CaseRows rows = new CaseRows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        survey.offer(header.shape(row), new Line(header, row));
      }
    }
  }

  @Override
  public Pass open() {
    return new CaseRows();
  }

  @Override
  public boolean listsEveryFault() {
    return true;
  }

  @Override
  public Sketch sketch() {
    return new TableSketch(
        inputs().stream().flatMap(input -> input.parameter().stream()).toList(), size);
  }

  /** The row that names most parameters, so that titles and notes may stand above it. */
  private CaseColumns findHeader(Case base, List<Row> top) {
    Row best =
        top.stream()
            .max(Comparator.comparingLong(row -> CaseColumns.keysIn(row, base)))
            .orElseThrow(() -> new InputException(file + ": has no rows"));
    List<Row> sheet = top.stream().filter(row -> row.sheet().equals(best.sheet())).toList();
    int at = sheet.indexOf(best);
    CaseColumns found = new CaseColumns(base, best, sheet.subList(at + 1, sheet.size()));
    if (CaseColumns.keysIn(best, base) == 0) {
      throw best.fault(
          "no heading names a parameter; the header needs cells like `gap (um)` (`idae list` shows the keys)");
    }
    for (Row above : sheet.subList(0, at)) {
      if (above.size() > 1 && CaseColumns.keysIn(above, base) > 0) {
        warnings.add(above.place() + " stands above the header, so it is not used.");
      }
    }
    return found;
  }

  private long count() {
    long count = 0;
    try (CaseRows rows = new CaseRows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        measure(row);
        count++;
      }
    }
    if (count > MOST_ROWS) {
      throw tooLong();
    }
    if (count == 0) {
      throw new InputException(file + ": has a header but no cases; add one row for each");
    }
    return count;
  }

  private void measure(Row row) {
    for (int i = 0; i < row.size(); i++) {
      if (row.cell(i).length() > longestCell) {
        longestCell = row.cell(i).length();
        longestPlace = row.place() + ", column " + (i + 1);
      }
    }
  }

  private InputException tooLong() {
    return new InputException(file + ": is longer than the limit of 5 million rows; split it");
  }

  /** The rows that are cases. */
  private final class CaseRows implements Pass {
    private final @Nullable Rows stream = piped == null ? Rows.open(file) : null;
    private final Iterator<Row> kept = (piped == null ? List.<Row>of() : piped).iterator();

    @Nullable Row next() {
      while (true) {
        Row row = stream != null ? stream.next() : kept.hasNext() ? kept.next() : null;
        if (row == null || header.isCase(row)) {
          return row;
        }
      }
    }

    @Override
    public Block next(int cases) {
      List<Entry> entries = new ArrayList<>();
      for (Row row = next(); row != null; row = entries.size() < cases ? next() : null) {
        entries.add(new Line(header, row));
      }
      return new Block(entries.size(), entries.iterator()::next);
    }

    @Override
    public void close() {
      if (stream != null) {
        stream.close();
      }
    }
  }

  private record Line(CaseColumns header, Row row) implements Entry {
    @Override
    public Case input() {
      return header.read(row);
    }

    @Override
    public String text(int column) {
      return row.shown(column);
    }

    @Override
    public String place() {
      return row.place();
    }

    @Override
    public List<String> warnings() {
      return header.doubts(row);
    }
  }
}
