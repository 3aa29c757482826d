package org.idae.internal.api.dynamics;

import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Kinetics;
import org.idae.api.model.Mode;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;

/**
 * A couple and the way that it is driven, in doubles and SI units. A level is θ = nF(E − E°′)/RT.
 *
 * @param diffusionOx D of the oxidised species O
 * @param diffusionRed D of the reduced species R
 * @param concOx the concentration of O at rest
 * @param concRed that of R
 * @param molarCharge nF
 * @param thermalVoltage RT/nF
 * @param formalPotential E°′
 * @param rateConstant k₀; infinite for a reversible couple
 * @param transferCoefficient the cathodic α
 * @param mode the wiring
 * @param collectorLevel the level of B with a bipotentiostat, which may be infinite
 * @param doubleLayer the capacitance per area; zero for none
 */
public record Chemistry(
    double diffusionOx,
    double diffusionRed,
    double concOx,
    double concRed,
    double molarCharge,
    double thermalVoltage,
    double formalPotential,
    double rateConstant,
    double transferCoefficient,
    Mode mode,
    double collectorLevel,
    double doubleLayer) {

  /** That of a solution in a cell, with no double layer. */
  public static Chemistry of(
      Solution solution, Experiment experiment, Optional<Kinetics> kinetics) {
    double ox = solution.diffusionOx().times(solution.concOx()).toDouble();
    double red = solution.diffusionRed().times(solution.concRed()).toDouble();
    double thermal = solution.thermalVoltage().toDouble();
    double formal = solution.formalPotential().toDouble();
    return new Chemistry(
        solution.diffusionOx().toDouble(),
        solution.diffusionRed().toDouble(),
        solution.concOx().toDouble(),
        solution.concRed().toDouble(),
        solution.molarCharge().toDouble(),
        thermal,
        formal,
        kinetics.map(Kinetics::rateConstant).orElse(Double.POSITIVE_INFINITY),
        kinetics.map(Kinetics::transferCoefficient).orElse(0.5),
        experiment.mode(),
        experiment
            .collectorPotential()
            .map(set -> (set.toDouble() - formal) / thermal)
            .orElse(isMostlyReduced(ox, red) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY),
        0);
  }

  /**
   * That of a case, with its double layer.
   *
   * @throws org.idae.api.InputException if the solution is incomplete
   */
  public static Chemistry of(Case input, EllipticBackend backend, Optional<Kinetics> kinetics) {
    return of(
            Solution.from(input.solution(), backend),
            Experiment.from(input.experiment(), backend),
            kinetics)
        .withDoubleLayer(
            SharedTable.quantity(input, Electrolyte.DOUBLE_LAYER).map(Quantity::value).orElse(0.0));
  }

  /** With another wiring. */
  public Chemistry withMode(Mode other) {
    return with(rateConstant, transferCoefficient, other, doubleLayer);
  }

  /** With another capacitance per area. */
  public Chemistry withDoubleLayer(double capacitance) {
    return with(rateConstant, transferCoefficient, mode, capacitance);
  }

  /** With other kinetics, which the response of a cell does not depend on. */
  public Chemistry withKinetics(double standardRate, double alpha) {
    return with(standardRate, alpha, mode, doubleLayer);
  }

  /** Whether R has the larger D c, so that A generates when it is anodic. */
  public boolean isMostlyReduced() {
    return isMostlyReduced(diffusionOx * concOx, diffusionRed * concRed);
  }

  /** Whether the composition is the same all over an electrode, so that one patch is exact. */
  public boolean isUniform() {
    return diffusionOx == diffusionRed && Double.isInfinite(rateConstant);
  }

  /** The level of a set potential; with two electrodes, the difference of the two levels. */
  public double level(double potential) {
    return (mode == Mode.TWO_ELECTRODE ? potential : potential - formalPotential) / thermalVoltage;
  }

  /** 1/(k_ox + k_red) by Butler and Volmer, in s/m. */
  double sluggishness(double level) {
    return Double.isInfinite(rateConstant)
        ? 0
        : 1
            / (rateConstant
                * (Math.exp((1 - transferCoefficient) * level)
                    + Math.exp(-transferCoefficient * level)));
  }

  /** A tie falls as it does in a steady state. */
  private static boolean isMostlyReduced(double ox, double red) {
    return ox <= (0.5 + 1e-15) * (ox + red);
  }

  private Chemistry with(double standardRate, double alpha, Mode wiring, double capacitance) {
    return new Chemistry(
        diffusionOx,
        diffusionRed,
        concOx,
        concRed,
        molarCharge,
        thermalVoltage,
        formalPotential,
        standardRate,
        alpha,
        wiring,
        collectorLevel,
        capacitance);
  }
}
