package org.idae.internal.workbench.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.current.Evaluation;
import org.idae.internal.workbench.sweep.CaseSource.InputColumn;
import org.jspecify.annotations.Nullable;

/** The layout of a sweep's rows: the inputs, then the results. */
final class SweepColumns {
  private final List<InputColumn> inputs;
  private final List<Reading> results;
  private final boolean namesSpecies;
  private final Precision precision;
  private final boolean inDoubles;

  // The same again as arrays, for the loops that run for every row.
  private final @Nullable Parameter[] parameters;

  /** Null stands for the limiting species. */
  private final @Nullable String[] names;

  SweepColumns(
      List<InputColumn> inputs, List<Reading> results, boolean namesSpecies, Precision precision) {
    this.inputs = inputs;
    this.results = results;
    this.namesSpecies = namesSpecies;
    this.precision = precision;
    this.inDoubles = precision.digits() == 0;
    this.parameters = new Parameter[inputs.size()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = inputs.get(i).parameter().orElse(null);
    }
    List<@Nullable String> order = new ArrayList<>();
    results.forEach(result -> order.add(result.name()));
    if (namesSpecies) {
      order.add(Evaluation.beforeSpecies(results), null);
    }
    this.names = order.toArray(new String[0]);
  }

  /** The columns. One of the user's own whose name is taken gets {@code _given} added. */
  List<Column> all() {
    List<Column> all = new ArrayList<>();
    inputs.forEach(input -> all.add(input.column()));
    results.forEach(result -> all.add(Column.of(result)));
    if (namesSpecies) {
      all.add(inputs.size() + Evaluation.beforeSpecies(results), Evaluation.LIMITING_SPECIES);
    }
    Set<String> taken = new HashSet<>();
    all.subList(inputs.size(), all.size()).forEach(result -> taken.add(result.key()));
    for (int i = 0; i < inputs.size(); i++) {
      Column column = all.get(i);
      String key = column.key();
      while (!taken.add(key)) {
        key += "_given";
      }
      all.set(i, new Column(key, column.label(), column.dimension()));
    }
    return all;
  }

  /** Writes a row, and returns warnings about what it lacks. */
  List<String> write(CaseSource.Entry entry, Evaluation evaluation, RowBlock rows) {
    Prediction prediction = evaluation.prediction();
    for (int i = 0; i < parameters.length; i++) {
      Parameter parameter = parameters[i];
      OptionalDouble number = entry.number(i);
      if (parameter == null) {
        rows.text(entry.text(i));
      } else if (inDoubles && number.isPresent() && !parameter.isCount()) {
        rows.number(number.getAsDouble());
      } else {
        writeInput(parameter, prediction.input(), rows);
      }
    }
    List<Reading> readings = evaluation.readings();
    int written = 0;
    List<String> warnings = List.of();
    for (String name : names) {
      if (name == null) {
        prediction.limitingSpecies().ifPresentOrElse(rows::text, rows::blank);
        continue;
      }
      Reading reading = find(name, readings, written);
      if (reading != null) {
        rows.number(reading.value());
        written++;
      } else {
        rows.blank();
        warnings = name.equals("limiting_current") ? whyNoCurrent(prediction) : warnings;
      }
    }
    return written == readings.size()
        ? warnings
        : List.of("It has a result that the first cases lack, which `current` will show.");
  }

  /** The reading with a name, which is most likely at a given index. */
  static @Nullable Reading find(String name, List<Reading> readings, int likely) {
    int size = readings.size();
    for (int i = likely; i < likely + size; i++) {
      Reading reading = readings.get(i < size ? i : i - size);
      if (reading.name().equals(name)) {
        return reading;
      }
    }
    return null;
  }

  private void writeInput(Parameter parameter, Case input, RowBlock rows) {
    Values values = input.tableOf(parameter.key());
    Quantity quantity = values.quantity(parameter).orElse(null);
    if (!parameter.choices().isEmpty()) {
      rows.text(values.choice(parameter));
    } else if (quantity == null) {
      rows.blank();
    } else if (parameter.isCount()) {
      rows.whole((long) quantity.value());
    } else if (inDoubles) {
      rows.number(quantity.value());
    } else {
      rows.number(precision.backend().of(quantity));
    }
  }

  private static List<String> whyNoCurrent(Prediction prediction) {
    String missing =
        Solution.missingKey(prediction.input().solution())
            .orElse(prediction.cell().length().isEmpty() ? "length" : "pairs");
    return List.of("The limiting current is left blank, because " + missing + " is not given.");
  }
}
