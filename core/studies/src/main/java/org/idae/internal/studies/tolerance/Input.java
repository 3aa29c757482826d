package org.idae.internal.studies.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.api.SharedTable;

/**
 * A quantity of a case that can be changed by itself.
 *
 * @param parameter its declaration
 * @param nominal its value and tolerance
 * @param keys what changes with it: its own key, or for a shorthand the keys that follow it
 * @param inherited whether it only follows a shorthand
 */
record Input(Parameter parameter, Quantity nominal, List<String> keys, boolean inherited) {
  /**
   * Every quantity that is in force, in order, but for the defaults of a stack that is not there.
   */
  static List<Input> allOf(Case base) {
    List<Input> inputs = new ArrayList<>();
    Values dielectric = base.tables().get(SharedTable.DIELECTRIC.name());
    for (Values values : base.tables().values()) {
      Set<String> given = values.given().keySet();
      if (given.isEmpty() && values.equals(dielectric)) {
        continue;
      }
      for (Parameter parameter : values.parameters()) {
        String key = parameter.key();
        List<String> keys = new ArrayList<>(followers(key, values));
        if (keys.isEmpty()) {
          keys.add(key);
        } else {
          keys.removeAll(given);
        }
        boolean inherited =
            !given.contains(key)
                && parameter.shorthand().filter(s -> given.contains(s.key())).isPresent();
        values
            .quantity(parameter)
            .filter(nominal -> !keys.isEmpty())
            .ifPresent(nominal -> inputs.add(new Input(parameter, nominal, keys, inherited)));
      }
    }
    return inputs;
  }

  /** The case with another value of this input. */
  Case set(Case base, double value) {
    Case changed = base;
    for (String key : keys) {
      changed = changed.with(key, value);
    }
    return changed;
  }

  /** The case with this input so many standard deviations from its nominal value. */
  Case deviate(Case base, double deviations) {
    return set(base, deviated(deviations));
  }

  /** The value so many standard deviations from the nominal one. */
  double deviated(double deviations) {
    return nominal.value() + deviations * nominal.tolerance();
  }

  private static List<String> followers(String key, Values values) {
    return values.parameters().stream()
        .filter(p -> p.shorthand().filter(s -> s.key().equals(key)).isPresent())
        .map(Parameter::key)
        .toList();
  }
}
