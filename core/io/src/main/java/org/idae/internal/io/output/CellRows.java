package org.idae.internal.io.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows kept as objects, for the formats that lay out more than one row at a time. */
final class CellRows extends RowBlock {
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  CellRows(List<Column> columns, int digits) {
    super(columns, digits);
  }

  List<List<@Nullable Object>> rows() {
    return rows;
  }

  @Override
  void putDouble(int column, double value) {
    put(column, value);
  }

  @Override
  void put(int column, @Nullable Object value) {
    if (column == 0) {
      rows.add(new ArrayList<>());
    }
    rows.get(rows.size() - 1).add(value);
  }

  /** A cell for people: six digits of a double, and all of a decimal, with a sensible unit. */
  static String show(Column column, @Nullable Object value) {
    if (value instanceof Double number) {
      return column.dimension().format(number, 6);
    }
    if (value instanceof BigDecimal decimal) {
      return column.dimension().format(decimal, decimal.precision());
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "" : value.toString().replaceAll("\\p{Cc}", " ");
  }
}
