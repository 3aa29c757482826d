package org.idae.internal.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.studies.fit.Waves.DOUBLES;
import static org.idae.internal.studies.fit.Waves.FARADAY;
import static org.idae.internal.studies.fit.Waves.IDAE;
import static org.idae.internal.studies.fit.Waves.NOTHING;
import static org.idae.internal.studies.fit.Waves.estimate;
import static org.idae.internal.studies.fit.Waves.fit;
import static org.idae.internal.studies.fit.Waves.fitter;
import static org.idae.internal.studies.fit.Waves.nernst;
import static org.idae.internal.studies.fit.Waves.noisy;
import static org.idae.internal.studies.fit.Waves.predicted;
import static org.idae.internal.studies.fit.Waves.solving;
import static org.idae.internal.studies.fit.Waves.sweep;
import static org.idae.internal.studies.fit.Waves.with;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.idae.api.Case;
import org.idae.internal.studies.leastsquares.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveForTest {
  private static final String SOLUTION = "conc-red=1mM diffusion=7e-10m2/s";
  private static final String ARRAY = "width=5um gap=5um length=2mm pairs=50";
  private static final Case CHIP = with(NOTHING, ARRAY + " height=3um " + SOLUTION);

  /** In an open cell with width = gap, G is 1. */
  private static final double OPEN_PLATEAU = 50 * 2e-3 * FARADAY * 7e-10;

  @ParameterizedTest
  @CsvSource({
    "diffusion, 7e-10, 1e-12, double, ''",
    "conc-red, 1, 50, double, ''",
    "height, 3e-6, 1e-3, double, ''",
    "height, 3e-6, 1e-3, mpfr, ''",
    "gap, 5e-6, 1e-7, double, ''",
    "width, 5e-6, 1e-7, double, ''",
    "etch-bias, 4e-7, 0, double, etch-bias=0.4um",
    "etch-bias, -3e-6, 1e-6, double, etch-bias=-3um",
    "pairs, 50, 3, double, ''",
    "diffusion, 7e-10, 1e-9, double, formal-potential=0.1V collector-potential=0.05V",
    "conc-ox, 0.3, 4, double, conc-ox=0.3mM mode=two-electrode",
    "height, 3e-6, 1e-5, double, conc-ox=0.3mM mode=internal-counter"
  })
  void recoversAParameterFromAWrongStart(
      String key, double truth, double start, String backend, String settings) {
    Case made = with(CHIP, settings);
    Case asked = made.with(key, start).with("formal-potential", 0);
    FitResult result =
        new Fitter(asked, solving(key), DOUBLES, IDAE.backend(backend))
            .fit(predicted(made, -0.4, 0.4, 81), Optional.empty());
    assertThat(estimate(result, made.parameter(key).dimension().outputKey(key)).value())
        .isCloseTo(truth, withinPercentage(1e-4));
  }

  @Test
  void solvesAReductionForItsConcentration() {
    FitResult result =
        fit(
            with(NOTHING, ARRAY + " height=open diffusion=7e-10m2/s"),
            solving("conc-ox"),
            sweep(0.3, -0.3, 41, e -> -2 * OPEN_PLATEAU * nernst(-e)));
    assertThat(estimate(result, "conc_ox_mol_per_m3").value()).isCloseTo(2, within(1e-6));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void findsTheWidthOfOneCombFromAClosedCell() {
    Case made = with(CHIP, "conc-ox=0.3mM mode=internal-counter width-b=9um");
    FitResult result =
        fit(made.with("width-b", "2um"), solving("width-b"), predicted(made, -0.4, 0.4, 81));
    assertThat(estimate(result, "width_b_m").value()).isCloseTo(9e-6, withinPercentage(0.01));
    assertThat(result.notes()).anyMatch(note -> note.contains("differ in size"));
  }

  @Test
  void addsTheTolerancesOfOtherInputs() {
    Case input = with(CHIP, "height=open conc-red=1mM±3% length=2mm±4%");
    Estimate found = estimate(fit(input, solving("diffusion"), wave(1)), "diffusion_m2_per_s");
    assertThat(found.stderr()).isCloseTo(0.05 * 7e-10, withinPercentage(0.01));
  }

  @Test
  void givesOnlyABoundForAHeightWellAboveThePitch() {
    FitResult result = fit(CHIP, solving("height"), noisy(wave(1), 0.005, new Random(2)));
    assertThat(result.find("height_m")).isEmpty();
    assertThat(result.find("height_lower_bound_m").orElseThrow().value()).isBetween(8e-6, 20e-6);
    assertThat(result.warnings()).singleElement().asString().contains("cannot determine height");
  }

  @Test
  void saysWhenNoValueGivesThePlateau() {
    assertThat(fit(CHIP, solving("height"), wave(1.1)).warnings())
        .singleElement()
        .asString()
        .contains("above the most that any value of it gives, 6.754 µA when it is open");
    assertThat(fit(CHIP, solving("temperature"), wave(1)).warnings())
        .singleElement()
        .asString()
        .contains("hardly depends on it");
  }

  @Test
  void refusesDiffusionTogetherWithConcentration() {
    assertThatThrownBy(() -> fitter(CHIP, solving("diffusion", "conc-red")))
        .hasMessageContaining("product D c");
    assertThatThrownBy(() -> fitter(with(NOTHING, ARRAY + " height=open"), solving("diffusion")))
        .hasMessageContaining("conc-red: is missing")
        .hasMessageContaining("product D c");
  }

  @ParameterizedTest
  @CsvSource({"0.3, true", "0.4, false", "2.9, false", "3.1, true"})
  void warnsOfAValueFarFromTheCasesOwn(double times, boolean warned) {
    FitResult result = fit(CHIP.with("height", "open"), solving("diffusion"), wave(times));
    assertThat(result.warnings())
        .hasSize(warned ? 1 : 0)
        .allMatch(warning -> warning.contains("threefold from the case's own, 7e-6 cm²/s"));
  }

  @Test
  void offersOnlyTheKeysOnWhichAWaveDepends() {
    assertThat(SolvableKeys.of(with(IDAE.newCase("numeric"), SOLUTION)))
        .contains("gap", "pairs", "rate-constant", "diffusion", "diffusion-red", "conc-ox")
        .contains("formal-potential", "transfer-coefficient", "double-layer", "conductivity")
        .doesNotContain("mode", "temperature", "diffusion-ox")
        .doesNotContain("tolerance", "growth", "smallest-cell");
  }

  private static Trace wave(double shareOfOpen) {
    return sweep(-0.3, 0.3, 61, e -> shareOfOpen * OPEN_PLATEAU * nernst(e));
  }

  @Test
  void findsOneElectronFromAPlateauJustBelowIt() {
    Case open = CHIP.with("height", "open");
    FitResult result =
        fit(open, solving("electrons"), sweep(-0.3, 0.3, 41, e -> 0.98 * OPEN_PLATEAU * nernst(e)));
    assertThat(estimate(result, "electrons").value()).isCloseTo(0.98, within(1e-6));
  }

  @Test
  void derivesNothingWhereABaselineHidesTheBalanceOfTheSpecies() {
    Case made = with(CHIP, "width-a=2um width-b=15um conc-ox=0.3mM mode=internal-counter");
    FitOptions options =
        new FitOptions(
            false, FitOptions.Baseline.CONSTANT, FitOptions.Sign.AUTO, List.of("conc-red"));
    FitResult result = fit(made, options, predicted(made, -0.4, 0.4, 81));
    assertThat(result.findings()).noneMatch(finding -> finding.key().startsWith("conc"));
    assertThat(result.warnings()).singleElement().asString().contains("a baseline cannot be told");
  }

  @Test
  void findsAWidthFromTheHeightWhereABaselineHidesTheZero() {
    Case made = with(CHIP, "conc-ox=150mM mode=internal-counter width-b=6um");
    FitResult result =
        fit(
            made,
            Waves.options(FitOptions.Baseline.CONSTANT, "width-b"),
            predicted(made, -0.3, 0.5, 101));
    assertThat(estimate(result, "width_b_m").value()).isCloseTo(6e-6, withinPercentage(0.2));
  }

  @Test
  void findsTheScarceSpeciesOfAVeryUnbalancedCell() {
    Case made =
        with(CHIP, "width-a=15um width-b=2um conc-ox=0.05mM electrons=2 mode=two-electrode");
    FitResult result =
        fit(made.with("conc-ox", 1), solving("conc-ox"), predicted(made, -0.35, 0.35, 60));
    assertThat(estimate(result, "conc_ox_mol_per_m3").value()).isCloseTo(0.05, within(1e-6));
  }
}
