package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Aligned columns for people. The first rows set the widths; the rest stream past. */
final class TextTable extends TableWriter {
  private static final int ROWS_MEASURED = 1000;
  private static final int WIDEST_COLUMN = 60;

  private final List<Column> columns;
  private final int digits;
  private final OutputStream out;
  private final int[] widths;
  private final List<List<String>> waiting = new ArrayList<>();
  private boolean measured;

  TextTable(List<Column> columns, int digits, OutputStream out) {
    this.columns = columns;
    this.digits = digits;
    this.out = out;
    this.widths = new int[columns.size()];
    waiting.add(columns.stream().map(column -> CellRows.show(column, column.label())).toList());
  }

  @Override
  public RowBlock newBlock() {
    return new CellRows(columns, digits);
  }

  @Override
  void write(RowBlock block) throws IOException {
    for (List<@Nullable Object> row : ((CellRows) block).rows()) {
      waiting.add(
          IntStream.range(0, row.size())
              .mapToObj(i -> CellRows.show(columns.get(i), row.get(i)))
              .toList());
    }
    if (measured || waiting.size() >= ROWS_MEASURED) {
      finish();
    }
  }

  @Override
  void finish() throws IOException {
    if (!measured) {
      measured = true;
      for (List<String> row : waiting) {
        Arrays.setAll(
            widths,
            i -> Math.max(widths[i], Math.min(WIDEST_COLUMN + digits, row.get(i).length())));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : waiting) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(2 + Math.max(0, widths[i] - row.get(i).length())));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    waiting.clear();
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
