package org.idae.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.DielectricStack;
import org.jspecify.annotations.Nullable;

/** What a case does, as computed by one backend. */
public final class Prediction {
  private final Case input;
  private final SolvedCell cell;
  private final EllipticBackend backend;

  /** Made on demand. It is immutable, so a race only repeats the work. */
  private @Nullable Conditions conditions;

  private @Nullable Capacitance capacitance;
  private @Nullable Voltammogram wave;

  private Prediction(Case input, SolvedCell cell, EllipticBackend backend) {
    this.input = input;
    this.cell = cell;
    this.backend = backend;
  }

  /**
   * Solves the cell of a case.
   *
   * @throws InputException if the model's values are missing or do not fit together
   */
  public static Prediction of(Case input, EllipticBackend backend) {
    SolvedCell cell = input.model().solve(input.cell(), backend);
    if (!cell.shapeFactor().isFinite() || cell.shapeFactor().signum() <= 0) {
      throw new IllegalStateException(
          "model `"
              + input.model().id()
              + "` gave no positive, finite shape factor for "
              + input.cell());
    }
    return new Prediction(input, cell, backend);
  }

  /** The prediction for another case, which solves nothing again if the cell is the same. */
  public Prediction with(Case other) {
    boolean sameCell = other.model().equals(input.model()) && other.cell().equals(input.cell());
    Prediction next = sameCell ? new Prediction(other, cell, backend) : of(other, backend);
    if (other.sharesWith(input)) {
      next.conditions = conditions;
    }
    return next;
  }

  /** The case. */
  public Case input() {
    return input;
  }

  /** The backend whose numbers the results are. */
  public EllipticBackend backend() {
    return backend;
  }

  /** The solved cell: shape factor, field and current density. */
  public SolvedCell cell() {
    return cell;
  }

  /** Whether the case says enough about the solution for a {@link #voltammogram}. */
  public boolean hasSolution() {
    return conditions().solution().isPresent();
  }

  /**
   * The currents, potentials and concentrations.
   *
   * @throws InputException if the solution is incomplete
   */
  public Voltammogram voltammogram() {
    Voltammogram known = wave;
    if (known == null) {
      Solution solution =
          conditions().solution().orElseGet(() -> Solution.from(input.solution(), backend));
      known = Voltammogram.of(cell, solution, experiment());
      wave = known;
    }
    return known;
  }

  /**
   * The estimated relative error of the steady results, if their accuracy does not follow the
   * backend's. It is the cell's own, but in a flow it depends on the solution too.
   */
  public OptionalDouble errorEstimate() {
    return cell.flow().isPresent() && hasSolution()
        ? voltammogram().errorEstimate()
        : cell.errorEstimate();
  }

  /**
   * The plateau of electrode A in amperes, anodic positive; the anodic one where there are two.
   *
   * @throws InputException if an input that it needs is missing
   */
  public Real limitingCurrent() {
    return Readings.reportedLimit(voltammogram()).currentA();
  }

  /** Whether the model and the case say enough for a {@link #capacitance}. */
  public boolean hasCapacitance() {
    return conditions().namesStack()
        && cell.length().isPresent()
        && cell.bands().isPresent()
        && DielectricStack.isComplete(input, cell);
  }

  /**
   * The capacitance between the combs.
   *
   * @throws InputException if the model cannot compute one, the array is finite, or the case's
   *     stack is incomplete or does not fit into the cell
   */
  public Capacitance capacitance() {
    Capacitance known = capacitance;
    if (known == null) {
      known = new Capacitance(this);
      capacitance = known;
    }
    return known;
  }

  /** Every result of {@code idae current}. One that needs inputs not given is left out. */
  public List<Reading> readings() {
    return Readings.of(this, true);
  }

  /**
   * The {@link #readings} without the figures after 10 s. Only a cell in an unbounded solution has
   * those, and they take far longer than the rest.
   */
  public List<Reading> steadyReadings() {
    return Readings.of(this, false);
  }

  /**
   * What runs out on the anodic plateau when there is no external counter electrode: {@code
   * reduced}, {@code oxidised} or {@code both}.
   */
  public Optional<String> limitingSpecies() {
    return hasSolution() ? Remarks.limitingSpecies(voltammogram()) : Optional.empty();
  }

  /** What the results assume, and why they are what they are. */
  public List<String> assumptions() {
    return Remarks.assumptions(this);
  }

  /** Why the results may be wrong, or not what was meant. */
  public List<String> warnings() {
    return Remarks.warnings(this);
  }

  Experiment experiment() {
    return conditions().experiment();
  }

  Conditions conditions() {
    Conditions known = conditions;
    if (known == null) {
      known = Conditions.of(input, backend);
      conditions = known;
    }
    return known;
  }
}
