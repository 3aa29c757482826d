package org.idae.api.electrochemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/**
 * A redox couple O + n e⁻ ⇌ R in solution, in SI units.
 *
 * @param diffusionOx the diffusion coefficient of O
 * @param diffusionRed the diffusion coefficient of R
 * @param concOx the bulk concentration of O
 * @param concRed the bulk concentration of R
 * @param electrons n, which a fit may leave fractional
 * @param formalPotential E°′
 * @param temperature in kelvins
 */
public record Solution(
    Real diffusionOx,
    Real diffusionRed,
    Real concOx,
    Real concRed,
    Real electrons,
    Real formalPotential,
    Real temperature) {

  // A new key goes in SharedTable, and not here: released programs call this constructor.

  // e N_A and k N_A, exact since the SI of 2019.
  private static final Quantity FARADAY = Quantity.parse("96485.3321233100184", Dimension.NUMBER);
  private static final Quantity GAS_CONSTANT = Quantity.parse("8.31446261815324", Dimension.NUMBER);

  private static final Parameter DIFFUSION =
      diffusion("diffusion", "both species").withExample("6.5e-6 cm2/s");
  private static final Parameter DIFFUSION_OX =
      diffusion("diffusion-ox", "the oxidised species")
          .orElse(DIFFUSION)
          .withExample("7.2e-6 cm2/s");
  private static final Parameter DIFFUSION_RED =
      diffusion("diffusion-red", "the reduced species")
          .orElse(DIFFUSION)
          .withExample("6.5e-6 cm2/s");
  private static final Parameter CONC_OX = concentration("conc-ox", "oxidised");
  private static final Parameter CONC_RED = concentration("conc-red", "reduced");
  private static final Parameter ELECTRONS =
      Parameter.count("electrons", "Electrons per molecule").atMost("100").withDefault("1");
  private static final Parameter FORMAL_POTENTIAL =
      Parameter.of("formal-potential", Dimension.POTENTIAL, "Formal potential of the couple")
          .withDefault("0 V");
  private static final Parameter TEMPERATURE =
      Parameter.of("temperature", Dimension.TEMPERATURE, "Temperature").withDefault("25 °C");

  /**
   * The keys of this record. Like its components they never change; {@code Case.solution()} has
   * these and the later keys of {@code [solution]}.
   */
  public static List<Parameter> parameters() {
    return List.of(
        DIFFUSION,
        DIFFUSION_OX,
        DIFFUSION_RED,
        CONC_OX,
        CONC_RED,
        ELECTRONS,
        FORMAL_POTENTIAL,
        TEMPERATURE);
  }

  /**
   * The solution that the values describe. A concentration that is left out is zero, and a species
   * that is absent needs no diffusion coefficient: it takes the other's.
   *
   * @throws InputException if a value is missing
   */
  public static Solution from(Values values, EllipticBackend backend) {
    missingKey(values)
        .ifPresent(
            key -> {
              throw new InputException(
                  key,
                  key.equals(CONC_RED.key())
                      ? "is missing; give it or conc-ox, for example `1 mM`"
                      : "is missing; give it a value, for example `6.5e-6 cm2/s`");
            });
    Optional<Real> ox = values.find(DIFFUSION_OX, backend);
    Optional<Real> red = values.find(DIFFUSION_RED, backend);
    Real zero = backend.of(0);
    return new Solution(
        ox.orElseGet(red::orElseThrow),
        red.orElseGet(ox::orElseThrow),
        values.find(CONC_OX, backend).orElse(zero),
        values.find(CONC_RED, backend).orElse(zero),
        values.get(ELECTRONS, backend),
        values.get(FORMAL_POTENTIAL, backend),
        values.get(TEMPERATURE, backend));
  }

  /** A key that {@link #from} still needs; empty if the values are complete. */
  public static Optional<String> missingKey(Values values) {
    boolean ox = values.has(DIFFUSION_OX);
    boolean red = values.has(DIFFUSION_RED);
    if (!ox && !red) {
      return Optional.of(DIFFUSION.key());
    }
    if (lacksConcentration(values)) {
      return Optional.of(CONC_RED.key());
    }
    if (!ox && isPresent(values, CONC_OX)) {
      return Optional.of(DIFFUSION_OX.key());
    }
    return !red && isPresent(values, CONC_RED)
        ? Optional.of(DIFFUSION_RED.key())
        : Optional.empty();
  }

  /** All that {@link #from} still needs, in words for people, such as "conc-red or conc-ox". */
  public static List<String> missingInputs(Values values) {
    List<String> missing = new ArrayList<>();
    missingKey(values).filter(key -> !key.equals(CONC_RED.key())).ifPresent(missing::add);
    if (lacksConcentration(values)) {
      missing.add(CONC_RED.key() + " or " + CONC_OX.key());
    }
    return List.copyOf(missing);
  }

  /** The charge per mole, nF. */
  public Real molarCharge() {
    return electrons.times(electrons.backend().of(FARADAY));
  }

  /** RT/nF, the potential step that changes c_O/c_R by a factor of e. */
  public Real thermalVoltage() {
    return temperature.times(temperature.backend().of(GAS_CONSTANT)).over(molarCharge());
  }

  /** The reversible half-wave potential E°′ + (RT/nF) ln(D_R/D_O). */
  public Real halfWavePotential() {
    return formalPotential.plus(thermalVoltage().times(diffusionRed.over(diffusionOx).log()));
  }

  /** The limits, here and on a concentration, keep their products within the range of a double. */
  private static Parameter diffusion(String key, String whose) {
    return Parameter.of(key, Dimension.DIFFUSIVITY, "Diffusion coefficient of " + whose)
        .atLeast("1e-30 m2/s")
        .atMost("1e3 m2/s")
        .optional();
  }

  private static Parameter concentration(String key, String species) {
    return Parameter.of(
            key, Dimension.CONCENTRATION, "Bulk concentration of the " + species + " species")
        .atMost("1e9 M")
        .optional()
        .withExample("1 mM");
  }

  private static boolean lacksConcentration(Values values) {
    return !values.has(CONC_RED) && !values.has(CONC_OX);
  }

  private static boolean isPresent(Values values, Parameter concentration) {
    return values.quantity(concentration).filter(c -> c.value() > 0).isPresent();
  }
}
