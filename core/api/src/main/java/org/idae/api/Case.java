package org.idae.api;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What a user described: a model with its values, a solution and an experiment. It is immutable,
 * and may be incomplete. Keys are those of the flags and of a case file. Later releases may add
 * keys and tables; where the model declares such a key, a case has only the model's.
 */
public final class Case {
  private final CellModel model;
  private final Values cell;
  private final List<SharedTable> layout;

  /** The values of each table of the layout. A change to the cell, as in a sweep, copies none. */
  private final List<Values> shared;

  private Case(CellModel model, Values cell, List<SharedTable> layout, List<Values> shared) {
    this.model = model;
    this.cell = cell;
    this.layout = layout;
    this.shared = shared;
  }

  /** A case of the model with no values yet. */
  public static Case of(CellModel model) {
    return of(model, SharedTable.ALL);
  }

  static Case of(CellModel model, List<SharedTable> layout) {
    Values cell = Values.of(model.parameters());
    List<Values> shared = new ArrayList<>();
    for (SharedTable table : layout) {
      shared.add(Values.of(table.parametersBeside(cell)));
    }
    return new Case(model, cell, layout, shared);
  }

  /**
   * With a value as people type it, such as {@code with("gap", "5 um")}.
   *
   * @throws InputException if the key is unknown or the value is not allowed
   */
  public Case with(String key, String text) {
    return change(key, values -> values.with(key, text));
  }

  /**
   * With a value in SI units.
   *
   * @throws InputException if the key is unknown or the value is not allowed
   */
  public Case with(String key, double value) {
    return change(key, values -> values.with(key, value));
  }

  /**
   * With a value in SI units that a backend has computed. It keeps the digits of that backend.
   *
   * @throws InputException if the key is unknown or the value is not allowed
   */
  public Case with(String key, Real value) {
    return change(key, values -> values.with(key, value));
  }

  /** The model. */
  public CellModel model() {
    return model;
  }

  /** The values of the model's parameters. */
  public Values cell() {
    return cell;
  }

  /** The values of {@code [solution]}, among them those of {@link Solution#parameters}. */
  public Values solution() {
    return valuesOf(SharedTable.SOLUTION);
  }

  /** The values of {@code [experiment]}, among them those of {@link Experiment#parameters}. */
  public Values experiment() {
    return valuesOf(SharedTable.EXPERIMENT);
  }

  /** Every table by its name in a case file, in order. The first is the model's, {@code cell}. */
  public Map<String, Values> tables() {
    Map<String, Values> tables = new LinkedHashMap<>();
    tables.put(SharedTable.CELL, cell);
    for (int i = 0; i < shared.size(); i++) {
      tables.put(layout.get(i).name(), shared.get(i));
    }
    return Collections.unmodifiableMap(tables);
  }

  /**
   * The table that has a key.
   *
   * @throws InputException if there is none
   */
  public Values tableOf(String key) {
    return cell.declares(key) ? cell : shared.get(sharedIndex(key));
  }

  /** The text of each value that was given, by key, leaving out defaults. */
  public Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>(cell.given());
    shared.forEach(values -> given.putAll(values.given()));
    return Collections.unmodifiableMap(given);
  }

  /** Every parameter, in the order of the {@link #tables}. */
  public List<Parameter> parameters() {
    return Stream.concat(Stream.of(cell), shared.stream())
        .flatMap(values -> values.parameters().stream())
        .toList();
  }

  /**
   * The parameter with a key.
   *
   * @throws InputException if there is none
   */
  public Parameter parameter(String key) {
    return parameters().stream()
        .filter(p -> p.key().equals(key))
        .findFirst()
        .orElseThrow(() -> unknown(key));
  }

  /** The quantity in force for a key; empty if it has none, or is a choice. */
  public Optional<Quantity> quantity(String key) {
    return tableOf(key).quantity(parameter(key));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Case that
        && model.id().equals(that.model.id())
        && cell.equals(that.cell)
        && sharesWith(that);
  }

  @Override
  public int hashCode() {
    return Objects.hash(model.id(), cell, shared);
  }

  @Override
  public String toString() {
    return model.id() + tables().values().stream().map(values -> " " + values).collect(joining());
  }

  /** Whether the two differ in nothing but their cells. */
  boolean sharesWith(Case other) {
    return shared.equals(other.shared);
  }

  private Values valuesOf(SharedTable table) {
    int index = 0;
    while (!layout.get(index).name().equals(table.name())) {
      index++;
    }
    return shared.get(index);
  }

  private Case change(String key, UnaryOperator<Values> change) {
    if (cell.declares(key)) {
      return new Case(model, change.apply(cell), layout, shared);
    }
    int index = sharedIndex(key);
    List<Values> changed = new ArrayList<>(shared);
    changed.set(index, change.apply(shared.get(index)));
    return new Case(model, cell, layout, changed);
  }

  private int sharedIndex(String key) {
    for (int i = 0; i < shared.size(); i++) {
      if (shared.get(i).declares(key)) {
        return i;
      }
    }
    throw unknown(key);
  }

  private InputException unknown(String key) {
    List<String> keys = parameters().stream().map(Parameter::key).toList();
    return new InputException(
        "unknown key " + Spelling.quote(key) + "; " + Spelling.mend(key, keys));
  }
}
