package org.idae.internal.studies.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Collectors;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.internal.studies.sweep.Pipeline;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  private static final Idae IDAE = Idae.load();
  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width", "5um")
          .with("gap", "5um")
          .with("height", "10um")
          .with("length", "2mm")
          .with("pairs", "65")
          .with("conc-red", "1mM")
          .with("diffusion", "6.5e-6 cm2/s");

  private static Scatter scatter(Case input, long seed, int threads) {
    return MonteCarlo.run(IDAE.predict(input), 20_000, seed, new Pipeline(threads), done -> {});
  }

  private static Map<String, Double> sensitivities(Case input) {
    return Sensitivity.allOf(IDAE.predict(input)).stream()
        .collect(Collectors.toMap(s -> s.input().key(), s -> s.value().doubleValue()));
  }

  @Test
  void aMeshGetsFewSamplesThatStillGiveTheScatter() {
    Case input = IDAE.newCase("numeric");
    for (Map.Entry<String, String> given : CHIP.cell().given().entrySet()) {
      input = input.with(given.getKey(), given.getValue());
    }
    Prediction meshed =
        IDAE.predict(input.with("diffusion", "6.5e-6 cm2/s").with("conc-red", "1mM+-2%"));
    int samples = MonteCarlo.usualSamples(meshed);
    assertThat(samples).isEqualTo(200);
    assertThat(MonteCarlo.usualSamples(IDAE.predict(CHIP))).isEqualTo(10_000);
    for (long seed = 1; seed <= 5; seed++) {
      Scatter.Spread spread =
          MonteCarlo.run(meshed, samples, seed, new Pipeline(1), done -> {}).spreads().get(0);
      // The current is proportional to the concentration. Plain draws would be off by 5 %.
      assertThat(spread.deviation()).isCloseTo(0.02 * 8.12523e-6, withinPercentage(2.5));
      assertThat(
              MonteCarlo.run(meshed, samples, seed, new Pipeline(3), done -> {})
                  .spreads()
                  .get(0)
                  .low())
          .isEqualTo(spread.low());
    }
  }

  @Test
  void smallTolerancesPropagateLinearly() {
    Case input =
        CHIP.with("gap", "5um+-1%").with("width", "5 ± 0.1 µm").with("conc-red", "1mM+-0.5%");
    Map<String, Double> slopes = sensitivities(CHIP);
    double gap = Math.pow(0.01 * slopes.get("gap"), 2);
    double width = Math.pow(0.02 * slopes.get("width"), 2);
    double sum = gap + width + 0.005 * 0.005;
    double current = 8.12523e-6;
    double deviation = current * Math.sqrt(sum);

    Scatter scatter = scatter(input, 7, 2);
    Scatter.Spread spread = scatter.spreads().get(0);
    assertThat(spread.deviation()).isCloseTo(deviation, withinPercentage(1.5));
    assertThat(spread.low()).isCloseTo(current - 1.96 * deviation, within(0.08 * deviation));
    assertThat(spread.high()).isCloseTo(current + 1.96 * deviation, within(0.08 * deviation));
    assertThat(scatter.shares())
        .extracting(share -> share.input().key())
        .containsExactly("width", "conc-red", "gap");
    assertThat(scatter.shares().get(0).fraction()).isCloseTo(width / sum, within(1e-3));
    assertThat(scatter.warnings()).isEmpty();
  }

  @Test
  void anEtchBiasMovesWidthAndGapTogether() {
    Map<String, Double> slopes = sensitivities(CHIP);
    double relative = (slopes.get("width") - slopes.get("gap")) * 0.05 / 5;
    assertThat(scatter(CHIP.with("etch-bias", "0um+-0.05um"), 1, 2).spreads().get(0).deviation())
        .isCloseTo(8.12523e-6 * relative, withinPercentage(1.5));
  }

  @Test
  void aShorthandsToleranceSparesAKeyThatIsGiven() {
    Case input = CHIP.with("width", "5um+-1%").with("width-a", "5um");
    assertThat(scatter(input, 1, 2).spreads().get(0).deviation())
        .isCloseTo(8.12523e-8 * sensitivities(CHIP).get("width") / 2, withinPercentage(1.5));
  }

  @Test
  void theSeedAloneDecides() {
    Case input = CHIP.with("gap", "5um+-0.3um").with("height", "10um+-5%");
    double deviation = scatter(input, 3, 1).spreads().get(0).deviation();
    assertThat(scatter(input, 3, 5).spreads().get(0).deviation()).isEqualTo(deviation);
    assertThat(scatter(input, 4, 1).spreads().get(0).deviation()).isNotEqualTo(deviation);
  }

  @Test
  void nonPhysicalSamplesAreCountedAndReported() {
    Scatter scatter = scatter(CHIP.with("gap", "5um+-5um"), 1, 2);
    // Φ(−1) of the gaps are negative.
    assertThat(scatter.rejected() / 20_000.0).isCloseTo(0.1587, within(0.008));
    assertThat(scatter.warnings()).singleElement().asString().contains("non-physical", "gap");
  }

  @Test
  void sensitivitiesFollowTheKnownLaws() {
    Map<String, Double> slopes = sensitivities(CHIP);
    assertThat(slopes.get("width") + slopes.get("gap") + slopes.get("height"))
        .isCloseTo(0, within(2e-7));
    assertThat(slopes)
        .containsAllEntriesOf(
            Map.of(
                "length", 1.0, "pairs", 1.0, "electrons", 1.0, "conc-red", 1.0, "diffusion", 1.0))
        .containsAllEntriesOf(Map.of("diffusion-ox", 0.0, "temperature", 0.0, "etch-bias", 0.0));
    // G → 2H/g in a shallow cell.
    Map<String, Double> shallow = sensitivities(CHIP.with("height", "1 pm"));
    assertThat(shallow.get("height")).isCloseTo(1, within(1e-6));
    assertThat(shallow.get("gap")).isCloseTo(-1, within(1e-6));
  }

  @Test
  void aKinkIsMarkedAndAZeroCurrentRefused() {
    Case closed = CHIP.with("mode", "internal-counter");
    assertThat(Sensitivity.allOf(IDAE.predict(closed.with("conc-ox", "1mM"))))
        .filteredOn(Sensitivity::kinked)
        .extracting(s -> s.input().key())
        .contains("conc-ox", "conc-red")
        .doesNotContain("gap", "width", "length");
    assertThatThrownBy(() -> sensitivities(closed)).hasMessageContaining("current is zero");
  }
}
