package org.idae.internal.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;

/**
 * A table that a case has whatever its model. Flags, case files, sweeps, help and the form all
 * follow from {@link #ALL}, so a new key or table is one edit there.
 *
 * <p>A new key is a yielding one, because a released plugin may declare it already. It never
 * becomes a component of the records {@link Solution} and {@link Experiment}, whose constructors
 * are released. A result reads it with {@link #quantity} or {@link #holding}.
 *
 * @param name what stands between the brackets in a case file
 * @param reserved the keys of release 1.0.0, which no model may declare
 * @param yielding the later keys; a case whose model declares one has only the model's
 */
public record SharedTable(String name, List<Parameter> reserved, List<Parameter> yielding) {
  /** The key of the formal potential, which fits and figures treat apart when it is not given. */
  public static final String FORMAL_POTENTIAL = "formal-potential";

  /** The name of the table that holds the model's own keys. */
  public static final String CELL = "cell";

  /** The redox couple and its electrolyte. */
  public static final SharedTable SOLUTION =
      new SharedTable(
          "solution",
          Solution.parameters(),
          List.of(Electrolyte.CONDUCTIVITY, Electrolyte.DOUBLE_LAYER, Electrolyte.CPE_EXPONENT));

  /** How the cell is driven. */
  public static final SharedTable EXPERIMENT =
      new SharedTable("experiment", Experiment.parameters(), List.of());

  /** The materials around the bands, and the wiring to a meter. */
  public static final SharedTable DIELECTRIC =
      new SharedTable("dielectric", List.of(), DielectricKeys.ALL);

  /** Every table after {@link #CELL}, in the order of a case file and of the form. */
  public static final List<SharedTable> ALL = List.of(SOLUTION, EXPERIMENT, DIELECTRIC);

  /**
   * The values among which a shared key is; empty if the model has taken the key. The model's value
   * may mean something else, so a result that needs the shared one is then left out.
   */
  public static Optional<Values> holding(Case input, Parameter shared) {
    return input.cell().declares(shared.key())
        ? Optional.empty()
        : Optional.of(input.tableOf(shared.key()));
  }

  /**
   * The quantity in force for a shared key; empty if there is none or the model has taken the key.
   */
  public static Optional<Quantity> quantity(Case input, Parameter shared) {
    return holding(input, shared).flatMap(values -> values.quantity(shared));
  }

  /** A table's name as a heading for people. */
  public static String heading(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Every key, as a model that takes none has them. */
  public List<Parameter> parameters() {
    return Stream.concat(reserved.stream(), yielding.stream()).toList();
  }

  /** The keys that are left beside those of a model. */
  public List<Parameter> parametersBeside(Values cell) {
    return Stream.concat(reserved.stream(), yielding.stream().filter(p -> !cell.declares(p.key())))
        .toList();
  }

  /** Whether the key is one of this table's. */
  public boolean declares(String key) {
    return parameters().stream().anyMatch(parameter -> parameter.key().equals(key));
  }

  /** Whether no model may declare the key. */
  public boolean reserves(String key) {
    return reserved.stream().anyMatch(parameter -> parameter.key().equals(key));
  }
}
