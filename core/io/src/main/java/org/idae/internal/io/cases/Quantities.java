package org.idae.internal.io.cases;

import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Reads the quantities and units that are no parameter of a case, such as a command's own flags.
 */
public final class Quantities {
  private Quantities() {}

  /** The quantity of a text that may be left out. */
  public static Optional<Quantity> find(String key, @Nullable String text, Dimension dimension) {
    return Optional.ofNullable(text).map(given -> parse(key, given, dimension));
  }

  /** The quantity of a text; a fault names the key. */
  public static Quantity parse(String key, String text, Dimension dimension) {
    try {
      return Quantity.parse(text, dimension);
    } catch (InputException e) {
      throw new InputException(key, e.reason());
    }
  }

  /** Whether a word is a unit of the dimension. */
  public static boolean measures(String unit, Dimension dimension) {
    try {
      return Quantity.parse("1 " + unit, dimension).value() > 0;
    } catch (InputException e) {
      return false;
    }
  }
}
