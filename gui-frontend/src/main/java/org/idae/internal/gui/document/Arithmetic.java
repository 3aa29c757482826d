package org.idae.internal.gui.document;

import java.util.List;
import java.util.Optional;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.internal.workbench.Precision;

/**
 * The backend and digits of the form.
 *
 * @param backend a backend's id
 * @param digits as typed; blank for the backend's own
 */
public record Arithmetic(String backend, String digits) {
  /** The declaration of the field for the digits. */
  public static final Parameter DIGITS =
      Parameter.count("digits", "Right digits to show, which needs a many-digit backend")
          .atMost(Integer.toString(Precision.MOST_DIGITS))
          .optional()
          .withExample("30");

  /** What the command line takes when it is told nothing. */
  static Arithmetic usual(Idae idae) {
    return new Arithmetic(Precision.choose(idae, null, null).backend().id(), "");
  }

  /** With another backend. One of fixed precision clears the digits. */
  public Arithmetic withBackend(String id, Idae idae) {
    return new Arithmetic(id, varies(idae.backend(id)) ? digits : "");
  }

  /** With other digits, and if need be the first backend that can give them. */
  public Arithmetic withDigits(String text, Idae idae) {
    if (text.isBlank() || varies(idae.backend(backend))) {
      return new Arithmetic(backend, text);
    }
    Optional<EllipticBackend> able =
        idae.backends().stream().filter(Arithmetic::varies).findFirst();
    return new Arithmetic(able.map(EllipticBackend::id).orElse(backend), text);
  }

  /** The number of digits asked for. A bad one is an {@link InputException}. */
  Optional<Integer> count() {
    return digits.isBlank()
        ? Optional.empty()
        : Values.of(List.of(DIGITS))
            .with(DIGITS.key(), digits)
            .quantity(DIGITS)
            .map(quantity -> (int) quantity.value());
  }

  private static boolean varies(EllipticBackend backend) {
    return backend.withPrecision(backend.digits(), 1).isPresent();
  }
}
