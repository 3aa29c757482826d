package org.idae.internal.models.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.flow.FlowCases.D;
import static org.idae.internal.models.flow.FlowCases.FARADAY;
import static org.idae.internal.models.flow.FlowCases.IDAE;
import static org.idae.internal.models.flow.FlowCases.LENGTH;
import static org.idae.internal.models.flow.FlowCases.THERMAL;
import static org.idae.internal.models.flow.FlowCases.UM;
import static org.idae.internal.models.flow.FlowCases.channel;
import static org.idae.internal.models.flow.FlowCases.reading;

import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Section;
import org.idae.internal.models.GaussRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowLimitsTest {
  private static final Case FAST = channel(1000, 1000, 1000, 1000, 1, 5e7);

  @ParameterizedTest
  @CsvSource({"65, 10", "650, 100", "3, 1e-3"})
  void slowFlowIsConvertedWhole(int pairs, double velocity) {
    // B must oxidise too: a floating one carries a little of the inflow to the array's far end.
    Prediction prediction =
        IDAE.predict(channel(5, 5, 5, 10, pairs, velocity).with("collector-potential", "1 V"));
    OperatingPoint limit = prediction.voltammogram().anodicLimit();
    assertThat(limit.currentA().plus(limit.currentB()).toDouble())
        .isCloseTo(FARADAY * velocity * UM * 10 * UM * LENGTH, withinPercentage(0.01));
  }

  @Test
  void aWideBandInAThinChannelConvertsAllOnItsOwn() {
    Prediction prediction =
        IDAE.predict(channel(500, 5, 5, 5, 1, 100).with("mode", "collector-off"));
    double estimate = reading(prediction, "error_estimate");
    assertThat(estimate).isLessThanOrEqualTo(1e-3);
    assertThat(reading(prediction, "limiting_current"))
        .isCloseTo(FARADAY * 100 * UM * 5 * UM * LENGTH, withinPercentage(200 * estimate));
    assertThat(reading(prediction, "converted_share")).isCloseTo(1, within(2 * estimate));
  }

  @Test
  void aWideBandInFastFlowCarriesLevequesCurrent() {
    double leveque = 0.8075 * FARADAY * D * LENGTH * Math.cbrt(6 * 50 * 1e-6 / (1e-3 * D));
    Prediction prediction = IDAE.predict(FAST);
    assertThat(reading(prediction, "limiting_current")).isCloseTo(leveque, withinPercentage(0.1));
    assertThat(reading(prediction, "amplification")).isCloseTo(1, within(1e-4));
    assertThat(reading(prediction, "peclet")).isCloseTo(50 * 1e-3 / D, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1", "3"})
  void aPairInFastFlowCollectsAsMatsudaAndBraunFound(double ratio) {
    Prediction prediction = IDAE.predict(FAST.with("diffusion-ox", ratio * D));
    assertThat(reading(prediction, "collection_efficiency")).isCloseTo(0.2502, within(3e-4));
  }

  @Test
  void inFastFlowTheHalfWaveMovesByTwoThirdsOfItsShiftAtRest() {
    Prediction prediction = IDAE.predict(FAST.with("diffusion-ox", 3 * D));
    Real halfWave = prediction.backend().of(-THERMAL * Math.log(3) * 2 / 3);
    assertThat(prediction.voltammogram().at(halfWave).currentA().toDouble())
        .isCloseTo(prediction.limitingCurrent().toDouble() / 2, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"bipotentiostat", "internal-counter", "two-electrode"})
  void aLongArrayInSlowFlowIsTheEndlessOne(String mode) {
    Case flowing = channel(5, 5, 5, 10, 10_000, 1e-2).with("conc-ox", 1.0).with("mode", mode);
    Case endless =
        IDAE.newCase("interdigitated")
            .with("width", 5 * UM)
            .with("gap", 5 * UM)
            .with("height", 10 * UM)
            .with("pairs", 10_000)
            .with("length", LENGTH)
            .with("diffusion", D)
            .with("conc-red", 1.0)
            .with("conc-ox", 1.0)
            .with("mode", mode);
    // With no external counter, the ends that meet the stream set the mean, so compare at equal
    // drops.
    OperatingPoint found = IDAE.predict(flowing).voltammogram().anodicLimit();
    OperatingPoint exact = IDAE.predict(endless).voltammogram().anodicLimit();
    assertThat(found.currentA().over(found.drop()).toDouble())
        .isCloseTo(exact.currentA().over(exact.drop()).toDouble(), withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "bipotentiostat, 4, 20, 1",
    "bipotentiostat, 65, 3000, 2",
    "collector-off, 8, 300, 0.5",
    "internal-counter, 8, 300, 2",
    "two-electrode, 3, 1000, 0.5"
  })
  void whatFlowsInReactsOrFlowsOut(String mode, int pairs, double velocity, double ratio) {
    Prediction prediction =
        IDAE.predict(
            channel(5, 8, 4, 20, pairs, velocity)
                .with("mode", mode)
                .with("conc-ox", 0.4)
                .with("diffusion-ox", ratio * D));
    OperatingPoint point = prediction.voltammogram().at(prediction.backend().of(0.08));
    Section section = prediction.cell().flow().orElseThrow().section();
    double before = section.bands().get(0).left() - 10 * UM;
    double after = section.bands().get(2 * pairs - 1).right() + 10 * UM;
    double made = point.currentA().plus(point.currentB()).toDouble() / (FARADAY * LENGTH);
    double inflow = velocity * UM * 20 * UM;
    Flow.Field ox = point.oxInFlow().orElseThrow();
    Flow.Field red = point.redInFlow().orElseThrow();

    assertThat(point.currentA().toDouble()).isGreaterThan(0.05 * FARADAY * LENGTH * inflow);
    assertThat(passing(red, before, velocity, D)).isCloseTo(inflow, within(1e-4 * inflow));
    assertThat(passing(red, after, velocity, D)).isCloseTo(inflow - made, within(1e-4 * inflow));
    assertThat(passing(ox, after, velocity, ratio * D))
        .isCloseTo(0.4 * inflow + made, within(1e-4 * inflow));
  }

  @ParameterizedTest
  @CsvSource({"internal-counter", "two-electrode", "collector-off"})
  void bothBandsObeyNernstAtThePotentialsThatTheModeGivesThem(String mode) {
    Prediction prediction =
        IDAE.predict(
            channel(5, 8, 4, 20, 4, 300)
                .with("mode", mode)
                .with("conc-ox", 0.7)
                .with("diffusion-ox", 2 * D));
    OperatingPoint point = prediction.voltammogram().at(prediction.backend().of(0.01));
    double potentialA = point.potentialA().orElseThrow().toDouble();
    double potentialB = point.potentialB().orElseThrow().toDouble();
    assertThat(mode.equals("two-electrode") ? potentialA - potentialB : potentialA)
        .isCloseTo(0.01, within(1e-9));
    for (Section.Band band : prediction.cell().flow().orElseThrow().section().bands()) {
      double[] x = {(band.left() + band.right()) / 2};
      double ratio =
          point.oxInFlow().orElseThrow().grid(x, new double[1])[0][0]
              / point.redInFlow().orElseThrow().grid(x, new double[1])[0][0];
      assertThat(THERMAL * Math.log(ratio))
          .isCloseTo(band.isA() ? potentialA : potentialB, within(1e-4));
    }
  }

  /** The flux through a cross-section 20 µm high, by flow and by diffusion. */
  private static double passing(Flow.Field field, double x, double velocity, double diffusion) {
    GaussRule rule = new GaussRule(60);
    double step = 0.01 * UM;
    double[] z = IntStream.range(0, rule.size()).mapToDouble(j -> 20 * UM * rule.node(j)).toArray();
    double[][] c = field.grid(new double[] {x - step, x, x + step}, z);
    double sum = 0;
    for (int j = 0; j < z.length; j++) {
      double speed = 6 * velocity * UM * rule.node(j) * (1 - rule.node(j));
      sum +=
          20
              * UM
              * rule.weight(j)
              * (speed * c[j][1] - diffusion * (c[j][2] - c[j][0]) / (2 * step));
    }
    return sum;
  }
}
