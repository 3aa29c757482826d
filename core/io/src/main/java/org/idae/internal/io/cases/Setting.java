package org.idae.internal.io.cases;

import org.idae.api.InputException;

/**
 * One value as the user gave it.
 *
 * @param key a parameter's key, or {@code model}
 * @param text the value
 * @param place where it stands, as a message names it: {@code --gap} or {@code chip.toml, line 7:
 *     gap}
 * @param table the table of a case file in which it stands; empty if it comes from elsewhere
 */
public record Setting(String key, String text, String place, String table) {
  /** The key that names the model. */
  public static final String MODEL = "model";

  /** A value that stands in no table. */
  public Setting(String key, String text, String place) {
    this(key, text, place, "");
  }

  /** A value given as a flag. */
  public static Setting flag(String key, String text) {
    return new Setting(key, text, "--" + key);
  }

  /** A fault in this value, with its place. */
  public InputException fault(String reason) {
    return new InputException(place + ": " + reason);
  }
}
