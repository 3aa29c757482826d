package org.idae.internal.workbench.calibrate;

import static org.idae.internal.api.Spelling.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;

/** A table with a concentration in each row, and beside it a current or an instrument file. */
public final class StandardsTable {
  private static final int MOST_ROWS = 10_000;

  /** How many rows may stand above the header, for a file to be recognised as such a table. */
  private static final int TOP_ROWS = 50;

  private static final Pattern NOTE = Pattern.compile("#.*|[`=*_-]{3,}\\w*");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt|average|mean|mittelwert):?");

  private final Path path;
  private final List<Specimen> specimens = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Reads all rows.
   *
   * @throws InputException if one cannot be read, since a line without it would be another line
   */
  StandardsTable(Path path) {
    this.path = path;
    List<Row> rows = top(path, MOST_ROWS + 1);
    Row header =
        rows.stream()
            .filter(StandardColumns::isHeader)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        path
                            + ": has no header that names the columns; it needs `concentration (mM)`,"
                            + " and `file` or `current (uA)`, in any unit"));
    if (rows.size() > MOST_ROWS) {
      throw new InputException(path + ": is longer than the limit of 10,000 rows");
    }
    if (rows.stream().anyMatch(row -> !row.sheet().equals(header.sheet()))) {
      warnings.add(path + ": only the sheet " + quote(header.sheet()) + " is read.");
    }
    List<Row> below =
        rows.stream()
            .filter(row -> row.sheet().equals(header.sheet()) && row.line() > header.line())
            .filter(row -> !row.cells().equals(header.cells()))
            .filter(row -> !row.cells().stream().allMatch(cell -> cell.matches("[-–]*")))
            .filter(row -> row.size() > 1 || !NOTE.matcher(row.cell(0)).matches())
            .toList();
    StandardColumns columns = new StandardColumns(header, below.stream().findFirst());
    warnings.addAll(columns.warnings());
    for (Row row : below.subList(columns.hasRowOfUnits() ? 1 : 0, below.size())) {
      if (row.cells().stream().anyMatch(SUMMARY.asMatchPredicate())) {
        warnings.add(row.place() + " looks like a total or a mean of other rows, and is left out.");
        continue;
      }
      try {
        columns.read(row, this::beside).ifPresent(specimens::add);
      } catch (InputException e) {
        throw e.reason().startsWith(row.place()) ? e : row.fault(e.reason());
      }
    }
    if (specimens.stream().anyMatch(one -> one.typed().isPresent() && one.file().isPresent())) {
      warnings.add(path + ": where a row has both a current and a file, the current is taken.");
    }
  }

  /** Whether a file begins as such a table does. */
  public static boolean isOne(Path file) {
    try {
      return top(file, TOP_ROWS).stream().anyMatch(StandardColumns::isHeader);
    } catch (InputException unreadable) {
      return false;
    }
  }

  List<Specimen> specimens() {
    return specimens;
  }

  List<String> warnings() {
    return warnings;
  }

  /** A table that was written on Windows parts its folders with backslashes. */
  private Path beside(String name) {
    Path written = path.resolveSibling(Specimen.path(name));
    return Files.exists(written)
        ? written
        : path.resolveSibling(Specimen.path(name.replace('\\', '/')));
  }

  private static List<Row> top(Path file, int count) {
    try (Rows rows = Rows.open(file)) {
      List<Row> top = new ArrayList<>();
      for (Row row = rows.next(); row != null && top.size() < count; row = rows.next()) {
        top.add(row);
      }
      return top;
    }
  }
}
