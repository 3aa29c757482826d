package org.idae.internal.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.studies.fit.Waves.F;
import static org.idae.internal.studies.fit.Waves.FARADAY;
import static org.idae.internal.studies.fit.Waves.NOTHING;
import static org.idae.internal.studies.fit.Waves.estimate;
import static org.idae.internal.studies.fit.Waves.fit;
import static org.idae.internal.studies.fit.Waves.fitter;
import static org.idae.internal.studies.fit.Waves.nernst;
import static org.idae.internal.studies.fit.Waves.noisy;
import static org.idae.internal.studies.fit.Waves.predicted;
import static org.idae.internal.studies.fit.Waves.sweep;
import static org.idae.internal.studies.fit.Waves.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.internal.studies.fit.FitOptions.Baseline;
import org.idae.internal.studies.fit.FitOptions.Sign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected waves are written here from Nernst's equation. */
class WaveFitTest {
  @ParameterizedTest
  @CsvSource({
    "2e-6, 0, 0.6, 1",
    "2e-6, 0.6, 0, 1",
    "2e-12, 0, 0.6, -1",
    "-2e-6, 0, 0.6, 1",
    "-2e-2, 0.6, 0, -1"
  })
  void findsAnOxidationOrReductionInEitherDirectionAndConvention(
      double plateau, double from, double to, int convention) {
    Trace trace =
        sweep(from, to, 61, e -> convention * plateau * nernst(Math.signum(plateau) * (e - 0.27)));
    FitResult result = fit(NOTHING, FitOptions.PLAIN, trace);
    assertThat(estimate(result, "plateau_A").value()).isCloseTo(plateau, withinPercentage(1e-6));
    assertThat(estimate(result, "half_wave_V").value()).isCloseTo(0.27, within(1e-9));
    assertThat(result.steadyState()).isTrue();
    assertThat(result.cathodicPositive()).isEqualTo(convention < 0);
    assertThat(result.warnings()).hasSize(convention < 0 ? 1 : 0);
  }

  @Test
  void freesTheSlopeAndTheBaseline() {
    Trace trace = sweep(-0.5, 0.3, 81, e -> 3e-6 * nernst(0.7 * (e + 0.1)) + 2e-7 - 1e-6 * e);
    FitResult result =
        fit(NOTHING, new FitOptions(true, Baseline.SLOPING, Sign.AUTO, List.of()), trace);
    assertThat(result.steadyState()).isTrue();
    Map.of(
            "plateau_A",
            3e-6,
            "half_wave_V",
            -0.1,
            "apparent_electrons",
            0.7,
            "baseline_A",
            2e-7,
            "baseline_per_volt_A",
            -1e-6)
        .forEach(
            (key, truth) ->
                assertThat(estimate(result, key).value()).isCloseTo(truth, withinPercentage(1e-5)));
  }

  @ParameterizedTest
  @CsvSource({"4, -5, 0", "5, -5, 0", "2, -7, 0", "9, -1, 1", "1, -9, 1"})
  void findsBothPlateausWhenBothSpeciesArePresent(double anodic, double cathodic, int warnings) {
    Trace trace =
        sweep(0.5, -0.1, 61, e -> 1e-6 * (cathodic + (anodic - cathodic) * nernst(e - 0.2)));
    FitResult result = fit(NOTHING, FitOptions.PLAIN, trace);
    assertThat(estimate(result, "plateau_A").value()).isCloseTo(anodic * 1e-6, within(1e-13));
    assertThat(estimate(result, "cathodic_plateau_A").value())
        .isCloseTo(cathodic * 1e-6, within(1e-13));
    assertThat(estimate(result, "half_wave_V").value()).isCloseTo(0.2, within(1e-8));
    assertThat(result.warnings()).hasSize(warnings).allMatch(w -> w.contains("background"));
  }

