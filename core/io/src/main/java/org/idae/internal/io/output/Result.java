package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Something that a command prints or the desktop program exports. */
public interface Result {
  /** Text that is the same in every format. */
  static Result text(String text) {
    return (format, out) -> {
      try {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** This result, followed in the text form by another. */
  default Result withNotes(Result notes) {
    return (format, out) -> {
      write(format, out);
      if (format == Format.TEXT) {
        notes.write(format, out);
      }
    };
  }

  /** Writes it, and leaves the stream open. A failed write is an {@link UncheckedIOException}. */
  void write(Format format, OutputStream out);
}
