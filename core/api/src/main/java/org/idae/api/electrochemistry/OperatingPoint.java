package org.idae.api.electrochemistry;

import java.util.Optional;
import java.util.function.Function;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Flow;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Weights;
import org.jspecify.annotations.Nullable;

/** The steady state of a cell at one setting of the potentiostat, in SI units. */
public final class OperatingPoint {
  private final FilledCell network;
  private final Compositions surfaces;
  private final Mode mode;
  private final SolvedCell cell;

  /** The fluxes, if the solution flows. The surfaces then give only the potentials. */
  private final @Nullable FlowState stream;

  /** Made on demand. It is immutable, so a race only repeats the work. */
  private @Nullable CurrentDensity density;

  OperatingPoint(FilledCell network, Compositions surfaces, Mode mode, @Nullable FlowState stream) {
    this.stream = stream;
    this.network = network;
    this.surfaces = surfaces;
    this.mode = mode;
    this.cell = network.cellAt(surfaces.a(), surfaces.b());
  }

  /** The cell as it conducts at these potentials: take the field from this one. */
  public SolvedCell cell() {
    return cell;
  }

  /**
   * The current of all of electrode A.
   *
   * @throws InputException if the case gives no length or no number of bands
   */
  public Real currentA() {
    return bandCurrentA().times(bands());
  }

  /** The current of all of electrode B, which needs what {@link #currentA} needs. */
  public Real currentB() {
    if (mode == Mode.COLLECTOR_OFF) {
      return network.backend().of(0);
    }
    if (stream != null && mode.hasExternalCounter()) {
      return amperes(overTotal(stream.flux(false))).times(bands());
    }
    if (!mode.hasExternalCounter() || cell.bulkExchange().isEmpty()) {
      return currentA().negate();
    }
    // I_B = N L n F (G_B (y_B − P) − G (y_A − y_B)), where G_B leads from B to the bulk.
    Real toBulk =
        cell.bulkExchange().orElseThrow().fromB().times(surfaces.b().above(network.bulk()));
    return amperes(toBulk.minus(cell.shapeFactor().times(surfaces.drop()))).times(bands());
  }

  /**
   * The mean current of one band of A.
   *
   * @throws InputException if the case gives no length
   */
  public Real bandCurrentA() {
    return amperes(fluxA());
  }

  /**
   * The current density on the floor in A/m², anodic positive, at x metres along the cell's
   * section. It is zero between the bands and, if a current flows, may be infinite exactly on an
   * edge.
   *
   * @throws InputException if the model gives no current density, or x is outside the section
   */
  public Real currentDensity(Real x) {
    CurrentDensity floor = density;
    if (floor == null) {
      floor =
          cell.density()
              .orElseThrow(
                  () -> new InputException("model", "this model gives no current density"));
      density = floor;
    }
    // j = n F (y_A − y_B) ∂ξ/∂z, of which the cell gives W ∂ξ/∂z.
    Real slope = floor.at(x);
    Real scale = drop().times(network.solution().molarCharge()).over(floor.section().width());
    return scale.signum() == 0 ? scale : slope.times(scale);
  }

  /** y_A − y_B, where y = D_O c_O: what drives the current. In a flow it is that of their means. */
  public Real drop() {
    return stream != null
        ? network.backend().of(stream.drop())
        : surfaces.drop().times(network.total());
  }

  /** The potential that A has; empty where it is unbounded, as on a limit. */
  public Optional<Real> potentialA() {
    return potential(surfaces.a());
  }

  /**
   * The potential that B has; empty where it is unbounded, as at a depleted counter electrode, or
   * where slow kinetics leave it to rounding far out on a plateau.
   */
  public Optional<Real> potentialB() {
    return potential(surfaces.b());
  }

  /**
   * Whether an internal counter electrode has run out of its reactant, so that A cannot reach the
   * set potential and the current stays at its bound.
   */
  public boolean isCounterDepleted() {
    return surfaces.counterDepleted();
  }

  /** The concentration of O where the field has the given weights. */
  public Real concOx(Weights weights) {
    return mix(Composition::ox, weights).over(network.solution().diffusionOx());
  }

  /** The concentration of R where the field has the given weights. */
  public Real concRed(Weights weights) {
    return mix(Composition::red, weights).over(network.solution().diffusionRed());
  }

  /** The concentration of O in the {@linkplain Flow#section section} of a flow, if there is one. */
  public Optional<Flow.Field> oxInFlow() {
    return Optional.ofNullable(stream).map(FlowState::oxidised);
  }

  /** That of R. */
  public Optional<Flow.Field> redInFlow() {
    return Optional.ofNullable(stream).map(FlowState::reduced);
  }

  Composition surfaceA() {
    return surfaces.a();
  }

  /** The flux from one band of A per unit length, in units of D_O c_O + D_R c_R. */
  Real fluxA() {
    if (stream != null) {
      return overTotal(stream.flux(true));
    }
    // G (y_A − y_B) + G_A (y_A − P), where G_A leads from A to the bulk.
    Real between = cell.shapeFactor().times(surfaces.drop());
    return cell.bulkExchange()
        .map(bulk -> between.plus(bulk.fromA().times(surfaces.a().above(network.bulk()))))
        .orElse(between);
  }

  private Real overTotal(double flux) {
    return flux == 0 ? network.backend().of(0) : network.backend().of(flux).over(network.total());
  }

  private Real mix(Function<Composition, Real> share, Weights weights) {
    if (stream != null) {
      throw new InputException(
          "model", "in a flow the two species share no weights; use oxInFlow and redInFlow");
    }
    return share
        .apply(surfaces.a())
        .times(weights.a())
        .plus(share.apply(surfaces.b()).times(weights.b()))
        .plus(share.apply(network.bulk()).times(weights.bulk()))
        .times(network.total());
  }

  /** Nernst's equation, E = E½ + (RT/nF) ln(D_O c_O/D_R c_R). */
  private Optional<Real> potential(Composition surface) {
    Solution solution = network.solution();
    return Optional.of(surface.level())
        .filter(Real::isFinite)
        .map(level -> solution.halfWavePotential().plus(level.times(solution.thermalVoltage())));
  }

  private Real amperes(Real flux) {
    Real length =
        network
            .cell()
            .length()
            .orElseThrow(
                () ->
                    new InputException(
                        "length", "is missing; a current needs it, for example `2 mm`"));
    return flux.times(network.total()).times(network.solution().molarCharge()).times(length);
  }

  private Real bands() {
    return network
        .cell()
        .bands()
        .orElseThrow(
            () -> new InputException("pairs", "is missing; a current needs it, for example `65`"));
  }
}
