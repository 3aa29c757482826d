package org.idae.internal.io.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array with one object on each line. */
final class JsonTable extends TableWriter {
  private final List<Column> columns;
  private final int digits;
  private final OutputStream out;
  private boolean started;

  JsonTable(List<Column> columns, int digits, OutputStream out) {
    this.columns = columns;
    this.digits = digits;
    this.out = out;
  }

  /** A cell as a JSON value. JSON has no infinity, and a string would change the key's type. */
  static String value(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? NumberOutput.toString(number, true) : "null";
    }
    if (cell instanceof String words) {
      return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(words)) + '"';
    }
    return String.valueOf(cell);
  }

  @Override
  public RowBlock newBlock() {
    return new Block(columns, digits);
  }

  @Override
  void write(RowBlock block) throws IOException {
    StringBuilder text = ((Block) block).text;
    if (!started && !text.isEmpty()) {
      started = true;
      text.setCharAt(0, '[');
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  void finish() throws IOException {
    out.write((started ? "\n]\n" : "[]\n").getBytes(StandardCharsets.UTF_8));
  }

  private static final class Block extends RowBlock {
    private final StringBuilder text = new StringBuilder();
    private final Numerals numerals;
    private final List<String> names;

    Block(List<Column> columns, int digits) {
      super(columns, digits);
      numerals = new Numerals(columns.size());
      names = columns.stream().map(column -> value(column.key()) + ": ").toList();
    }

    @Override
    void putDouble(int column, double value) {
      append(column, Double.isFinite(value) ? numerals.of(column, value) : "null");
    }

    @Override
    void put(int column, @Nullable Object cell) {
      append(column, value(cell));
    }

    private void append(int column, String json) {
      text.append(column == 0 ? ",\n  {" : ", ").append(names.get(column)).append(json);
      if (column == names.size() - 1) {
        text.append('}');
      }
    }
  }
}
