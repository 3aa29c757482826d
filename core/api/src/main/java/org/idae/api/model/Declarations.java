package org.idae.api.model;

import java.util.List;
import java.util.Set;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.api.bulk.Lanes;

/** The parameters of a {@link Values}, indexed once so that finding one needs no search. */
final class Declarations {
  private static final int SLOTS = 256;

  private final List<Parameter> list;
  private final Parameter[] parameters;
  private final List<String> keys;

  /** For each parameter, the index of its shorthand, or −1. */
  private final int[] shorthands;

  /** For each parameter, the two ends of the open interval of {@link #mayPend}. */
  private final double[] intervals;

  /** By {@link #slot}: one of the keys in that slot, and its index. */
  private final String[] slotKeys = new String[SLOTS];

  private final int[] slotIndices = new int[SLOTS];

  Declarations(List<Parameter> declared) {
    this.list = List.copyOf(declared);
    this.parameters = declared.toArray(Parameter[]::new);
    this.keys = declared.stream().map(Parameter::key).toList();
    if (Set.copyOf(keys).size() < keys.size()) {
      throw new IllegalArgumentException("a key is declared twice among " + keys);
    }
    this.shorthands = new int[parameters.length];
    this.intervals = new double[2 * parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      Parameter parameter = parameters[i];
      shorthands[i] = parameter.shorthand().map(Parameter::key).map(keys::indexOf).orElse(-1);
      if (parameter.choices().isEmpty() && !parameter.isCount()) {
        intervals[2 * i] = parameter.minimum();
        intervals[2 * i + 1] = parameter.maximum();
      }
      slotKeys[slot(keys.get(i))] = keys.get(i);
      slotIndices[slot(keys.get(i))] = i;
    }
    for (int shorthand : shorthands) {
      if (shorthand >= 0) {
        intervals[2 * shorthand] = Double.POSITIVE_INFINITY;
      }
    }
  }

  List<Parameter> parameters() {
    return list;
  }

  List<String> keys() {
    return keys;
  }

  Parameter get(int index) {
    return parameters[index];
  }

  int shorthandOf(int index) {
    return shorthands[index];
  }

  /** Whether a number is plainly valid and replaces no other value, so that it needs no check. */
  boolean mayPend(int index, double value) {
    return value > intervals[2 * index] && value < intervals[2 * index + 1];
  }

  /** The same for every lane. */
  boolean mayPend(int index, Lanes lanes) {
    return lanes.liesBetween(intervals[2 * index], intervals[2 * index + 1]);
  }

  int index(String key) {
    return index(key, slot(key));
  }

  int index(Parameter parameter) {
    return index(parameter.key(), parameter.slot());
  }

  @SuppressWarnings("ReferenceEquality") // Keys are interned, and any other string is searched for.
  private int index(String key, int slot) {
    return key == slotKeys[slot] ? slotIndices[slot] : search(key);
  }

  private int search(String key) {
    int index = keys.indexOf(key);
    if (index < 0) {
      throw new InputException(
          "unknown key " + Spelling.quote(key) + "; " + Spelling.mend(key, keys));
    }
    return index;
  }

  /**
   * A hash that compiles to far less code than the string's own. Setting four lengths and solving
   * an exact cell takes 138 ns, and 154 ns with a HashMap (measured as for {@link Values}).
   */
  static int slot(String key) {
    int length = key.length();
    return length == 0 ? 0 : (27 * length + key.charAt(length - 1)) & (SLOTS - 1);
  }
}
