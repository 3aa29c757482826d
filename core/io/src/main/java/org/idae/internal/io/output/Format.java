package org.idae.internal.io.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;

/** A form in which a result is written. */
public enum Format {
  TEXT,
  CSV,
  TSV,
  JSON,
  XLSX;

  /** The rows of a sheet, less the header. */
  private static final int XLSX_ROWS = (1 << 20) - 1;

  private static final int XLSX_COLUMNS = 1 << 14;
  private static final int XLSX_CHARACTERS = (1 << 15) - 1;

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

  /**
   * The format that a file's extension names; text if the name promises no format.
   *
   * @throws InputException if it promises a kind of file that no result is written as
   */
  public static Format of(Path file) {
    return of(Optional.empty(), Optional.of(file));
  }

  /**
   * The format of a result, from the word that names it and the file that it goes to.
   *
   * @throws InputException if the file would not be what its name promises, or xlsx has no file
   */
  public static Format of(Optional<String> named, Optional<Path> file) {
    Optional<Format> asked = named.map(Format::named);
    Format chosen = asked.or(() -> file.flatMap(Format::promisedBy)).orElse(TEXT);
    if (file.isPresent()) {
      chosen.checkName(file.get());
    } else if (chosen == XLSX) {
      throw new InputException("format", "xlsx is not text; add `--output FILE.xlsx`");
    }
    return chosen;
  }

  private void checkName(Path file) {
    boolean contradicts =
        promisedBy(file)
            .map(promised -> promised != this)
            .orElse(this == XLSX && Set.of("txt", "text").contains(FileKind.extension(file)));
    if (contradicts) {
      throw new InputException(
          "format",
          "%s contradicts the name %s; end the name in .%s, or leave the format out"
              .formatted(this, file, this == TEXT ? "txt" : this));
    }
  }

  private static Optional<Format> promisedBy(Path file) {
    Optional<String> kind = FileKind.promisedBy(file);
    Optional<Format> format = find(FileKind.extension(file)).filter(found -> found != TEXT);
    if (kind.isPresent() && format.isEmpty()) {
      throw new InputException(
          "%s is the name of %s, which this result is not; end it in .csv, .tsv, .json, .xlsx or .txt"
              .formatted(file, kind.get()));
    }
    return format;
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

  /**
   * Refuses more columns than the format holds.
   *
   * @throws InputException if there are
   */
  public void checkColumns(int columns) {
    if (this == XLSX && columns > XLSX_COLUMNS) {
      throw new InputException(
          "an xlsx sheet has a limit of " + XLSX_COLUMNS + " columns; write CSV instead");
    }
  }

  /**
   * Refuses a text of more characters than a cell holds.
   *
   * @param place where the text is, for the message
   * @throws InputException if it has more
   */
  public void checkCell(int characters, String place) {
    if (this == XLSX && characters > XLSX_CHARACTERS) {
      throw new InputException(
          "%s: a text of %s characters is over the limit of %s for an xlsx cell; shorten it, or write CSV instead"
              .formatted(place, characters, XLSX_CHARACTERS));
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
