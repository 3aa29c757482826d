package org.idae.internal.workbench.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.api.bulk.Bulk;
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

  /**
   * What a row says after its inputs.
   *
   * @param numbers for each column of results, null where it has no number
   * @param species the limiting one
   * @param warnings why the results may be wrong
   * @param lacks why results are missing
   */
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  record Results(
      @Nullable Real[] numbers,
      Optional<String> species,
      List<String> warnings,
      List<String> lacks) {}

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

  /** Puts the results of a case, or of all the lanes of a pass, in the order of the columns. */
  Results arrange(Evaluation evaluation) {
    Prediction prediction = evaluation.prediction();
    List<Reading> readings = evaluation.readings();
    @Nullable Real[] numbers = new Real[names.length];
    int found = 0;
    List<String> lacks = List.of();
    for (int i = 0; i < names.length; i++) {
      String name = names[i];
      Reading reading = name == null ? null : find(name, readings, found);
      if (reading != null) {
        numbers[i] = reading.value();
        found++;
      } else if ("limiting_current".equals(name)) {
        lacks = whyNoCurrent(prediction);
      }
    }
    if (found < readings.size()) {
      lacks = List.of("It has a result that the first cases lack, which `current` will show.");
    }
    Optional<String> species = namesSpecies ? prediction.limitingSpecies() : Optional.empty();
    return new Results(numbers, species, evaluation.warnings(), lacks);
  }

  /** The place of a result among the {@link Results#numbers}. */
  int placeOf(Reading result) {
    return Arrays.asList(names).indexOf(result.name());
  }

  /** Writes the row of a case that was solved alone. */
  void write(CaseSource.Entry entry, Case input, Results results, RowBlock rows) {
    for (int i = 0; i < parameters.length; i++) {
      Parameter parameter = parameters[i];
      if (parameter == null) {
        rows.text(entry.text(i));
      } else {
        writeInput(parameter, input, rows);
      }
    }
    for (int i = 0; i < names.length; i++) {
      Real number = results.numbers[i];
      if (number == null) {
        writeNoNumber(i, results, rows);
      } else {
        rows.number(number);
      }
    }
  }

  /** Writes the row of a case that was solved in bulk, given the values of each input column. */
  void write(double[][] given, Bulk<Results> bulk, int index, RowBlock rows) {
    Results results = bulk.answer(index);
    for (int i = 0; i < given.length; i++) {
      if (Objects.requireNonNull(parameters[i]).isCount()) {
        rows.whole((long) given[i][index]);
      } else {
        rows.number(given[i][index]);
      }
    }
    for (int i = 0; i < names.length; i++) {
      Real number = results.numbers[i];
      if (number == null) {
        writeNoNumber(i, results, rows);
      } else {
        rows.number(bulk.value(number, index));
      }
    }
  }

  private void writeNoNumber(int place, Results results, RowBlock rows) {
    if (names[place] == null && results.species.isPresent()) {
      rows.text(results.species.get());
    } else {
      rows.blank();
    }
  }

  /** The reading with a name, which is most likely at a given index. */
  private static @Nullable Reading find(String name, List<Reading> readings, int likely) {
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
