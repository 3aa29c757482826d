package org.idae.api.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.elliptic.Real;

/**
 * How a cell conducts a diffusing species between its electrodes. With y = D c of the oxidised
 * species, the current from A to B is {@code bands × length × shapeFactor × n F (y_A − y_B)}.
 *
 * <p>Only the shape factor and the length are required. The rest is asked for only when it is
 * needed, so compute it on demand. A solved cell is safe to share between threads.
 */
public interface SolvedCell {
  /** A cell that offers nothing but its conductance. */
  static SolvedCell of(Real shapeFactor, Optional<Real> length) {
    return new PlainCell(shapeFactor, length);
  }

  /** The dimensionless conductance G between A and B, per band and unit length. */
  Real shapeFactor();

  /** The length of a band in metres; empty if the case does not give {@code length}. */
  Optional<Real> length();

  /**
   * The number of bands of each electrode, which is one by default. An {@linkplain
   * CellModel#isArray array} overrides this, and returns empty if the case does not give {@code
   * pairs}.
   */
  default Optional<Real> bands() {
    return Optional.of(shapeFactor().backend().of(1));
  }

  /**
   * The mean over the solution of the normalised concentration ξ, which is 0 on A and 1 on B: one
   * half in a symmetric cell. A closed cell needs it for the modes with no external counter.
   */
  default Optional<Real> meanXi() {
    return Optional.empty();
  }

  /** The exchange with a bulk of fixed concentration, if the cell has one. */
  default Optional<BulkExchange> bulkExchange() {
    return Optional.empty();
  }

  /** Slow electron transfer, if any. This cell itself is then the limit of fast transfer. */
  default Optional<Kinetics> kinetics() {
    return Optional.empty();
  }

  /**
   * The response in time. It is that of fast electron transfer; {@link #kinetics} are added to it.
   *
   * @param detail from 0 up. It is raised until two results agree, and their difference is the
   *     error estimate. So each must at least halve the error, unless the response is exact.
   */
  default Optional<Response> response(int detail) {
    return Optional.empty();
  }

  /** The electric field between layers of dielectric, for the capacitance. */
  default Optional<Electrostatics> electrostatics() {
    return Optional.empty();
  }

  /**
   * The transport, if the solution flows. Steady currents and fields then come from it alone, and
   * the shape factor, which is that of the solution at rest, is not reported.
   */
  default Optional<Flow> flow() {
    return Optional.empty();
  }

  /** The concentration field. */
  default Optional<ConcentrationField> field() {
    return Optional.empty();
  }

  /** The current density on the floor. */
  default Optional<CurrentDensity> density() {
    return Optional.empty();
  }

  /**
   * The estimated relative error of the conductances, from a method such as a mesh whose accuracy
   * does not follow the backend's.
   */
  default OptionalDouble errorEstimate() {
    return OptionalDouble.empty();
  }

  /** Further results for the report. Their keys must not depend on the sizes of the values. */
  default List<Reading> readings() {
    return List.of();
  }

  /**
   * What the model assumes, for the text report. idae itself adds the steady state and diffusion.
   */
  default List<String> assumptions(Mode mode) {
    return List.of();
  }

  /** Why the result may be wrong for this case. It is shown with every result. */
  default List<String> warnings() {
    return List.of();
  }
}