  @Test
  void saysWhenASecondPlateauContradictsTheCaseOrHidesInABaseline() {
    Trace trace = sweep(-0.3, 0.3, 61, e -> 1e-6 * (9 * nernst(e) - 5));
    assertThat(fit(NOTHING.with("conc-red", 1), FitOptions.PLAIN, trace).warnings())
        .singleElement()
        .asString()
        .contains("runs from -5 µA to 4 µA, but the case would have it from 0 A to 9 µA");
    assertThat(fit(NOTHING, Waves.options(Baseline.CONSTANT), trace).warnings())
        .singleElement()
        .asString()
        .contains("may be a second plateau");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.17, 61, 1", "-1, 0.17, 61, 1", "1, 3, 61, -1", "-1, 0.02, 5000, 1"})
  void takesAConstantLoopForACharging(double plateau, double charging, int points, int convention) {
    DoubleUnaryOperator wave = e -> plateau * nernst(plateau * e);
    // The turning point is measured once, after the turn.
    Trace up =
        sweep(-0.3, 0.3, points, e -> convention * 1e-6 * (wave.applyAsDouble(e) + charging));
    Trace down =
        sweep(0.3, -0.3, points, e -> convention * 1e-6 * (wave.applyAsDouble(e) - charging));
    FitResult result =
        fit(NOTHING, FitOptions.PLAIN, Waves.joined(up.where(i -> i < points - 1), down));
    assertThat(result.steadyState()).isTrue();
    assertThat(result.warnings()).hasSize(convention < 0 ? 1 : 0);
    assertThat(estimate(result, "plateau_A").value()).isCloseTo(plateau * 1e-6, within(1e-12));
    assertThat(estimate(result, "half_wave_V").value()).isCloseTo(0, within(1e-7));
    assertThat(estimate(result, "charging_current_A").value())
        .isCloseTo(charging * 1e-6, within(1e-12));
  }

  @Test
  void widensTheIntervalsOfFilteredNoise() {
    Fitter fitter = fitter(NOTHING, FitOptions.PLAIN);
    Trace clean = sweep(-0.3, 0.3, 200, e -> 1e-6 * nernst(e));
    Random random = new Random(80);
    List<FitResult> results =
        Stream.generate(
                () -> fitter.fit(Waves.filtered(clean, 0.01, 0.8, random), Optional.empty()))
            .limit(40)
            .toList();
    // The mean of such noise has (1 + 0.8)/(1 − 0.8) times the variance of independent noise.
    assertThat(results.stream().mapToDouble(r -> estimate(r, "plateau_A").widening()).average())
        .hasValueCloseTo(3.3, within(0.7));
    assertThat(results).allMatch(FitResult::steadyState);
    assertThat(results.get(0).notes()).anyMatch(note -> note.contains("residuals are alike"));
  }

  @Test
  void takesAFallingCurrentAsACollectorsWhenTheSignIsGiven() {
    FitOptions options = new FitOptions(false, Baseline.NONE, Sign.ANODIC_POSITIVE, List.of());
    FitResult result = fit(NOTHING, options, sweep(-0.3, 0.3, 31, e -> -1e-6 * nernst(e)));
    assertThat(estimate(result, "plateau_A").value()).isCloseTo(-1e-6, withinPercentage(1e-6));
    assertThat(result.warnings()).singleElement().asString().contains("collector's");
  }

  @ParameterizedTest
  @CsvSource({
    "internal-counter, conc-ox=1mM conc-red=1mM width=5um",
    "internal-counter, conc-ox=0.2mM conc-red=1mM width=5um",
    "internal-counter, conc-ox=1mM conc-red=0.4mM width-a=3um width-b=9um",
    "two-electrode, conc-ox=0.2mM conc-red=1mM width=5um",
    "two-electrode, conc-ox=1mM conc-red=0.4mM width-a=3um width-b=9um"
  })
  void fitsAClosedCellWithOrWithoutItsCase(String mode, String settings) {
    Case bare = NOTHING.with("mode", mode);
    Case full = with(bare, settings + " gap=4um height=6um length=1mm pairs=10 diffusion=1e-9m2/s");
    Trace trace = predicted(full, -0.45, 0.45, 181);
    double anodic = trace.current(180);
    for (Case input : List.of(bare, full)) {
      FitResult result = fit(input, FitOptions.PLAIN, trace);
      assertThat(result.warnings()).isEmpty();
      assertThat(estimate(result, "plateau_A").value()).isCloseTo(anodic, withinPercentage(0.1));
      assertThat(estimate(result, "cathodic_plateau_A").value())
          .isCloseTo(trace.current(0), withinPercentage(0.1));
    }
  }

  @Test
  void warnsWhenTooFewPointsLeaveTheBalanceOpen() {
    // Plateaus of about +1 and −0.65 µA, which ten noisy points do not prove to differ.
    double[] volts = {-0.4, -0.3, -0.2, -0.1, -0.04, 0.04, 0.1, 0.2, 0.3, 0.4};
    double[] micro = {-0.62, -0.71, -0.58, -0.52, -0.27, 0.24, 0.68, 0.88, 1.07, 0.95};
    Trace trace = new Trace(volts, Arrays.stream(micro).map(current -> current * 1e-6).toArray());
    assertThat(fit(NOTHING.with("mode", "two-electrode"), FitOptions.PLAIN, trace).warnings())
        .anyMatch(warning -> warning.contains("taken as balanced"));
  }

  @Test
  void averagesALongTraceWithoutChangingItsErrors() {
    int points = 50_000;
    Trace trace = noisy(sweep(-0.4, 0.4, points, e -> 1e-6 * nernst(e)), 0.02, new Random(1));
    FitResult result = fit(NOTHING, FitOptions.PLAIN, trace);
    // With s the wave and x its argument, ∫s² dx = X − 1, ∫s s′ dx = 1/2 and ∫s′² dx = 1/6.
    double stderr = 2e-8 / Math.sqrt(points / (0.8 * F) * (0.4 * F - 1 - 0.25 * 6));
    assertThat(estimate(result, "plateau_A").stderr()).isCloseTo(stderr, withinPercentage(1));
    assertThat(estimate(result, "plateau_A").value()).isCloseTo(1e-6, within(3 * stderr));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void intervalsHoldTheTruthNineteenTimesInTwenty() {
    Case cell = with(NOTHING, "width=5um gap=5um height=open length=2mm pairs=50 conc-red=1mM");
    // In an open cell with width = gap, G is 1.
    double plateau = 50 * 2e-3 * FARADAY * 7e-10;
    Fitter fitter =
        fitter(cell, new FitOptions(true, Baseline.CONSTANT, Sign.AUTO, List.of("diffusion")));
    Trace generator = sweep(0, 0.5, 25, e -> plateau * (nernst(e - 0.25) + 0.05));
    Trace collector = sweep(0, 0.5, 25, e -> -0.9 * plateau * nernst(e - 0.25));
    Random random = new Random(95);
    int trials = 1000;
    List<FitResult> results =
        Stream.generate(
                () ->
                    fitter.fit(
                        noisy(generator, 0.02, random),
                        Optional.of(noisy(collector, 0.02, random))))
            .limit(trials)
            .toList();
    Map.of(
            "plateau_A",
            plateau,
            "half_wave_V",
            0.25,
            "apparent_electrons",
            1.0,
            "collection_efficiency",
            0.9,
            "diffusion_m2_per_s",
            7e-10)
        .forEach(
            (key, truth) ->
                assertThat(
                        results.stream()
                            .flatMap(result -> result.find(key).flatMap(Finding::estimate).stream())
                            .filter(found -> found.low() < truth && truth < found.high())
                            .count())
                    .as(key)
                    .isBetween(930L, 970L));
  }

  @Test
  void refusesWhatIsNoSweep() {
    assertThatThrownBy(() -> fit(NOTHING, FitOptions.PLAIN, sweep(0, 1, 4, e -> e)))
        .hasMessageContaining("has 4 points");
    assertThatThrownBy(() -> fit(NOTHING, FitOptions.PLAIN, sweep(0, 600, 40, e -> e)))
        .hasMessageContaining("check the column and its unit");
    assertThatThrownBy(() -> fit(NOTHING, FitOptions.PLAIN, sweep(0, 1, 40, e -> 0)))
        .isInstanceOf(InputException.class);
  }
}
