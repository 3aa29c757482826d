package org.idae.api.model;

import static org.idae.internal.api.Spelling.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One declared input of a model. The flag, the case-file key, the help, the form field, and what
 * sweeps, tolerances and fits may do all come from it. It is immutable; each modifier returns a
 * copy.
 *
 * <pre>{@code
 * static final Parameter GAP =
 *     Parameter.of("gap", Dimension.LENGTH, "Distance between the bands").withExample("5 um");
 * }</pre>
 */
public final class Parameter {
  private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Set<String> INFINITY = Set.of("inf", "infinity", "infinite", "∞");

  private final String key;
  private final int slot;
  private final Dimension dimension;
  private final String help;
  // Assigned only on a fresh copy, before a modifier returns it.
  private Bounds bounds;
  private List<String> choices = List.of();
  private boolean whole;
  private boolean optional;
  private @Nullable Object defaultValue;
  private @Nullable String example;
  private @Nullable String infinityName;
  private @Nullable Parameter shorthand;

  private Parameter(String key, Dimension dimension, String help) {
    if (!KEY.matcher(key).matches()) {
      throw new IllegalArgumentException("a key is lower-case words joined by hyphens: " + key);
    }
    this.key = key.intern();
    this.slot = Declarations.slot(key);
    this.dimension = dimension;
    this.help = help;
    this.bounds = Bounds.usual(dimension);
  }

  /**
   * A required quantity. Unless bounds are set, a length lies between 1e-12 m and 1e3 m, a
   * concentration is not negative, a number, potential, current or charge has any value, and the
   * rest are positive.
   */
  public static Parameter of(String key, Dimension dimension, String help) {
    return new Parameter(key, dimension, help);
  }

  /** A required whole number from 1 to a billion. */
  public static Parameter count(String key, String help) {
    Parameter count = of(key, Dimension.NUMBER, help).atLeast("1").atMost("1e9");
    count.whole = true;
    return count;
  }

  /** One of several words, of which the first is the default. */
  public static Parameter choice(String key, String help, List<String> choices) {
    Parameter choice = of(key, Dimension.NUMBER, help);
    choice.choices = List.copyOf(choices);
    return choice.withDefault(choices.get(0));
  }

  /** With the value that holds when none is given. Set the bounds first. */
  public Parameter withDefault(String text) {
    return copy(p -> p.defaultValue = parse(text));
  }

  /** With a typical value, for help, a fresh form and the start of a search. */
  public Parameter withExample(String text) {
    return copy(p -> p.example = parse(text).toString());
  }

  /** As a parameter that may be left out. */
  public Parameter optional() {
    return copy(p -> p.optional = true);
  }

  /** With a lower bound that is allowed. */
  public Parameter atLeast(String text) {
    return copy(p -> p.bounds = bounds.from(Quantity.parse(text, dimension).value(), true));
  }

  /** With a lower bound that is not allowed. */
  public Parameter above(String text) {
    return copy(p -> p.bounds = bounds.from(Quantity.parse(text, dimension).value(), false));
  }

  /** With an upper bound that is allowed. */
  public Parameter atMost(String text) {
    return copy(p -> p.bounds = bounds.to(Quantity.parse(text, dimension).value(), true));
  }

  /** With an upper bound that is not allowed. */
  public Parameter below(String text) {
    return copy(p -> p.bounds = bounds.to(Quantity.parse(text, dimension).value(), false));
  }

  /** As a parameter that may also be infinite, written {@code inf} or by the given name. */
  public Parameter orInfinite(String name) {
    return copy(p -> p.infinityName = name);
  }

  /**
   * As a parameter that takes another's value when it is not given itself, as {@code width-a} takes
   * that of {@code width}. Declare that shorthand too, as optional.
   */
  public Parameter orElse(Parameter shorthand) {
    return copy(p -> p.shorthand = shorthand);
  }

  /** The name of the flag and of the case-file key. */
  public String key() {
    return key;
  }

  /** What it measures; {@link Dimension#NUMBER} for a count or a choice. */
  public Dimension dimension() {
    return dimension;
  }

  /** One line that says what it is. */
  public String help() {
    return help;
  }

  /** The words of a choice; empty for a quantity. */
  public List<String> choices() {
    return choices;
  }

  /** Whether it takes whole numbers only. */
  public boolean isCount() {
    return whole;
  }

  /** Whether a case is incomplete without it, or without its shorthand. */
  public boolean isRequired() {
    return !optional && defaultValue == null;
  }

  /** The lower bound in SI units, which may itself be excluded. */
  public double minimum() {
    return bounds.minimum();
  }

  /** The upper bound of finite values in SI units, which may itself be excluded. */
  public double maximum() {
    return bounds.maximum();
  }

  /** The word for an infinite value, if one is allowed. */
  public Optional<String> infinityName() {
    return Optional.ofNullable(infinityName);
  }

  /** The default, as text. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultValue).map(Object::toString);
  }

  /** A typical value, as text. */
  public Optional<String> example() {
    return Optional.ofNullable(example);
  }

  /** The parameter whose value stands in for this one's. */
  public Optional<Parameter> shorthand() {
    return Optional.ofNullable(shorthand);
  }

  @Override
  public String toString() {
    return key;
  }

  int slot() {
    return slot;
  }

  @Nullable Object defaultValue() {
    return defaultValue;
  }

  /** The checked value of a text: a word for a choice, and otherwise a quantity. */
  Object parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!choices.isEmpty()) {
      return choices.stream()
          .filter(word::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      key, "unknown choice " + quote(text) + "; " + Spelling.mend(word, choices)));
    }
    if (INFINITY.contains(word) || word.equalsIgnoreCase(infinityName)) {
      return check(Quantity.of(Double.POSITIVE_INFINITY, dimension));
    }
    Quantity quantity;
    try {
      quantity = Quantity.parse(text, dimension);
    } catch (InputException e) {
      String alternative = infinityName == null ? "" : ", or `" + infinityName + "`";
      throw new InputException(key, e.reason() + alternative);
    }
    if (whole && quantity.exact().stripTrailingZeros().scale() > 0) {
      throw new InputException(key, quote(text) + " is not a whole number");
    }
    return check(quantity);
  }

  /** Whether {@link #check} lets a number pass. */
  boolean allows(double value) {
    return choices.isEmpty()
        && (value == Double.POSITIVE_INFINITY ? infinityName != null : bounds.hold(value))
        && (!whole || value == Math.rint(value));
  }

  Quantity check(Quantity quantity) {
    double value = quantity.value();
    if (!choices.isEmpty()) {
      throw new InputException(
          key, "takes a word, not a number; choose from " + String.join(", ", choices));
    }
    if (quantity.isInfinite() ? infinityName == null : !bounds.hold(value)) {
      throw new InputException(
          key, quote(quantity.toString()) + " " + bounds.breach(value, dimension));
    }
    if (whole && (value != Math.rint(value) || quantity.tolerance() != 0)) {
      throw new InputException(key, quote(quantity.toString()) + " is not one whole number");
    }
    return quantity;
  }

  private Parameter copy(Consumer<Parameter> change) {
    Parameter copy = new Parameter(key, dimension, help);
    copy.bounds = bounds;
    copy.choices = choices;
    copy.whole = whole;
    copy.optional = optional;
    copy.defaultValue = defaultValue;
    copy.example = example;
    copy.infinityName = infinityName;
    copy.shorthand = shorthand;
    change.accept(copy);
    return copy;
  }
}
