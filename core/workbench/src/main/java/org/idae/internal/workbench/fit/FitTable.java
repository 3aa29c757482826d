package org.idae.internal.workbench.fit;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.idae.internal.io.output.Advice;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;

/** Many fits, one a row. A value that a fit lacks is blank. It keeps none of their data. */
final class FitTable implements Result {
  private final List<List<FitValue>> numbers = new ArrayList<>();
  private final List<List<FitValue>> texts = new ArrayList<>();

  void add(FitOutcome fit) {
    String warnings = Advice.asFlags(String.join(" ", fit.warnings()));
    numbers.add(fit.numbers(FitValue.text("warning", "Warning", warnings)));
    texts.add(fit.texts());
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  @Override
  public void write(Format format, OutputStream out) {
    List<List<FitValue>> rows = format == Format.TEXT ? texts : numbers;
    List<Column> columns = new ArrayList<>();
    for (List<FitValue> row : rows) {
      int next = 0;
      for (FitValue field : row) {
        if (!columns.contains(field.column())) {
          columns.add(next, field.column());
        }
        next = columns.indexOf(field.column()) + 1;
      }
    }
    Table.of(columns, 0, block -> rows.forEach(row -> fill(block, columns, row)))
        .write(format, out);
  }

  private static void fill(RowBlock block, List<Column> columns, List<FitValue> row) {
    for (Column column : columns) {
      row.stream()
          .filter(field -> field.column().equals(column))
          .findFirst()
          .ifPresentOrElse(field -> field.cell().accept(block), block::blank);
    }
  }
}
