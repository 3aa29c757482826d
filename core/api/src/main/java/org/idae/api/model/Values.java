package org.idae.api.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Backends;
import org.idae.internal.api.bulk.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Checked values for a list of parameters. It is immutable, and may be incomplete: a missing value
 * is an error only when it is asked for.
 */
public final class Values {
  /** How many numbers may be pending before they are settled. */
  private static final int MOST_PENDING = 12;

  private final Declarations declared;

  /**
   * For each parameter, the quantity, word or lanes that it was given, unless a number is pending.
   */
  private final @Nullable Object[] settled;

  /**
   * The numbers given since, newest first. Sweeps set millions, and this way none costs a copy.
   * Setting four lengths and solving an exact cell takes 138 ns, and 166 ns with a copy for each
   * (thread CPU time, best of 50 runs of 100,000 cells).
   */
  private final @Nullable Pending pending;

  private record Pending(int index, double number, int count, @Nullable Pending earlier) {}

  private Values(Declarations declared, @Nullable Object[] settled, @Nullable Pending pending) {
    this.declared = declared;
    this.settled = settled;
    this.pending = pending;
  }

  /** No values yet for the given parameters, whose keys must differ. */
  public static Values of(List<Parameter> parameters) {
    return new Values(new Declarations(parameters), new Object[parameters.size()], null);
  }

  /** The parameters, in the order of their declaration. */
  public List<Parameter> parameters() {
    return declared.parameters();
  }

  /** Whether a parameter has this key. */
  public boolean declares(String key) {
    return declared.keys().contains(key);
  }

  /** With a value as people type it. A shorthand replaces the values that it stands for. */
  public Values with(String key, String text) {
    int index = declared.index(key);
    return with(index, declared.get(index).parse(text));
  }

  /** With a value in SI units. A shorthand replaces the values that it stands for. */
  public Values with(String key, double value) {
    int index = declared.index(key);
    int count = pending == null ? 1 : pending.count + 1;
    return count <= MOST_PENDING && declared.mayPend(index, value)
        ? new Values(declared, settled, new Pending(index, value, count, pending))
        : withChecked(index, value);
  }

  /** With a value in SI units that a backend has computed. It keeps the digits of that backend. */
  public Values with(String key, Real value) {
    int index = declared.index(key);
    Parameter parameter = declared.get(index);
    if (value instanceof Lanes lanes) {
      if (!declared.mayPend(index, lanes)) {
        lanes.require(parameter::allows);
      }
      return with(index, lanes);
    }
    int digits = value.backend().digits();
    return digits <= Backends.DOUBLE_DIGITS || !value.isFinite()
        ? with(key, value.toDouble())
        : with(key, value.toDecimal(digits) + " " + parameter.dimension().unit());
  }

  private Values withChecked(int index, double value) {
    Parameter parameter = declared.get(index);
    if (!(value > Double.NEGATIVE_INFINITY)) {
      throw new InputException(parameter.key(), "the value is not a number");
    }
    return with(index, parameter.check(Quantity.of(value, parameter.dimension())));
  }

  private Values with(int index, Object value) {
    @Nullable Object[] changed = settled.clone();
    for (Pending link = pending; link != null; link = link.earlier) {
      changed[link.index] = givenAt(link.index);
    }
    for (int i = 0; i < changed.length; i++) {
      if (declared.shorthandOf(i) == index) {
        changed[i] = null;
      }
    }
    changed[index] = value;
    return new Values(declared, changed, null);
  }

  /** The text of each value that was given, by key, leaving out defaults. */
  public Map<String, String> given() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < settled.length; i++) {
      Object value = givenAt(i);
      if (value != null) {
        boolean infinite = value instanceof Quantity quantity && quantity.isInfinite();
        texts.put(
            declared.keys().get(i),
            infinite ? declared.get(i).infinityName().orElseThrow() : value.toString());
      }
    }
    return Collections.unmodifiableMap(texts);
  }

  /** Whether a value is in force: one that was given, or its shorthand's, or the default. */
  public boolean has(Parameter parameter) {
    int index = declared.index(parameter);
    return settledInForce(index) != null || !Double.isNaN(pendingAt(index));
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
    int index = declared.index(parameter);
    double number = pendingAt(index);
    if (!Double.isNaN(number)) {
      return backend.of(Quantity.of(number, parameter.dimension()));
    }
    Object value = settledInForce(index);
    if (value instanceof Quantity quantity) {
      return backend.of(quantity);
    }
    if (value instanceof Lanes lanes) {
      return lanes.backend().equals(backend)
          ? lanes
          : backend.of(Quantity.of(lanes.toDouble(), parameter.dimension()));
    }
    throw missing(parameter);
  }

  /** The value in force of an optional parameter, in SI units, as a number of the backend. */
  public Optional<Real> find(Parameter parameter, EllipticBackend backend) {
    return has(parameter) && parameter.choices().isEmpty()
        ? Optional.of(get(parameter, backend))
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
    if (this == other) {
      return true;
    }
    if (!(other instanceof Values that) || !declared.keys().equals(that.declared.keys())) {
      return false;
    }
    for (int i = 0; i < settled.length; i++) {
      if (!Objects.equals(givenAt(i), that.givenAt(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(allGiven());
  }

  @Override
  public String toString() {
    return given().toString();
  }

  private @Nullable Object inForce(Parameter parameter) {
    int index = declared.index(parameter);
    return Double.isNaN(pendingAt(index)) ? plain(settledInForce(index), index) : givenAt(index);
  }

  /** For a parameter with no pending number. A shorthand never has one. */
  private @Nullable Object settledInForce(int index) {
    Object value = settled[index];
    if (value == null && declared.shorthandOf(index) >= 0) {
      value = settled[declared.shorthandOf(index)];
    }
    return value != null ? value : declared.get(index).defaultValue();
  }

  private @Nullable Object givenAt(int index) {
    double number = pendingAt(index);
    return Double.isNaN(number)
        ? plain(settled[index], index)
        : Quantity.of(number, declared.get(index).dimension());
  }

  /** Lanes become one quantity, and so those with another value leave their pass. */
  private @Nullable Object plain(@Nullable Object value, int index) {
    return value instanceof Lanes lanes
        ? Quantity.of(lanes.toDouble(), declared.get(index).dimension())
        : value;
  }

  /** The newest pending number of a parameter, or NaN. */
  private double pendingAt(int index) {
    for (Pending link = pending; link != null; link = link.earlier) {
      if (link.index == index) {
        return link.number;
      }
    }
    return Double.NaN;
  }

  private @Nullable Object[] allGiven() {
    @Nullable Object[] all = new Object[settled.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = givenAt(i);
    }
    return all;
  }

  private InputException missing(Parameter parameter) {
    // While none of a shorthand's parameters is given, the shorthand is the simplest mend.
    int shorthand = declared.shorthandOf(declared.index(parameter));
    boolean untouched =
        shorthand >= 0
            && IntStream.range(0, settled.length)
                .noneMatch(i -> declared.shorthandOf(i) == shorthand && givenAt(i) != null);
    Parameter wanted = untouched ? declared.get(shorthand) : parameter;
    String example = wanted.example().map(text -> ", for example `" + text + "`").orElse("");
    String infinite = wanted.infinityName().map(name -> " or `" + name + "`").orElse("");
    return new InputException(wanted.key(), "is missing; give it a value" + example + infinite);
  }
}
