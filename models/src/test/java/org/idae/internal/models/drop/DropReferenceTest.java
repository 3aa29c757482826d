package org.idae.internal.models.drop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.drop.DropCases.chip;
import static org.idae.internal.models.drop.DropCases.predict;
import static org.idae.internal.models.drop.DropCases.reading;

import java.util.List;
import org.assertj.core.data.Offset;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.model.Reading;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class DropReferenceTest {
  /** The table's own accuracy, as a share of the generator's current. */
  private static final double TABLE = 1e-3;

  /** How far a current may be from the table's: that accuracy, and twice its own estimate. */
  private static Offset<Double> allowed(double generator, double estimate) {
    assertThat(estimate).isLessThan(TABLE / 2);
    return within((TABLE + 2 * estimate) * generator);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "open_drop.csv", numLinesToSkip = 1)
  void currentsAfterAStep(
      double a,
      double b,
      double gap,
      int pairs,
      double length,
      String time,
      double generator,
      double collector,
      @Nullable Double alone) {
    Prediction prediction = predict(chip(a, b, gap, pairs, length));
    if (alone == null) {
      double seconds = Double.parseDouble(time);
      Moment now = Dynamics.of(prediction).step(seconds, seconds).at(seconds);
      assertThat(now.currentA()).isCloseTo(generator, allowed(generator, now.errorEstimate()));
      assertThat(now.currentB()).isCloseTo(collector, allowed(generator, now.errorEstimate()));
      return;
    }
    List<Reading> steady = prediction.steadyReadings();
    assertThat(reading(steady, "error_estimate")).isLessThan(TABLE);
    assertThat(reading(steady, "limiting_current")).isCloseTo(generator, within(TABLE * generator));
    assertThat(reading(steady, "collector_current"))
        .isCloseTo(collector, within(TABLE * generator));
    assertThat(reading(steady, "amplification"))
        .isCloseTo(generator / alone, withinPercentage(100 * TABLE));
    Prediction off = prediction.with(prediction.input().with("mode", "collector-off"));
    assertThat(off.limitingCurrent().toDouble()).isCloseTo(alone, withinPercentage(100 * TABLE));
  }

  @Test
  void theReportHasTheFiguresAfterTenSeconds() {
    // The table's row for this chip at 10 s.
    Prediction prediction = predict(chip(10, 10, 10, 15, 2000));
    List<Reading> all = prediction.readings();
    assertThat(reading(all, "current_after_10s")).isCloseTo(2.02749e-6, withinPercentage(0.1));
    assertThat(reading(all, "collector_current_after_10s"))
        .isCloseTo(-1.68727e-6, withinPercentage(0.1));
    assertThat(reading(all, "collection_efficiency_after_10s"))
        .isCloseTo(1.68727 / 2.02749, within(2 * TABLE));
    assertThat(prediction.assumptions().get(0)).contains("Expect to measure", "convection");
    assertThat(prediction.steadyReadings()).noneMatch(reading -> reading.name().endsWith("10s"));
  }

  @Test
  void withTheCollectorOffALargeChipIsCottrellsPlateWithARim() {
    // A 20 mm square: I = n F c D (area/√(πDt) + perimeter/2). The gaps lower it by about 1 %.
    List<Reading> all = predict(chip(9, 9, 1, 1000, 20_000)).readings();
    double plate = 96485.33 * 650e-12 * (4e-4 / Math.sqrt(Math.PI * 650e-12 * 10) + 0.04);
    double alone = reading(all, "current_after_10s") / reading(all, "amplification_after_10s");
    assertThat(alone).isCloseTo(plate, withinPercentage(1));
  }

  @Test
  void aCellWithAReservoirOrWithoutACurrentHasNoSuchFigures() {
    Case channel =
        Case.of(Idae.load().model("numeric"))
            .with("width", "5 um")
            .with("gap", "5 um")
            .with("height", "20 um")
            .with("pairs", 3)
            .with("lead", "50 um")
            .with("length", "2 mm")
            .with("conc-red", "1 mM")
            .with("diffusion", "650 um2/s");
    for (Case input : List.of(channel, chip(5, 5, 5, 3, 200).with("mode", "two-electrode"))) {
      assertThat(predict(input).readings()).noneMatch(reading -> reading.name().endsWith("10s"));
    }
  }

  @Test
  void withUnequalDiffusionTheMiddleOfALargeChipIsTheEndlessArray() {
    // After 1 s the rim, about 50 µm wide, is 0.5 % of this chip.
    Case finite = chip(5, 5, 5, 2000, 40_000).with("diffusion-ox", "325 um2/s");
    Case endless =
        DropCases.endless(5, 5, 5)
            .with("pairs", 2000)
            .with("length", "40 mm")
            .with("diffusion-ox", "325 um2/s");
    Moment expected = Dynamics.of(predict(endless)).step(1, 1).at(1);
    Moment found = Dynamics.of(predict(finite)).step(1, 1).at(1);
    assertThat(found.currentA()).isCloseTo(expected.currentA(), withinPercentage(0.2));
    assertThat(found.currentB()).isCloseTo(expected.currentB(), withinPercentage(0.2));
  }
}
