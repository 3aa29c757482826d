package org.idae.internal.io.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;

/** A form in which a result is written. */
public enum Format {
  TEXT,
  CSV,
  JSON,
  XLSX;

  /** The rows of a sheet, less the header. */
  private static final int XLSX_ROWS = (1 << 20) - 1;

  /** The format that a word names. */
  public static Format named(String word) {
    return find(word)
        .orElseThrow(
            () ->
                new InputException(
                    "format",
                    "unknown format "
                        + Spelling.quote(word)
                        + "; "
                        + Spelling.mend(word, Stream.of(values()).map(Format::toString).toList())));
  }

  /** The format that a file's extension suggests, or else text. */
  public static Format of(Path file) {
    String name = file.toString();
    return find(name.substring(name.lastIndexOf('.') + 1)).orElse(TEXT);
  }

  /**
   * Refuses more rows than the format holds.
   *
   * @throws InputException if there are
   */
  public void checkRows(long rows) {
    if (this == XLSX && rows > XLSX_ROWS) {
      throw new InputException(
          "an xlsx sheet has a limit of " + XLSX_ROWS + " rows; write CSV instead");
    }
  }

  private static Optional<Format> find(String word) {
    return Stream.of(values()).filter(format -> format.name().equalsIgnoreCase(word)).findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
