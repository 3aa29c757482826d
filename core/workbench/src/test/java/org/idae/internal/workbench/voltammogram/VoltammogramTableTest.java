package org.idae.internal.workbench.voltammogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Printed;
import org.idae.internal.workbench.sampling.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoltammogramTableTest {
  private static final Idae IDAE = Idae.load();
  private static final Precision DOUBLE = Precision.choose(IDAE, null, null);

  /** Its shape factor is 1, so its plateau is F × 1e-9 A. */
  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width", "5um")
          .with("gap", "5um")
          .with("height", "open")
          .with("length", "1m")
          .with("pairs", 1)
          .with("conc-red", "1mM")
          .with("diffusion", "1e-9m2/s");

  private static Printed over(Case input, Precision precision, String from, String to, int points) {
    return Printed.of(
        new VoltammogramTable(input, precision)
            .over(new Steps(new BigDecimal(from), new BigDecimal(to), points), done -> {}));
  }

  @Test
  void potentialsAreTheDecimalsThatWereMeant() {
    assertThat(over(CHIP, DOUBLE, "-0.1", "0.4", 6).texts("potential_V"))
        .containsExactly("-0.1", "0.0", "0.1", "0.2", "0.3", "0.4");
  }

  @Test
  void everyDigitIsRight() {
    Printed rows = over(CHIP, Precision.choose(IDAE, null, 30), "0", "0.1", 4);
    assertThat(rows.texts("potential_V").get(1)).isEqualTo("0.0" + "3".repeat(30));
    assertThat(new BigDecimal(rows.texts("current_a_A").get(0)))
        .isEqualByComparingTo("48242.6660616550092e-9");
  }

  @Test
  void twoElectrodesShareTheVoltageAndFollowATanh() {
    Printed rows =
        over(CHIP.with("conc-ox", "1mM").with("mode", "two-electrode"), DOUBLE, "0.1", "10", 2);
    assertThat(rows.numbers("potential_a_V")[0]).isCloseTo(0.05, within(1e-14));
    assertThat(rows.numbers("potential_b_V")[0]).isCloseTo(-0.05, within(1e-14));
    assertThat(rows.numbers("current_a_A"))
        .containsExactly(
            new double[] {1.9297066e-4 * Math.tanh(0.1 / 4 / 0.025692579), 1.9297066e-4},
            within(1e-11));
  }

  @Test
  void aDepletedCounterIsFlaggedAndWarnedOf() {
    Case scarce = CHIP.with("conc-ox", "0.1mM").with("mode", "internal-counter");
    Printed rows = over(scarce, DOUBLE, "-0.1", "0.3", 2);
    assertThat(rows.texts("counter_depleted")).containsExactly("false", "true");
    assertThat(rows.texts("potential_b_V").get(1)).isEmpty();
    assertThat(VoltammogramTable.warnings(IDAE.predict(scarce), List.of(new BigDecimal("0.3"))))
        .anyMatch(warning -> warning.contains("runs out"));
    assertThat(VoltammogramTable.warnings(IDAE.predict(scarce), List.of(new BigDecimal("-0.1"))))
        .noneMatch(warning -> warning.contains("runs out"));
  }

  @ParameterizedTest
  @CsvSource({"bipotentiostat,0mM,1", "internal-counter,1nM,1", "two-electrode,3mM,4"})
  void theUsualRangeJustHoldsTheWave(String mode, String oxidised, int electrons) {
    Prediction prediction =
        IDAE.predict(
            CHIP.with("mode", mode)
                .with("conc-ox", oxidised)
                .with("electrons", electrons)
                .with("formal-potential", "0.73V"));
    Steps range = PotentialRange.of(prediction, 2);
    double low = prediction.voltammogram().cathodicLimit().currentA().toDouble();
    double high = prediction.voltammogram().anodicLimit().currentA().toDouble();
    assertThat(
            Printed.of(new VoltammogramTable(prediction.input(), DOUBLE).over(range, done -> {}))
                .numbers("current_a_A"))
        .containsExactly(new double[] {low, high}, within(1e-3 * (high - low)));
    assertThat(range.to().subtract(range.from()).doubleValue()).isLessThan(0.8 / electrons);
  }

  @ParameterizedTest
  @CsvSource({"-0.1,0.25", "0.6,-0.25"})
  void aScanWithOneEndGivenCrossesTheWave(BigDecimal from, BigDecimal to) {
    assertThat(PotentialRange.of(IDAE.predict(CHIP), Optional.of(from), Optional.empty(), 2).to())
        .isEqualByComparingTo(to);
  }
}
