package org.idae.internal.workbench.calibrate;

import static org.idae.internal.api.Spelling.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/**
 * One measured solution: a standard, or a sample of unknown concentration.
 *
 * @param place where it was given, for a message; empty if its file says enough
 * @param concentration in mol/m³; empty for an unknown
 * @param typed its current, if that was given as a number
 * @param file its instrument file, which is read unless the current was typed
 * @param curve the curve of that file, if one was chosen for this specimen
 */
record Specimen(
    String place,
    OptionalDouble concentration,
    OptionalDouble typed,
    Optional<Path> file,
    Optional<Integer> curve) {

  private static final Set<String> UNKNOWN = Set.of("?", "unknown");
  private static final double LARGEST = 1e12;
  private static final double SMALLEST = 1e-30;

  /**
   * A number, perhaps with a word after it, which is meant as a current if no file has the name.
   */
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[-+\\d.,eE]*\\s*\\p{L}{0,2}");

  /** One whose measurement is given as a current or as the name of a file. */
  static Specimen of(OptionalDouble concentration, String measurement) {
    String text = measurement.strip();
    if (text.isEmpty()) {
      throw new InputException("a file or a current is missing, as in `1mM=wave.csv`");
    }
    boolean typed = NUMBER.matcher(text).matches() && !Files.isRegularFile(path(text));
    return new Specimen(
        "",
        concentration,
        typed ? OptionalDouble.of(amount(text, Dimension.CURRENT)) : OptionalDouble.empty(),
        typed ? Optional.empty() : Optional.of(path(measurement)),
        Optional.empty());
  }

  /** The concentration of a text: zero for a blank, and empty for an unknown. */
  static OptionalDouble concentrationOf(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (UNKNOWN.contains(word)) {
      return OptionalDouble.empty();
    }
    double value = word.equals("blank") ? 0 : amount(text, Dimension.CONCENTRATION);
    if (value < 0) {
      throw new InputException(quote(text) + " is negative, which no concentration is");
    }
    return OptionalDouble.of(value + 0.0);
  }

  static double amount(String text, Dimension dimension) {
    double value = Quantity.parse(text, dimension).value();
    if (Math.abs(value) > LARGEST || (value != 0 && Math.abs(value) < SMALLEST)) {
      throw new InputException(
          "%s is outside the limits of 1e-30 to 1e12 %s; check its unit"
              .formatted(quote(text), dimension.unit()));
    }
    return value;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(quote(name) + " cannot be the name of a file");
    }
  }

  boolean isStandard() {
    return concentration.isPresent();
  }

  boolean isBlank() {
    return isStandard() && concentration.getAsDouble() == 0;
  }

  /** The name of its file with any curve, or else its current. */
  String name() {
    return file.map(path -> path.getFileName() + curve.map(n -> ", curve " + n).orElse(""))
        .orElseGet(() -> Dimension.CURRENT.format(typed.orElseThrow(), 6));
  }

  /** A fault of its file, with the row that lists it. */
  InputException locate(InputException fault) {
    return place.isEmpty() || fault.key().isPresent()
        ? fault
        : new InputException(place + ": " + fault.reason());
  }
}
