package org.idae.internal.models.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.CyclicScan;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Transient;
import org.idae.api.model.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps and scans against what is known in closed form. */
class TimeLimitsTest {
  private static final Idae IDAE = Idae.load();
  private static final double FARADAY = 96485.33212;
  private static final double THERMAL = 8.314462618 * 298.15 / FARADAY;
  private static final double D = 6.5e-10;

  /** N L, in metres. */
  private static final double METRES = 0.1;

  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width-a", "4 um")
          .with("width-b", "9 um")
          .with("gap", "5 um")
          .with("height", "8 um")
          .with("pairs", 50)
          .with("length", "2 mm")
          .with("conc-red", "1 mM")
          .with("diffusion", D);
  private static final Case BOTH = CHIP.with("conc-ox", "0.4 mM").with("diffusion-ox", 1.7 * D);

  private static Dynamics of(Case chip) {
    return Dynamics.of(IDAE.predict(chip));
  }

  private static List<Moment> points(CyclicScan scan, int points) {
    List<Moment> all = new ArrayList<>();
    scan.forEach(points, (cycle, potential, now) -> all.add(now));
    return all;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-6, 1e-4})
  void earlyOnTheCurrentIsCottrellsPlusThatOfTheEdges(double time) {
    // Oldham (1981): each edge adds half of n F D c per unit length.
    double perLength = 4e-6 / Math.sqrt(Math.PI * D * time) + 1;
    Moment now = of(CHIP).step(time, time).at(time);
    assertThat(now.currentA()).isCloseTo(METRES * FARADAY * D * perLength, withinPercentage(0.03));
    assertThat(now.currentB()).isZero();
    assertThat(now.chargeA())
        .isCloseTo(METRES * FARADAY * D * time * (2 * perLength - 1), withinPercentage(0.03));
  }

  @Test
  void aThinLayerFollowsItsFourierSeries() {
    Case plates =
        IDAE.newCase("parallel-plates")
            .with("width", "1 mm")
            .with("length", "1 mm")
            .with("gap", "5 um")
            .with("conc-red", "1 mM")
            .with("diffusion", D);
    Transient step = of(plates).step(1e-4, 1e5);
    for (double time : new double[] {1e-4, 2e-3, 1e-2, 1e5}) {
      // R starts at 1 mM, and is held at 0 on A and at 1 mM on B.
      double x = Math.PI * Math.PI * D * time / 25e-12;
      double a = 1 + 2 * IntStream.range(1, 100).mapToDouble(n -> Math.exp(-x * n * n)).sum();
      double b =
          1
              + 2
                  * IntStream.range(1, 100)
                      .mapToDouble(n -> Math.pow(-1, n) * Math.exp(-x * n * n))
                      .sum();
      double steady = FARADAY * D * 1e-6 / 5e-6;
      assertThat(step.at(time).currentA()).isCloseTo(steady * a, withinPercentage(0.03));
      assertThat(step.at(time).currentB()).isCloseTo(-steady * b, within(1e-3 * steady * a));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bipotentiostat, 0.03",
    "internal-counter, 0.03",
    "internal-counter, -0.02",
    "internal-counter, -0.5",
    "two-electrode, 0.08",
    "two-electrode, -0.6"
  })
  void inTheEndTheCurrentIsTheSteadyOne(String mode, double potential) {
    Case chip = (mode.equals("bipotentiostat") ? CHIP : BOTH).with("mode", mode);
    Prediction solved = IDAE.predict(chip);
    OperatingPoint steady = solved.voltammogram().at(solved.backend().of(potential));
    Moment late = Dynamics.of(solved).stepTo(potential, 1e-3, 36_000).at(36_000);
    assertThat(late.currentA()).isCloseTo(steady.currentA().toDouble(), withinPercentage(0.02));
    assertThat(late.currentB()).isCloseTo(steady.currentB().toDouble(), withinPercentage(0.02));
  }

  @Test
  void aSlowScanIsTheSteadyWave() {
    double plateau = IDAE.predict(CHIP).limitingCurrent().toDouble();
    of(CHIP)
        .scan(-0.3, 0.3, 1e-6, 1, 0)
        .forEach(
            25,
            (cycle, potential, now) ->
                assertThat(now.currentA())
                    .isCloseTo(
                        plateau / (1 + Math.exp(-potential / THERMAL)), within(2e-4 * plateau)));
  }

  @Test
  void aFastScanHasThePeakOfRandlesAndSevcik() {
    double rate = 1e6;
    Case wide = CHIP.with("width-a", "40 um").with("mode", "collector-off");
    Moment peak =
        points(of(wide).scan(-0.3, 0.3, rate, 1, 0), 1201).stream()
            .max(Comparator.comparing(Moment::currentA))
            .orElseThrow();
    assertThat(peak.currentA())
        .isCloseTo(
            0.4463 * FARADAY * METRES * 40e-6 * Math.sqrt(D * rate / THERMAL),
            withinPercentage(0.1));
    assertThat(-0.3 + rate * peak.time()).isCloseTo(1.109 * THERMAL, within(5e-4));
  }

  @Test
  void theChargeIsWhatASealedCellHeld() {
    Transient step = of(BOTH.with("mode", "collector-off")).step(1e-3, 1000);
    double volume = METRES * (4e-6 + 9e-6 + 2 * 5e-6) * 8e-6;
    assertThat(step.at(1000).chargeA()).isCloseTo(FARADAY * volume, withinPercentage(0.03));
    assertThat(step.at(1000).currentA()).isZero();
    assertThat(step.finalCurrentA()).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({"10 um, 1e3, 1.33333", "open, 1e7, 1.17157"})
  void unequalDiffusionMovesTheLimit(String height, double time, double factor) {
    // 2/(1 + (D_R/D_O)^p), with p = 1 under a roof and 1/2 in an open cell.
    Prediction solved =
        IDAE.predict(CHIP.with("width", "5 um").with("height", height).with("diffusion-ox", 2 * D));
    double limit = factor * solved.limitingCurrent().toDouble();
    Transient step = Dynamics.of(solved).step(1, time);
    assertThat(step.at(time).currentA()).isCloseTo(limit, withinPercentage(0.03));
    assertThat(step.finalCurrentA().orElseThrow()).isCloseTo(limit, withinPercentage(1e-3));
    String above = Math.round(100 * (factor - 1)) + " % above";
    assertThat(step.assumptions()).anyMatch(line -> line.contains(above));
    assertThat(solved.assumptions()).anyMatch(line -> line.contains(above));
    assertThat(IDAE.predict(CHIP.with("diffusion-ox", 1.01 * D)).assumptions())
        .noneMatch(line -> line.contains("% above"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 30, 300, 1e4, 1e7})
  void aSealedCellKeepsItsCoupleHoweverLateItIsAskedFor(double time) {
    Prediction thin =
        IDAE.predict(CHIP.with("width", "5 um").with("height", "1 um").with("diffusion-ox", 2 * D));
    assertThat(Dynamics.of(thin).step(time, time).at(time).currentA())
        .isCloseTo(4.0 / 3 * thin.limitingCurrent().toDouble(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bipotentiostat", "two-electrode"})
  void aSealedCellDoesNotDriftFromCycleToCycle(String mode) {
    Case thin = BOTH.with("height", "1 um").with("mode", mode);
    List<Moment> turns = points(of(thin).scan(0, 0.1, 0.1, 100, 0), 2);
    assertThat(turns.get(199).currentA())
        .isCloseTo(turns.get(39).currentA(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"bipotentiostat, 4e-6", "collector-off, 4e-6", "two-electrode, 2.76923e-6"})
  void anEmptySolutionChargesItsDoubleLayer(String mode, double width) {
    // With two electrodes, the two layers are in series: 4 × 9/(4 + 9).
    Case blank = CHIP.with("conc-red", 0).with("double-layer", "20 uF/cm2").with("mode", mode);
    List<Moment> scan = points(of(blank).scan(0, 0.4, 0.5, 2, 0), 5);
    double charging = 0.2 * width * METRES * 0.5;
    for (int i = 1; i < scan.size(); i++) {
      assertThat(scan.get(i).currentA())
          .isCloseTo((i - 1) / 4 % 2 == 0 ? charging : -charging, withinPercentage(1e-3));
    }
    assertThat(scan).hasSize(17);
  }

  @Test
  void thePointsDoNotChangeTheCurrents() {
    CyclicScan scan = of(BOTH).scan(-0.3, 0.3, 1, 3, 2);
    List<Moment> many = points(scan, 301);
    List<Moment> few = points(scan, 3);
    for (int i = 0; i < few.size(); i++) {
      assertThat(few.get(i).currentA())
          .isCloseTo(many.get(150 * i).currentA(), withinPercentage(1e-9));
    }
  }

  @Test
  void aThinLayerSettlesWithItsSlowestMode() {
    Case plates =
        IDAE.newCase("parallel-plates")
            .with("width", "1 mm")
            .with("length", "1 mm")
            .with("gap", "5 um")
            .with("conc-red", "1 mM")
            .with("diffusion", D);
    // Both currents differ from their limits by 2 exp(−π² D t/gap²).
    assertThat(of(plates).settlingTime(0.01))
        .isCloseTo(25e-12 / (Math.PI * Math.PI * D) * Math.log(200), withinPercentage(1));
    // On a slow scan A leads by gap²/3D, and the steepest slope is a quarter of the plateau per
    // RT/F.
    assertThat(of(plates).settling(0.01).get(1).value().toDouble())
        .isCloseTo(0.01 * 4 * THERMAL / (2 * 25e-12 / (3 * D)), withinPercentage(1));
  }

  @Test
  void anOpenCellSettlesLikeTheRootOfTime() {
    // With equal bands each comb takes half of the Cottrell current to a floor at half the bulk's.
    Case open = CHIP.with("width", "5 um").with("height", "open");
    assertThat(of(open).settlingTime(0.01))
        .isCloseTo(Math.pow(20e-6 / 4 / 0.01, 2) / (Math.PI * D), withinPercentage(2));
  }

  @Test
  void aFloatingCollectorHasASteadyStateOnlyWithABulk() {
    assertThatThrownBy(() -> IDAE.predict(CHIP.with("mode", "collector-off")).limitingCurrent())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("`transient`");
    Case finite = IDAE.newCase("numeric");
    for (Map.Entry<String, String> value : CHIP.given().entrySet()) {
      finite = finite.with(value.getKey(), value.getValue());
    }
    Prediction on = IDAE.predict(finite.with("lead", "30 um"));
    Map<String, Double> g =
        on.readings().stream().collect(Collectors.toMap(Reading::name, r -> r.value().toDouble()));
    double inSeries = g.get("g_a_bulk") + 1 / (1 / g.get("g_ab") + 1 / g.get("g_b_bulk"));
    OperatingPoint off =
        on.with(on.input().with("mode", "collector-off")).voltammogram().mainLimit();
    assertThat(off.currentA().toDouble())
        .isCloseTo(FARADAY * D * 2e-3 * inSeries, withinPercentage(1e-6));
    assertThat(off.currentB().signum()).isZero();
  }

  @Test
  void anOhmicDropOverFiveMillivoltsIsAWarning() {
    // On the plateau the drop is F D c/σ, whatever the geometry.
    double critical = FARADAY * D / 5e-3;
    assertThat(IDAE.predict(CHIP.with("conductivity", 0.98 * critical)).warnings())
        .anyMatch(w -> w.contains("5.1 mV"));
    Case enough = CHIP.with("conductivity", 1.02 * critical);
    assertThat(IDAE.predict(enough).warnings()).isEmpty();
    assertThat(of(enough).step(1e-4, 1).warnings())
        .anyMatch(w -> w.contains("ohmic drop") && w.contains("100 µs"));
    assertThat(of(enough).scan(-0.3, 0.3, 100, 1, 0).warnings())
        .anyMatch(w -> w.contains("ohmic drop"));
  }
}
