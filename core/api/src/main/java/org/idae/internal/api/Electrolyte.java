package org.idae.internal.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/** The keys of a solution beside those of its couple, and what follows from them. */
public final class Electrolyte {
  /** The conductivity σ. */
  public static final Parameter CONDUCTIVITY =
      Parameter.of("conductivity", Dimension.CONDUCTIVITY, "Conductivity of the solution")
          .atLeast("1e-20 S/m")
          .atMost("1e8 S/m")
          .optional()
          .withExample("12.8 mS/cm");

  /** The capacitance of the double layer per area. */
  public static final Parameter DOUBLE_LAYER =
      Parameter.of(
              "double-layer",
              Dimension.CAPACITANCE_DENSITY,
              "Capacitance of the double layer, per area")
          .atLeast("0 F/m2")
          .atMost("1e4 F/m2")
          .optional()
          .withExample("20 uF/cm2");

  /** The exponent p that makes the double layer's admittance C (iω)^p, with ω in rad/s. */
  public static final Parameter CPE_EXPONENT =
      Parameter.of(
              "cpe-exponent",
              Dimension.NUMBER,
              "Constant-phase exponent of the double layer, in an impedance; 1 is a capacitor")
          .atLeast("0.3")
          .atMost("1")
          .withDefault("1")
          .withExample("0.9");

  /** An ohmic drop above this, in volts, visibly tilts a wave. */
  private static final double NOTICEABLE_DROP = 5e-3;

  private Electrolyte() {}

  /** The constant-phase exponent of a case. */
  public static double cpeExponent(Case input) {
    return SharedTable.quantity(input, CPE_EXPONENT).map(Quantity::value).orElse(1.0);
  }

  /** The resistance 1/(σ N L G) between the combs, if the case gives enough for it. */
  public static OptionalDouble resistance(Case input, SolvedCell cell) {
    Optional<Quantity> conductivity = SharedTable.quantity(input, CONDUCTIVITY);
    if (conductivity.isEmpty() || cell.length().isEmpty() || cell.bands().isEmpty()) {
      return OptionalDouble.empty();
    }
    Real metres = cell.shapeFactor().times(cell.length().get()).times(cell.bands().get());
    return OptionalDouble.of(1 / (conductivity.get().value() * metres.toDouble()));
  }

  /** A warning if the ohmic drop on the plateau of a steady wave is too large to leave out. */
  public static List<String> ohmicWarnings(Prediction prediction) {
    Case input = prediction.input();
    if (resistance(input, prediction.cell()).isEmpty()
        || !prediction.hasSolution()
        || !SteadyAssumptions.holdIn(
            prediction.cell(), Experiment.from(input.experiment(), prediction.backend()).mode())) {
      return List.of();
    }
    OperatingPoint plateau = prediction.voltammogram().mainLimit();
    double between = plateau.currentA().minus(plateau.currentB()).toDouble() / 2;
    return ohmicWarnings(input, prediction.cell(), between, "on the plateau");
  }

  /**
   * A warning if the ohmic drop between the combs is too large to leave out.
   *
   * @param between the current from one comb to the other, (I_A − I_B)/2
   * @param when words for where in the result it flows
   */
  public static List<String> ohmicWarnings(
      Case input, SolvedCell cell, double between, String when) {
    double drop = Math.abs(between) * resistance(input, cell).orElse(0);
    return drop > NOTICEABLE_DROP
        ? List.of(
            "The ohmic drop between the combs reaches %s %s, and the result leaves it out; more supporting electrolyte would lower it."
                .formatted(Dimension.POTENTIAL.format(drop, 2), when))
        : List.of();
  }
}
