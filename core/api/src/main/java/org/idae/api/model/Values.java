package org.idae.api.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Checked values for a list of parameters. It is immutable, and may be incomplete: a missing value
 * is an error only when it is asked for.
 */
public final class Values {
  private final List<Parameter> parameters;
  private final String[] keys;

  /** For each parameter, the index of its shorthand, or −1. */
  private final int[] shorthands;

  /** For each parameter, the quantity or word that was given. */
  private final @Nullable Object[] given;

  private Values(
      List<Parameter> parameters, String[] keys, int[] shorthands, @Nullable Object[] given) {
    this.parameters = parameters;
    this.keys = keys;
    this.shorthands = shorthands;
    this.given = given;
  }

  /** No values yet for the given parameters, whose keys must differ. */
  public static Values of(List<Parameter> parameters) {
    List<String> keys = parameters.stream().map(p -> p.key().intern()).toList();
    if (Set.copyOf(keys).size() < keys.size()) {
      throw new IllegalArgumentException("a key is declared twice among " + keys);
    }
    int[] shorthands =
        parameters.stream()
            .mapToInt(p -> p.shorthand().map(s -> keys.indexOf(s.key())).orElse(-1))
            .toArray();
    return new Values(
        List.copyOf(parameters), keys.toArray(String[]::new), shorthands, new Object[keys.size()]);
  }

  /** The parameters, in the order of their declaration. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Whether a parameter has this key. */
  public boolean declares(String key) {
    return search(key) >= 0;
  }

  /** With a value as people type it. A shorthand replaces the values that it stands for. */
  public Values with(String key, String text) {
    int index = index(key);
    return with(index, parameters.get(index).parse(text));
  }

  /** With a value in SI units. A shorthand replaces the values that it stands for. */
  public Values with(String key, double value) {
    int index = index(key);
    Parameter parameter = parameters.get(index);
    if (!(value > Double.NEGATIVE_INFINITY)) {
      throw new InputException(key, "the value is not a number");
    }
    return with(index, parameter.check(Quantity.of(value, parameter.dimension())));
  }

  private Values with(int index, Object value) {
    @Nullable Object[] changed = given.clone();
    for (int i = 0; i < changed.length; i++) {
      if (shorthands[i] == index) {
        changed[i] = null;
      }
    }
    changed[index] = value;
    return new Values(parameters, keys, shorthands, changed);
  }

  /** The text of each value that was given, by key, leaving out defaults. */
  public Map<String, String> given() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      Object value = given[i];
      if (value != null) {
        boolean infinite = value instanceof Quantity quantity && quantity.isInfinite();
        texts.put(
            keys[i], infinite ? parameters.get(i).infinityName().orElseThrow() : value.toString());
      }
    }
    return Collections.unmodifiableMap(texts);
  }

  /** The quantity in force: the one given, or else its shorthand's, or else the default. */
  public Optional<Quantity> quantity(Parameter parameter) {
    return inForce(parameter) instanceof Quantity quantity
        ? Optional.of(quantity)
        : Optional.empty();
  }

  /**
   * The value in force, in SI units, as a number of the backend.
   *
   * @throws InputException if there is none
   */
  public Real get(Parameter parameter, EllipticBackend backend) {
    if (inForce(parameter) instanceof Quantity quantity) {
      return backend.of(quantity);
    }
    throw missing(parameter);
  }

  /** The value in force of an optional parameter, in SI units, as a number of the backend. */
  public Optional<Real> find(Parameter parameter, EllipticBackend backend) {
    return inForce(parameter) instanceof Quantity quantity
        ? Optional.of(backend.of(quantity))
        : Optional.empty();
  }

  /** The word in force for a choice. */
  public String choice(Parameter parameter) {
    if (inForce(parameter) instanceof String word) {
      return word;
    }
    throw new IllegalArgumentException(parameter + " is not a choice");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values that
        && Arrays.equals(keys, that.keys)
        && Arrays.equals(given, that.given);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(given);
  }

  @Override
  public String toString() {
    return given().toString();
  }

  private @Nullable Object inForce(Parameter parameter) {
    int index = index(parameter.key());
    Object value = given[index];
    if (value == null && shorthands[index] >= 0) {
      value = given[shorthands[index]];
    }
    return value != null ? value : parameters.get(index).defaultValue();
  }

  private InputException missing(Parameter parameter) {
    // While none of a shorthand's parameters is given, the shorthand is the simplest mend.
    int shorthand = shorthands[index(parameter.key())];
    boolean untouched =
        shorthand >= 0
            && IntStream.range(0, keys.length)
                .noneMatch(i -> shorthands[i] == shorthand && given[i] != null);
    Parameter wanted = untouched ? parameters.get(shorthand) : parameter;
    String example = wanted.example().map(text -> ", for example `" + text + "`").orElse("");
    String infinite = wanted.infinityName().map(name -> " or `" + name + "`").orElse("");
    return new InputException(wanted.key(), "is missing; give it a value" + example + infinite);
  }

  private int index(String key) {
    int index = search(key);
    if (index < 0) {
      throw new InputException(
          "unknown key " + Spelling.quote(key) + "; " + Spelling.mend(key, List.of(keys)));
    }
    return index;
  }

  @SuppressWarnings("ReferenceEquality") // Keys are nearly always literals, and this path is hot.
  private int search(String key) {
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] == key) {
        return i;
      }
    }
    return Arrays.asList(keys).indexOf(key);
  }
}
