package org.idae.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What a user described: a model with its values, a solution and an experiment. It is immutable,
 * and may be incomplete. Keys are those of the flags and of a case file.
 */
public final class Case {
  private static final Values NO_SOLUTION = Values.of(Solution.parameters());
  private static final Values NO_EXPERIMENT = Values.of(Experiment.parameters());

  private final CellModel model;
  private final Values cell;
  private final Values solution;
  private final Values experiment;

  private Case(CellModel model, Values cell, Values solution, Values experiment) {
    this.model = model;
    this.cell = cell;
    this.solution = solution;
    this.experiment = experiment;
  }

  /** A case of the model with no values yet. */
  public static Case of(CellModel model) {
    return new Case(model, Values.of(model.parameters()), NO_SOLUTION, NO_EXPERIMENT);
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

  /** The model. */
  public CellModel model() {
    return model;
  }

  /** The values of the model's parameters. */
  public Values cell() {
    return cell;
  }

  /** The values of {@link Solution#parameters}. */
  public Values solution() {
    return solution;
  }

  /** The values of {@link Experiment#parameters}. */
  public Values experiment() {
    return experiment;
  }

  /** Every parameter: the model's, the solution's, then the experiment's. */
  public List<Parameter> parameters() {
    return Stream.of(cell, solution, experiment)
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
    Values values = cell.declares(key) ? cell : solution.declares(key) ? solution : experiment;
    return values.quantity(parameter(key));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Case that
        && model.id().equals(that.model.id())
        && cell.equals(that.cell)
        && solution.equals(that.solution)
        && experiment.equals(that.experiment);
  }

  @Override
  public int hashCode() {
    return Objects.hash(model.id(), cell, solution, experiment);
  }

  @Override
  public String toString() {
    return model.id() + " " + cell + " " + solution + " " + experiment;
  }

  private Case change(String key, UnaryOperator<Values> change) {
    if (cell.declares(key)) {
      return new Case(model, change.apply(cell), solution, experiment);
    }
    if (solution.declares(key)) {
      return new Case(model, cell, change.apply(solution), experiment);
    }
    if (experiment.declares(key)) {
      return new Case(model, cell, solution, change.apply(experiment));
    }
    throw unknown(key);
  }

  private InputException unknown(String key) {
    List<String> keys = parameters().stream().map(Parameter::key).toList();
    return new InputException(
        "unknown key " + Spelling.quote(key) + "; " + Spelling.mend(key, keys));
  }
}
