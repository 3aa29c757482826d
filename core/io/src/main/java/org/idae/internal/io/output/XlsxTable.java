package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** One worksheet in SI units. Decimals that a spreadsheet's numbers cannot hold become text. */
final class XlsxTable extends TableWriter {
  private static final int SPREADSHEET_DIGITS = 17;
  private static final double LARGEST_NUMBER = 1e308;

  private final List<Column> columns;
  private final int digits;
  private final Workbook workbook;
  private final Worksheet sheet;
  private int line = 1;

  XlsxTable(List<Column> columns, int digits, OutputStream out) {
    Format.XLSX.checkColumns(columns.size());
    this.columns = columns;
    this.digits = digits;
    workbook = new Workbook(out, "idae", "1.0");
    sheet = workbook.newWorksheet("idae");
    sheet.freezePane(0, 1);
    for (int i = 0; i < columns.size(); i++) {
      sheet.width(i, Math.min(40, Math.max(14, columns.get(i).key().length() + 2)));
      putText(0, i, columns.get(i).key());
    }
  }

  @Override
  public RowBlock newBlock() {
    return new CellRows(columns, digits);
  }

  @Override
  void write(RowBlock block) throws IOException {
    for (List<@Nullable Object> row : ((CellRows) block).rows()) {
      Format.XLSX.checkRows(line);
      for (int i = 0; i < row.size(); i++) {
        put(i, row.get(i));
      }
      line++;
    }
    sheet.flush();
  }

  private void put(int column, @Nullable Object value) {
    if (value instanceof Double number && number.isInfinite()) {
      sheet.inlineString(line, column, number > 0 ? "inf" : "-inf");
    } else if (value instanceof BigDecimal decimal && !fitsNumber(decimal)) {
      putText(line, column, decimal.toString());
    } else if (value instanceof Number number) {
      sheet.value(line, column, number);
    } else if (value instanceof Boolean flag) {
      sheet.value(line, column, flag);
    } else if (value != null) {
      putText(line, column, value.toString());
    }
  }

  private static boolean fitsNumber(BigDecimal decimal) {
    double size = Math.abs(decimal.doubleValue());
    return decimal.precision() <= SPREADSHEET_DIGITS
        && (decimal.signum() == 0 || (size >= Double.MIN_NORMAL && size < LARGEST_NUMBER));
  }

  private void putText(int row, int column, String text) {
    Format.XLSX.checkCell(text.length(), "row " + (row + 1) + ", column " + (column + 1));
    String stored = XlsxText.encode(text);
    if (stored.equals(text.strip())) {
      sheet.inlineString(row, column, stored);
    } else {
      // A shared string stays in memory, but only there do all readers keep spaces and escapes.
      sheet.value(row, column, stored);
    }
  }

  @Override
  void finish() throws IOException {
    workbook.finish();
  }
}
