package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * RFC 4180 with LF line ends, and commas or tabs. Blocks are encoded by hand because sweeps spend
 * their time here.
 */
final class CsvTable extends TableWriter {
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?![-+][\\d.,]+([eE][-+]?\\d+)?$)\\s*[-+=@].*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");
  private static final Pattern NEEDS_QUOTES_IN_TSV = Pattern.compile("[\"\t\r\n]");

  private final List<Column> columns;
  private final int digits;
  private final char separator;
  private final OutputStream out;
  private boolean started;

  /** The bytes of the last block, which foretell those of the next. */
  private volatile int usualLength;

  CsvTable(List<Column> columns, int digits, char separator, OutputStream out) {
    this.separator = separator;
    this.columns = columns;
    this.digits = digits;
    this.out = out;
  }

  @Override
  public RowBlock newBlock() {
    return new Block(columns, digits, separator, usualLength);
  }

  @Override
  void write(RowBlock block) throws IOException {
    if (!started) {
      started = true;
      RowBlock header = newBlock();
      columns.forEach(column -> header.text(column.key()));
      write(header);
    }
    ((Block) block).text.writeTo(out);
    usualLength = ((Block) block).text.length();
  }

  @Override
  void finish() throws IOException {
    write(newBlock());
  }

  private static final class Block extends RowBlock {
    private final Utf8Text text;
    private final Numerals numerals;
    private final int last;
    private final char separator;

    Block(List<Column> columns, int digits, char separator, int usualLength) {
      super(columns, digits);
      this.text = new Utf8Text(usualLength);
      this.separator = separator;
      numerals = new Numerals(columns.size());
      last = columns.size() - 1;
    }

    @Override
    void putDouble(int column, double value) {
      text.appendAscii(
          Double.isFinite(value) ? numerals.of(column, value) : value > 0 ? "inf" : "-inf");
      text.append(column == last ? '\n' : separator);
    }

    @Override
    void put(int column, @Nullable Object value) {
      if (value != null) {
        text.append(value instanceof String words ? escaped(words) : value.toString());
      }
      text.append(column == last ? '\n' : separator);
    }

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
    private String escaped(String words) {
      String inert = FORMULA.matcher(words).matches() ? "'" + words : words;
      return (separator == ',' ? NEEDS_QUOTES : NEEDS_QUOTES_IN_TSV).matcher(inert).find()
          ? '"' + inert.replace("\"", "\"\"") + '"'
          : inert;
    }
  }
}
