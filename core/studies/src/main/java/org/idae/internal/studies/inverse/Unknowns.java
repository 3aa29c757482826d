package org.idae.internal.studies.inverse;

import java.util.Arrays;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.internal.studies.leastsquares.Adjustable;

/** What a fit varies: keys of a case, which need have no value in it, and then any extras. */
public final class Unknowns {
  private static final String OPTION = "solve-for";
  private static final int MOST_KEYS = 8;

  private final Case input;
  private final List<SoughtKey> keys;
  private final List<Adjustable> extras;

  private Unknowns(Case input, List<SoughtKey> keys, List<Adjustable> extras) {
    this.input = input;
    this.keys = keys;
    this.extras = extras;
  }

  /**
   * Some keys of a case. A value that the case has for one is only the start of the search.
   *
   * @throws InputException if a key is unknown, a word or a count, or there are too many
   */
  public static Unknowns of(Case input, List<String> keys) {
    List<SoughtKey> sought =
        keys.stream().distinct().map(key -> SoughtKey.of(input, continuous(input, key))).toList();
    if (sought.size() > MOST_KEYS) {
      throw new InputException(OPTION, "takes at most " + MOST_KEYS + " keys");
    }
    return new Unknowns(input, sought, List.of());
  }

  /** With further numbers to fit, which are no keys. */
  public Unknowns withExtras(List<Adjustable> further) {
    return new Unknowns(input, keys, List.copyOf(further));
  }

  /** The case with a value to start from for each key. */
  public Case start() {
    return at(new double[size()]);
  }

  Case input() {
    return input;
  }

  List<SoughtKey> keys() {
    return keys;
  }

  int size() {
    return keys.size() + extras.size();
  }

  /** The same unknowns in a case whose other values differ. */
  Unknowns in(Case other) {
    return new Unknowns(other, keys, extras);
  }

  double[] home() {
    double[] point = new double[size()];
    Arrays.setAll(point, k -> k < keys.size() ? 0 : extras.get(k - keys.size()).start());
    return point;
  }

  Adjustable adjustable(int index, double start) {
    if (index < keys.size()) {
      return keys.get(index).from(start);
    }
    Adjustable extra = extras.get(index - keys.size());
    return new Adjustable(start, extra.step(), extra.reach());
  }

  /** A shorthand replaces the values that it stands for, so it is set before them. */
  Case at(double[] point) {
    Case trial = input;
    for (boolean longhand : new boolean[] {false, true}) {
      for (int k = 0; k < keys.size(); k++) {
        SoughtKey key = keys.get(k);
        if (key.parameter().shorthand().isPresent() == longhand) {
          trial = trial.with(key.key(), key.value(point[k]));
        }
      }
    }
    return trial;
  }

  double[] extrasOf(double[] point) {
    return Arrays.copyOfRange(point, keys.size(), point.length);
  }

  private static Parameter continuous(Case input, String key) {
    Parameter parameter;
    try {
      parameter = input.parameter(key);
    } catch (InputException e) {
      throw new InputException(OPTION, e.reason());
    }
    if (!parameter.choices().isEmpty()) {
      throw new InputException(OPTION, key + " is a choice of words, not a quantity");
    }
    if (parameter.isCount()) {
      throw new InputException(
          OPTION,
          key
              + " is a whole number, which this fit cannot vary; give it, and solve for a length or a concentration");
    }
    return parameter;
  }
}
