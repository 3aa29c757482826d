package org.idae.internal.cli;

import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the value of a command's own flag as a quantity, and names the flag if it cannot. */
final class QuantityFlag {
  private QuantityFlag() {}

  static Optional<Quantity> find(String key, @Nullable String text, Dimension dimension) {
    return Optional.ofNullable(text).map(given -> parse(key, given, dimension));
  }

  static Quantity parse(String key, String text, Dimension dimension) {
    try {
      return Quantity.parse(text, dimension);
    } catch (InputException e) {
      throw new InputException(key, e.reason());
    }
  }
}
