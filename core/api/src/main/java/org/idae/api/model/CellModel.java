package org.idae.api.model;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;

/**
 * A geometry with two electrodes, A and B. Implementations are found by {@link ServiceLoader}, hold
 * no state, and pass {@code org.idae.testkit.ModelContract}. A model knows only diffusion; the
 * electrochemistry, commands and forms are built on what it declares and returns.
 */
public interface CellModel {
  /** The name that {@code --model} takes: lower-case words joined by hyphens. */
  String id();

  /** One line for help and {@code idae list}. */
  String description();

  /** The inputs, in the order in which to show them. */
  List<Parameter> parameters();

  /**
   * Whether the electrodes are arrays of bands, so that a report also gives the current of one
   * band. By default they are if the model declares {@code pairs}.
   */
  default boolean isArray() {
    for (Parameter parameter : parameters()) {
      if (parameter.key().equals("pairs")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Solves one cell. Work that can take long throws {@link CancellationException} once its thread
   * is interrupted.
   *
   * @param values checked values for {@link #parameters}
   * @param backend makes every number of the result
   * @throws InputException if values are missing or do not fit together
   */
  SolvedCell solve(Values values, EllipticBackend backend);
}
