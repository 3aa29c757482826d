package org.idae.internal.io.input;

import java.nio.file.Path;
import java.util.List;
import org.idae.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a delimited text file or of every visible sheet of an xlsx workbook, streamed in
 * constant memory. Titles and headers come as rows too, since only the caller knows a header when
 * it sees one. Every fault is an {@link InputException} that names the file.
 */
public interface Rows extends AutoCloseable {
  /** Opens a table, within {@link InputFile#TABLE_LIMIT}. */
  static Rows open(Path path) {
    return of(InputFile.open(path, InputFile.TABLE_LIMIT));
  }

  /** The rows of a workbook, or of text whose separator is found from its content. */
  static Rows of(InputFile file) {
    return file.isZip() ? WorkbookRows.open(file) : DelimitedRows.detect(file);
  }

  /** The rows of text with a known separator and no quoting. A space stands for any run of them. */
  static Rows split(InputFile file, char separator) {
    return DelimitedRows.unquoted(file, separator);
  }

  /** The next row that is not blank, or null at the end. */
  @Nullable Row next();

  /** What a user should know about the rows that have been read. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  void close();
}
