package org.idae.internal.studies.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Impedance;
import org.idae.internal.api.Phasor;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;
import org.junit.jupiter.api.Test;

/** Seeded noisy spectra give their inputs back, and other spectra give no values. */
class SpectrumFitTest {
  private static final Idae IDAE = Idae.load();

  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width", "10 um")
          .with("gap", "10 um")
          .with("height", "open")
          .with("length", "2 mm")
          .with("pairs", 50);

  private static final Case WET =
      CHIP.with("permittivity", 78.4).with("substrate-permittivity", 4.6);

  private static final Map<String, Double> SALT =
      Map.of("conductivity", 0.004, "double-layer", 0.07, "cpe-exponent", 0.85);

  @Test
  void intervalsCoverTheTruthNineteenTimesInTwenty() {
    Random random = new Random(1);
    List<Impedance.Point> truth = spectrum(WET, SALT, 100, 1e6, 17);
    int trials = 300;
    int covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      SpectrumFit fit = fit(WET, List.of(), noisy(truth, 0.01, random));
      for (Map.Entry<String, Double> key : SALT.entrySet()) {
        Estimate found = finding(fit, key.getKey()).estimate().orElseThrow();
        covered += found.low() <= key.getValue() && key.getValue() <= found.high() ? 1 : 0;
      }
    }
    assertThat(covered / (3.0 * trials)).isBetween(0.93, 0.97);
  }

  @Test
  void noStartingValuesAreNeeded() {
    Random random = new Random(2);
    for (double conductivity : new double[] {1e-5, 1e-3, 0.1, 10}) {
      for (double layer : new double[] {0.005, 5}) {
        recovers(
            WET,
            Map.of("conductivity", conductivity, "double-layer", layer, "cpe-exponent", 0.9),
            1e-3,
            1e8,
            random);
      }
    }
  }

  @Test
  void aCoupleGivesItsDiffusionAndItsRateConstant() {
    Case couple =
        IDAE.newCase("numeric")
            .with("width", "10 um")
            .with("gap", "5 um")
            .with("height", "10 um")
            .with("length", "2 mm")
            .with("pairs", 50)
            .with("conc-ox", "5 mM")
            .with("conc-red", "5 mM")
            .with("conductivity", "1.29 S/m");
    recovers(
        couple,
        Map.of("diffusion", 3e-10, "rate-constant", 2e-5, "double-layer", 0.3),
        0.1,
        1e4,
        new Random(3));
  }

  @Test
  void aCoatedChipGivesItsFilm() {
    Case coated = WET.with("film-permittivity", 3);
    recovers(
        coated, Map.of("conductivity", 0.002, "film-thickness", 1.3e-6), 1e3, 1e7, new Random(4));
  }

  @Test
  void aKeyThatTheRangeDoesNotReachIsNamed() {
    Measurement slow = noisy(spectrum(WET, SALT, 1, 300, 20), 0.005, new Random(5));
    SpectrumFit fit =
        fit(WET, List.of("conductivity", "double-layer", "cpe-exponent", "permittivity"), slow);
    assertThat(finding(fit, "permittivity").determined()).isFalse();
    assertThat(finding(fit, "double-layer").value()).isCloseTo(0.07, withinPercentage(2));
    assertThat(fit.log().warnings())
        .anyMatch(line -> line.contains("cannot determine permittivity"));
  }

  @Test
  void aStrayCapacitanceThatIsFittedTooLeavesThePermittivityOpen() {
    Case wired = WET.with("permittivity", 60).with("stray-capacitance", "15 pF");
    List<Impedance.Point> truth = spectrum(wired, SALT, 100, 1e7, 30);
    for (int seed = 0; seed < 6; seed++) {
      SpectrumFit fit =
          fit(
              WET,
              List.of(
                  "conductivity",
                  "double-layer",
                  "cpe-exponent",
                  "permittivity",
                  "stray-capacitance"),
              noisy(truth, 0.005, new Random(seed)));
      assertThat(finding(fit, "permittivity").estimate().map(Estimate::halfWidth).orElse(100.0))
          .isGreaterThan(5);
    }
  }

  @Test
  void anotherKindOfCellGivesNoValues() {
    List<Impedance.Point> randles = new ArrayList<>();
    for (double hertz = 0.1; hertz < 1e5; hertz *= 1.5) {
      Phasor arc = new Phasor(1e-3, 2 * Math.PI * hertz * 1e-5).inverse();
      randles.add(new Impedance.Point(hertz, 100 + arc.re(), arc.im(), 0));
    }
    SpectrumFit fit = fit(WET, List.of(), noisy(randles, 0.002, new Random(6)));
    assertThat(fit.describesData()).isFalse();
    assertThat(finding(fit, "conductivity").determined()).isFalse();
    assertThat(fit.log().warnings()).singleElement().asString().contains("does not describe");
  }

  @Test
  void theOtherSignIsNamed() {
    List<Impedance.Point> flipped =
        spectrum(WET, SALT, 100, 1e6, 17).stream()
            .map(p -> new Impedance.Point(p.frequency(), p.real(), -p.imaginary(), 0))
            .toList();
    SpectrumFit fit = fit(WET, List.of(), noisy(flipped, 0, new Random(7)));
    assertThat(fit.log().warnings()).singleElement().asString().contains("Z″ is positive");
  }

  private static void recovers(
      Case known, Map<String, Double> truth, double from, double to, Random random) {
    List<String> keys = truth.keySet().stream().sorted().toList();
    SpectrumFit fit = fit(known, keys, noisy(spectrum(known, truth, from, to, 34), 0.002, random));
    assertThat(fit.describesData()).as("%s", truth).isTrue();
    truth.forEach(
        (key, value) -> {
          Estimate found = finding(fit, key).estimate().orElseThrow();
          assertThat(found.value())
              .as("%s of %s", key, truth)
              .isCloseTo(value, within(4 * found.stderr()));
          assertThat(found.stderr()).as("%s of %s", key, truth).isLessThan(0.02 * value);
        });
  }

  private static SpectrumFit fit(Case known, List<String> keys, Measurement data) {
    return SpectrumFit.of(known, keys, data, IDAE.backend("double"));
  }

  private static Finding finding(SpectrumFit fit, String name) {
    return fit.log().findings().stream()
        .filter(found -> found.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<Impedance.Point> spectrum(
      Case known, Map<String, Double> more, double from, double to, int count) {
    Case whole = known;
    for (Map.Entry<String, Double> key : more.entrySet()) {
      whole = whole.with(key.getKey(), key.getValue());
    }
    return Impedance.of(IDAE.predict(whole))
        .spectrum(
            IntStream.range(0, count)
                .mapToDouble(i -> from * Math.pow(to / from, i / (count - 1.0)))
                .toArray());
  }

  private static Measurement noisy(List<Impedance.Point> points, double share, Random random) {
    return Measurement.of(
        Map.of(
            Variable.FREQUENCY, points.stream().mapToDouble(Impedance.Point::frequency).toArray(),
            Variable.Z_REAL,
                points.stream()
                    .mapToDouble(p -> p.real() + share * p.magnitude() * random.nextGaussian())
                    .toArray(),
            Variable.Z_IMAG,
                points.stream()
                    .mapToDouble(p -> p.imaginary() + share * p.magnitude() * random.nextGaussian())
                    .toArray()));
  }
}
