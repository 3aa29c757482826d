package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.idae.api.elliptic.Real;

/**
 * A table whose rows are made while it is written, so that it needs no memory for them.
 *
 * @param columns its columns
 * @param digits the significant digits of a {@link Real}, or 0 for a double with all of its own
 * @param body makes the rows
 */
public record Table(List<Column> columns, int digits, Consumer<TableWriter> body)
    implements Result {
  /** A small table, filled as one block. */
  public static Table of(List<Column> columns, int digits, Consumer<RowBlock> fill) {
    return new Table(
        columns,
        digits,
        writer -> {
          RowBlock block = writer.newBlock();
          fill.accept(block);
          writer.append(block);
        });
  }

  @Override
  public void write(Format format, OutputStream out) {
    TableWriter writer =
        switch (format) {
          case TEXT -> new TextTable(columns, digits, out);
          case CSV -> new CsvTable(columns, digits, ',', out);
          case TSV -> new CsvTable(columns, digits, '\t', out);
          case JSON -> new JsonTable(columns, digits, out);
          case XLSX -> new XlsxTable(columns, digits, out);
        };
    body.accept(writer);
    try {
      writer.finish();
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
