package org.idae.internal.api.impedance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Wiring;

/** The sentences that go with an impedance. */
public record SpectrumRemarks(MeteredCell metered) {
  /** An estimated error above this is a warning. */
  private static final double ROUGH = 3e-3;

  /** So is an input that was left out, once a usual value of it would change Z by this share. */
  private static final double NOTICEABLE = 0.01;

  private static final double WATER = 78.4;
  private static final double GLASS = 4.6;

  /** A usual diffusion coefficient of an ion, for the Debye length √(ε₀εD/σ). */
  private static final double ION_DIFFUSION = 2e-9;

  /** An effect of this relative size that the model lacks is a warning. */
  private static final double SERIOUS = 0.05;

  /** What the impedance assumes. */
  public List<String> assumptions() {
    Case input = metered.prediction().input();
    List<String> notes = new ArrayList<>();
    notes.add(
        "A small voltage between A and B, about rest, with no ground and no third electrode.");
    if (metered.bands() instanceof WettedBands bands) {
      notes.add(
          bands.couple().isEmpty()
              ? "No redox reaction takes place: the current enters the solution through the double layer alone."
              : "The couple moves by diffusion alone, and its electron transfer is "
                  + (Double.isFinite(bands.couple().get().rateConstant())
                      ? "that of Butler and Volmer."
                      : "fast; for a `rate-constant` use `model: numeric`."));
      if (bands.exponent() != 1) {
        notes.add(
            "The double layer is a constant-phase element, and `double-layer` is its size at 1 rad/s.");
      }
      if (!DielectricStack.isBegun(input)) {
        notes.add(
            bands.permittivity() > 0
                ? "The capacitance through the substrate and any roof is left out."
                : "The capacitance through the solution, the substrate and any roof is left out.");
      }
    } else {
      notes.add(
          "The film covers the bands and insulates them, so neither a double layer nor a redox couple plays a part.");
    }
    if (Wiring.hasCombEnds(input)) {
      notes.add(
          "The ends of the combs multiply every admittance by the rule of McClure and colleagues (2026).");
    } else if (metered.prediction().cell().electrostatics().isPresent()) {
      notes.add(
          "The array is endless; `ends: comb` allows for its outer bands, tips and bus bars.");
    }
    return List.copyOf(notes);
  }

  /**
   * Why a spectrum may be wrong.
   *
   * @param hertz its highest frequency
   * @param ohms |Z| there
   * @param error its largest estimated error
   */
  public List<String> warnings(double hertz, double ohms, double error) {
    SolvedCell cell = metered.prediction().cell();
    List<String> warnings = new ArrayList<>(cell.warnings());
    if (error > ROUGH) {
      warnings.add(
          "The estimated error reaches %s %% of |Z|, and no finer calculation is made."
              .formatted(Dimension.NUMBER.format(100 * error, 2)));
    }
    if (metered.bands() instanceof WettedBands bands) {
      leftOut(bands, hertz, ohms).ifPresent(warnings::add);
      ofCouple(bands).ifPresent(warnings::add);
      ofDoubleLayer(bands).ifPresent(warnings::add);
    } else if (metered.bands() instanceof CoatedBands bands) {
      ofFilm(bands).ifPresent(warnings::add);
    }
    cell.electrostatics()
        .flatMap(
            bands -> Wiring.endsWarning(metered.prediction().input(), cell, bands, "impedance"))
        .ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  private Optional<String> leftOut(WettedBands bands, double hertz, double ohms) {
    if (DielectricStack.isBegun(metered.prediction().input())) {
      return Optional.empty();
    }
    Optional<Electrostatics> layers = metered.prediction().cell().electrostatics();
    double below =
        layers.flatMap(Electrostatics::halfSpace).map(Real::toDouble).orElse(0.0)
            * metered.metres();
    double through = 1 / metered.cellConstant();
    double perPermittivity = 2 * Math.PI * hertz * DielectricStack.VACUUM_PERMITTIVITY * ohms;
    String where = " at " + Dimension.FREQUENCY.format(hertz, 3);
    if (bands.permittivity() == 0 && perPermittivity * WATER * through > NOTICEABLE) {
      return Optional.of(
          "The solution's `permittivity` is not given, so its capacitance is left out. That of water, 78.4, would matter"
              + where
              + ".");
    }
    boolean hasFloor = layers.isPresent() || metered.prediction().input().model().isArray();
    return hasFloor && perPermittivity * GLASS * Math.max(below, through) > NOTICEABLE
        ? Optional.of(
            "The substrate's capacitance is left out, and that of glass would matter"
                + where
                + (layers.isPresent()
                    ? "; give `substrate-permittivity`."
                    : "; allow for it with `stray-capacitance`."))
        : Optional.empty();
  }

  private Optional<String> ofCouple(WettedBands bands) {
    if (BandsOfCase.species(metered.prediction().input()) == 1) {
      return Optional.of(
          "Only one species of the couple is present, so no redox current flows at rest; give both `conc-ox` and `conc-red`.");
    }
    // Nernst and Einstein's conductivity of the couple, if its ions had the charge n.
    return bands
        .couple()
        .filter(
            redox ->
                redox.molarCharge()
                        / redox.thermalVoltage()
                        * (redox.diffusionOx() * redox.concOx()
                            + redox.diffusionRed() * redox.concRed())
                    > SERIOUS * bands.conductivity())
        .map(
            redox ->
                "The conductivity is so low that the couple also moves by migration, which is left out; add supporting electrolyte.");
  }

  private Optional<String> ofDoubleLayer(WettedBands bands) {
    SolvedCell cell = metered.prediction().cell();
    if (metered.prediction().input().model().isArray() && bands.modes().at(1).size() == 2) {
      return Optional.of(
          "This model takes the current to keep its pattern on a band at every frequency. Where the electrodes and the solution both matter, that can be 10 % off, beyond the error estimate.");
    }
    double debye =
        Math.sqrt(
            DielectricStack.VACUUM_PERMITTIVITY
                * bands.permittivity()
                * ION_DIFFUSION
                / bands.conductivity());
    return cell.electrostatics()
        .map(Electrostatics::section)
        .filter(
            section ->
                debye > SERIOUS * Math.min(section.width().toDouble(), section.height().toDouble()))
        .map(
            section ->
                "At this conductivity the double layer is about %s thick, which is not thin beside the cell as the model takes it to be."
                    .formatted(Dimension.LENGTH.format(debye, 1)));
  }

  private Optional<String> ofFilm(CoatedBands bands) {
    Electrostatics.Layer film = bands.stack().at(DielectricStack.Place.FILM);
    double metal =
        bands.stack().bands().section().bands().stream()
            .mapToDouble(Section.Band::top)
            .max()
            .orElse(0);
    double own =
        DielectricStack.VACUUM_PERMITTIVITY * film.permittivity() / (film.thickness() - metal);
    return SharedTable.quantity(metered.prediction().input(), Electrolyte.DOUBLE_LAYER)
        .filter(layer -> layer.value() > 0 && own > NOTICEABLE * layer.value())
        .map(
            layer ->
                "The film is so thin (%s) that the double layer on top of it would matter, but it is left out. For a monolayer, leave out the film and give the two in series as `double-layer`."
                    .formatted(Dimension.CAPACITANCE_DENSITY.format(own, 3)));
  }
}
