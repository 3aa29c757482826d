package org.idae.internal.io.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.idae.api.InputException;

/**
 * A user's text file in UTF-8, UTF-16 or Windows-1252. The text has no byte-order marks, and its
 * lines end in a line feed.
 */
public final class TextFile {
  private TextFile() {}

  /**
   * Opens a file or a pipe for streaming.
   *
   * @throws InputException if it is missing, unreadable, empty, binary or over the limit; a pipe
   *     that passes the limit throws while it is read
   */
  public static BufferedReader open(Path path, long maxBytes) {
    return InputFile.open(path, maxBytes).text();
  }

  /** The whole text, with the faults of {@link #open}. */
  public static String read(Path path, long maxBytes) {
    try (BufferedReader reader = open(path, maxBytes)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw InputFile.unreadable(path, e);
    }
  }
}
