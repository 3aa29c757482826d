package org.idae.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that idae cannot use. The message gives the cause and the mend, in a user's words. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String key;

  /** A fault that belongs to no single parameter. */
  public InputException(String message) {
    super(message);
    this.key = null;
  }

  /** A fault in one parameter. A frontend adds its place: the flag, the line or the form field. */
  public InputException(String key, String message) {
    super(key + ": " + message);
    this.key = key;
  }

  /** The key of the parameter at fault. */
  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  /** The message without the key before it. */
  public String reason() {
    String message = String.valueOf(getMessage());
    return key == null ? message : message.substring(key.length() + 2);
  }
}
