package org.idae.internal.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.idae.internal.studies.fit.Waves.NOTHING;
import static org.idae.internal.studies.fit.Waves.filtered;
import static org.idae.internal.studies.fit.Waves.fit;
import static org.idae.internal.studies.fit.Waves.fitter;
import static org.idae.internal.studies.fit.Waves.joined;
import static org.idae.internal.studies.fit.Waves.nernst;
import static org.idae.internal.studies.fit.Waves.noisy;
import static org.idae.internal.studies.fit.Waves.options;
import static org.idae.internal.studies.fit.Waves.solving;
import static org.idae.internal.studies.fit.Waves.sweep;
import static org.idae.internal.studies.fit.Waves.with;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.Case;
import org.idae.internal.studies.fit.FitOptions.Baseline;
import org.idae.internal.studies.fit.FitOptions.Sign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteadinessCheckTest {
  private static final Case CELL =
      with(NOTHING, "width=5um gap=5um height=open length=2mm pairs=50 conc-red=1mM");

  @Test
  void derivesNothingFromAPeak() {
    assertObjection(once(e -> nernst(e) / Math.sqrt(1 + 8 * Math.max(0, e))), "peak-shaped");
    assertObjection(once(e -> -nernst(-e) / Math.sqrt(1 + 8 * Math.max(0, -e))), "peak-shaped");
  }

  @Test
  void derivesNothingFromSweepsThatDiffer() {
    assertObjection(
        joined(once(e -> nernst(e - 0.03)), sweep(0.3, -0.3, 100, e -> 1e-6 * nernst(e + 0.03))),
        "hysteretic");
  }

  @Test
  void derivesNothingFromALineOrNoise() {
    assertObjection(once(e -> e), "straight line");
    assertObjection(once(e -> 1), "no wave");
  }

  @Test
  void takesTwoPlateausThatBothRiseOnlyWithASlopingBaseline() {
    Trace trace = sweep(-0.5, 0.5, 101, e -> 1e-6 * (nernst(e) - 0.5 + 0.5 * e));
    FitResult plain = fit(NOTHING, FitOptions.PLAIN, trace);
    assertThat(plain.steadyState()).isFalse();
    assertThat(plain.warnings()).singleElement().asString().contains("`baseline: sloping`");
    assertThat(fit(NOTHING, options(Baseline.SLOPING), trace).steadyState()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.26, 0.3, 0.5})
  void derivesNothingWithoutAPlateau(double halfWave) {
    assertObjection(once(e -> nernst(e - halfWave)), "no plateau");
  }

  @ParameterizedTest
  @CsvSource({"0.15, 1", "0.075, 1", "0.1, 0.3"})
  void derivesNothingFromTwoWaves(double apart, double second) {
    Trace trace =
        sweep(-0.4, 0.4, 200, e -> 1e-6 * (nernst(e + apart) + second * nernst(e - apart)));
    for (Baseline baseline : Baseline.values()) {
      FitResult result = fit(CELL, options(baseline, "diffusion"), trace);
      assertThat(result.steadyState()).as("%s", baseline).isFalse();
      assertThat(result.warnings()).singleElement().asString().contains("no single wave");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1.9", "-1, 1.9", "1, 0.8", "-1, 4"})
  void derivesNothingFromACurrentThatKeepsRising(int sign, double perVolt) {
    Trace clean =
        sweep(-0.5, 0.5, 101, e -> sign * 1e-6 * nernst(sign * e) * (1 + perVolt * Math.abs(e)));
    for (Baseline baseline : Baseline.values()) {
      for (Trace trace : List.of(clean, noisy(clean, 0.005, new Random(1)))) {
        FitResult result = fit(NOTHING, options(baseline), trace);
        assertThat(result.steadyState()).as("%s", baseline).isFalse();
        assertThat(result.warnings()).singleElement().asString().contains("no plateau");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 60", "0, 600", "0.9, 200", "0.98, 600"})
  void takesNoiseForNeitherAWaveNorASign(double memory, int points) {
    Random random = new Random(points);
    Fitter fitter = fitter(NOTHING, FitOptions.PLAIN);
    Trace flat = sweep(-0.3, 0.3, points, e -> 1e-9);
    for (int trial = 0; trial < 15; trial++) {
      FitResult result = fitter.fit(filtered(flat, 0.2, memory, random), Optional.empty());
      assertThat(result.steadyState()).isFalse();
      assertThat(result.cathodicPositive()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 10})
  void derivesNothingFromABaselineThatDwarfsTheWave(double offset) {
    Trace trace = once(e -> nernst(e) + offset);
    assertObjection(trace, "`baseline: constant`");
    assertThat(fit(NOTHING, options(Baseline.CONSTANT), trace).steadyState()).isTrue();
  }

  @Test
  void pointsOutWhatTheFitLeavesOut() {
    assertRemark(e -> nernst(0.6 * e), "broader than Nernst's: its slope gives n = 0.60");
    assertRemark(e -> nernst(2 * e), "steeper than Nernst's: its slope gives n = 2.00");
    assertRemark(e -> nernst(e) + 0.1, "baseline of about 100 nA");
    assertRemark(e -> nernst(e) + 0.3 * (e + 0.3), "plateau of about 1 µA");
  }

  @ParameterizedTest
  @CsvSource({"8, 0.005", "16, 0.03", "60, 0.05", "1000, 0.2"})
  void acceptsASteadyWaveThatIsOnlyNoisy(int points, double noise) {
    Random random = new Random(points);
    Fitter fitter = fitter(NOTHING, FitOptions.PLAIN);
    Trace clean = sweep(-0.2, 0.25, points, e -> 1e-6 * nernst(e));
    for (int trial = 0; trial < 40; trial++) {
      FitResult result = fitter.fit(noisy(clean, noise, random), Optional.empty());
      assertThat(result.steadyState()).as("%s", result.warnings()).isTrue();
    }
  }

  @Test
  void anyDataGiveFiniteResults() {
    Random random = new Random(3);
    List<String> modes = List.of("bipotentiostat", "internal-counter", "two-electrode");
    for (int trial = 0; trial < 60; trial++) {
      double centre = random.nextGaussian() / 3;
      double slope = Math.exp(2 * random.nextGaussian());
      double offset = random.nextInt(3) - 1;
      Trace trace =
          noisy(
              sweep(
                  -0.4,
                  0.4,
                  7 + random.nextInt(25),
                  e -> nernst(slope * (e - centre)) + offset + 1e-9),
              random.nextBoolean() ? 0 : Math.exp(-6 * random.nextDouble()),
              random);
      FitOptions options =
          new FitOptions(
              random.nextBoolean(),
              List.of(Baseline.values()).get(random.nextInt(3)),
              List.of(Sign.values()).get(random.nextInt(3)),
              List.of("diffusion"));
      Case input = CELL.with("conc-ox", "0.5 mM").with("mode", modes.get(trial % 3));
      FitResult result =
          fitter(trial % 2 == 0 ? input : input.with("conc-ox", 0), options)
              .fit(trace, Optional.of(trace));
      assertThat(result.findings()).allSatisfy(finding -> assertThat(finding.value()).isFinite());
      assertThat(result.warnings()).noneMatch(warning -> warning.contains("NaN"));
    }
  }

  private static Trace once(DoubleUnaryOperator microamperes) {
    return sweep(-0.3, 0.3, 100, e -> 1e-6 * microamperes.applyAsDouble(e));
  }

  private static void assertObjection(Trace clean, String reason) {
    for (Trace trace : List.of(clean, noisy(clean, 0.01, new Random(1)))) {
      FitResult result = fit(CELL, solving("diffusion"), trace);
      assertThat(result.steadyState()).as("%s", result.warnings()).isFalse();
      assertThat(result.warnings()).anyMatch(warning -> warning.contains(reason));
      assertThat(result.find("diffusion_m2_per_s")).isEmpty();
    }
  }

  private static void assertRemark(DoubleUnaryOperator microamperes, String remark) {
    FitResult result = fit(NOTHING, FitOptions.PLAIN, once(microamperes));
    assertThat(result.steadyState()).as("%s", result.warnings()).isTrue();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains(remark));
  }

  @ParameterizedTest
  @CsvSource({"0.2, 4e-6, 200 mV", "0.25, 1e-4, 250 mV", "-0.3, -1e-5, -300 mV"})
  void namesASpikeAndThePlateauWithoutIt(double potential, double current, String place) {
    Trace trace =
        sweep(-0.3, 0.3, 121, e -> Math.abs(e - potential) < 1e-6 ? current : 1e-6 * nernst(e));
    assertThat(Waves.fit(Waves.NOTHING, FitOptions.PLAIN, trace).warnings())
        .anySatisfy(
            warning -> assertThat(warning).contains("spike", "at " + place, "would be 1 µA"));
  }

  @Test
  void findsAWaveFromItsUpperEndAlone() {
    Trace trace = sweep(0.075, 0.3, 46, e -> 8e-6 * nernst(e));
    FitResult result = Waves.fit(Waves.NOTHING, FitOptions.PLAIN, trace);
    assertThat(Waves.estimate(result, "half_wave_V").value()).isBetween(-1e-6, 1e-6);
  }
}
