package org.idae.internal.gui.work;

import java.io.UncheckedIOException;
import java.util.Locale;
import org.idae.api.InputException;

/**
 * Why there is no result, in a user's words.
 *
 * @param key the key of the field at fault, or empty
 * @param reason the cause and the mend
 */
public record Failure(String key, String reason) {
  /** The end of work that the user stopped. */
  public static final Failure CANCELLED = new Failure("", "Cancelled. Press F5 to compute again.");

  /** What to say of anything thrown. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof InputException input) {
      return new Failure(input.key().orElse(""), input.reason());
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure("", "There is not enough memory; ask for fewer points or digits.");
    }
    if (thrown instanceof UncheckedIOException) {
      return new Failure("", String.valueOf(thrown.getMessage()));
    }
    return new Failure(
        "",
        thrown instanceof LinkageError
            ? "A jar is missing, or a plugin was built for another version of idae: " + thrown
            : "The calculation failed: " + thrown);
  }

  /** The message with a capital and a full stop, to stand alone in the window. */
  public String sentence() {
    String text = message();
    boolean word = text.matches("(?s)[a-z][a-z-]*:? .*");
    String start = word ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    return start.endsWith(".") || start.endsWith("?") ? start : start + ".";
  }

  /** The reason, after the key if there is one. */
  public String message() {
    return key.isEmpty() ? reason : key + ": " + reason;
  }
}
