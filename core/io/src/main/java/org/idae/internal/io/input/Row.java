package org.idae.internal.io.input;

import static org.idae.internal.api.Spelling.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.CellAddress;
import org.idae.api.InputException;

/** One row of a table. Its cells are trimmed, and the last one is not empty. */
public final class Row {
  private final Path path;
  private final String sheet;
  private final long line;
  private final List<String> cells;
  private final DecimalMark mark;

  /** The cells as a workbook has them; empty in a text file. */
  private final List<SheetCell> stored;

  Row(Path path, String sheet, long line, List<String> cells, DecimalMark mark) {
    this(path, sheet, line, cells, mark, List.of());
  }

  private Row(
      Path path,
      String sheet,
      long line,
      List<String> cells,
      DecimalMark mark,
      List<SheetCell> stored) {
    this.stored = stored;
    List<String> trimmed = new ArrayList<>(cells.size());
    for (String cell : cells) {
      trimmed.add(cell.replace('\u00a0', ' ').strip());
    }
    while (!trimmed.isEmpty() && trimmed.get(trimmed.size() - 1).isEmpty()) {
      trimmed.remove(trimmed.size() - 1);
    }
    this.path = path;
    this.sheet = sheet;
    this.line = line;
    this.cells = trimmed;
    this.mark = mark;
  }

  static Row ofSheet(Path path, String sheet, long line, List<SheetCell> cells) {
    return new Row(
        path, sheet, line, cells.stream().map(SheetCell::text).toList(), DecimalMark.POINT, cells);
  }

  /** A row in the same place with other cells. */
  public Row withCells(List<String> others) {
    return new Row(path, sheet, line, others, mark);
  }

  /** The name of its sheet; empty in a text file. */
  public String sheet() {
    return sheet;
  }

  /** The line on which it starts, or its row number in the sheet, from 1. */
  public long line() {
    return line;
  }

  /** The number of cells up to the last one that is not empty. */
  public int size() {
    return cells.size();
  }

  /** The cells. */
  public List<String> cells() {
    return List.copyOf(cells);
  }

  /** A cell, counted from 0; empty beyond the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** A cell as its author sees it, to be copied: {@code 007} where {@link #cell} gives 7. */
  public String shown(int column) {
    return stored(column).format() == null ? cell(column) : stored(column).shown();
  }

  /** The text that a workbook's format shows after a number, which may be its unit. */
  public String suffix(int column) {
    return stored(column).suffix();
  }

  /** The number behind a workbook's percentage, or behind one that is shown in thousands. */
  public Optional<String> unscaled(int column) {
    SheetCell cell = stored(column);
    return cell.isDisguised() && !cell.isDate() ? Optional.of(cell.stored()) : Optional.empty();
  }

  /** Why a workbook's cell is no quantity though it stores a number, with its name and the mend. */
  public Optional<String> disguise(int column) {
    if (!stored(column).isDisguised()) {
      return Optional.empty();
    }
    String kind =
        stored(column).isDate()
            ? "a date or a time"
            : cell(column).contains("%") ? "a percentage" : "scaled by its format";
    return Optional.of(
        "cell %s is %s, %s, and no quantity (format it as a number, and type the value again)"
            .formatted(address(column), kind, quote(cell(column))));
  }

  /** The name that a workbook gives a cell, such as B8. */
  public String address(int column) {
    return new CellAddress((int) line - 1, column).toString();
  }

  /** Whether a cell is a plain number, with either decimal mark. A date or a percentage is not. */
  public boolean isNumber(int column) {
    return DecimalMark.isNumber(cell(column)) && !stored(column).isDisguised();
  }

  /**
   * A cell with its number respelt for {@code BigDecimal} or {@code Quantity.parse}. A cell that is
   * not a plain number comes back as it is.
   *
   * @throws InputException if its mark may as well separate thousands, as in {@code 1,234}
   */
  public String decimal(int column) {
    return isNumber(column) ? respelt(column) : cell(column);
  }

  /**
   * The double nearest to a cell's number times a power of ten.
   *
   * @throws InputException if the cell is no number, ambiguous, or too large for a double
   */
  public double number(int column, int decade) {
    if (!isNumber(column)) {
      throw fault(column, "is not a number");
    }
    String text = respelt(column);
    if (decade != 0) {
      int e = Math.max(text.indexOf('e'), text.indexOf('E'));
      text =
          e < 0
              ? text + "e" + decade
              : text.substring(0, e + 1) + (Integer.parseInt(text.substring(e + 1)) + decade);
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw fault(column, "is out of range");
    }
    return value;
  }

  /** The file and line, or the file, sheet and row, for a message. */
  public String place() {
    return path + (sheet.isEmpty() ? ", line " : ", sheet " + quote(sheet) + ", row ") + line;
  }

  /** A fault in this row. */
  public InputException fault(String message) {
    return new InputException(place() + ": " + message);
  }

  /** A fault in a cell, which the message quotes before it says what is wrong. */
  public InputException fault(int column, String what) {
    return fault(
        disguise(column).orElse(quote(cell(column)) + " in column " + (column + 1) + " " + what));
  }

  private SheetCell stored(int column) {
    return column < stored.size() ? stored.get(column) : SheetCell.BLANK;
  }

  private String respelt(int column) {
    String cell = cell(column).replace('−', '-');
    String pointed = cell.replace(',', '.');
    if (mark.isAmbiguous(cell)) {
      String whole = pointed.replace(".", "");
      throw fault(
          column,
          "may be %s or %s; save the table with decimal points and no thousands separators"
              .formatted(pointed, whole));
    }
    return pointed;
  }
}
