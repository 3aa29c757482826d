package org.idae.internal.io.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.idae.api.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a text table. */
final class DelimitedRows implements Rows {
  private static final int SAMPLE_CHARACTERS = 1 << 16;
  private static final int LONGEST_CELL = 1 << 20;
  private static final char NO_QUOTE = 0xFFFF;
  private static final char NO_SEPARATOR = 0xFFFE;

  private final InputFile file;
  private final Dialect dialect;
  private final Iterator<CsvRecord> records;
  private long line;

  private DelimitedRows(InputFile file, char quote, Function<List<String>, Dialect> detection) {
    this.file = file;
    PushbackReader text = new PushbackReader(file.text(), SAMPLE_CHARACTERS);
    try {
      String sample = sample(text);
      this.dialect = detection.apply(sample.lines().filter(line -> !line.isBlank()).toList());
      boolean quoting = quote != NO_QUOTE && dialect.separator() != ' ';
      text.unread(quoting ? StrayQuotes.mended(sample, dialect.separator()) : sample.toCharArray());
    } catch (IOException e) {
      file.close();
      throw InputFile.unreadable(file.path(), e);
    }
    boolean blanks = dialect.separator() == ' ';
    this.records =
        CsvReader.builder()
            .fieldSeparator(blanks ? NO_SEPARATOR : dialect.separator())
            .quoteCharacter(blanks ? NO_QUOTE : quote)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .maxBufferSize(LONGEST_CELL)
            .ofCsvRecord(text)
            .iterator();
  }

  static Rows detect(InputFile file) {
    return new DelimitedRows(file, '"', Dialect::detect);
  }

  static Rows unquoted(InputFile file, char separator) {
    return new DelimitedRows(file, NO_QUOTE, lines -> Dialect.of(lines, separator));
  }

  @Override
  public @Nullable Row next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        List<String> cells =
            dialect.separator() == ' ' ? Dialect.words(record.getField(0)) : record.getFields();
        Row row = new Row(file.path(), "", line, cells, dialect.mark());
        if (row.size() > 0 && !(dialect.declared() && line == 1)) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw InputFile.unreadable(file.path(), new IOException(e.getMessage(), e));
    } catch (CsvParseException e) {
      // The parser wraps whatever the stream throws.
      if (e.getCause() instanceof InputException limit) {
        throw limit;
      }
      if (e.getCause() instanceof CancellationException cancellation) {
        throw cancellation;
      }
      throw new InputException(
          ("%s, after line %d: a quote is never closed, or a row is past the limit of 16384 cells"
                  + " or 1 MB in a cell")
              .formatted(file.path(), line));
    }
  }

  @Override
  public void close() {
    file.close();
  }

  private static String sample(PushbackReader text) throws IOException {
    CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARACTERS);
    int count = 0;
    while (count >= 0 && sample.hasRemaining()) {
      count = text.read(sample);
    }
    return sample.flip().toString();
  }
}
