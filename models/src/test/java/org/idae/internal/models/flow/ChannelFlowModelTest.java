package org.idae.internal.models.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.flow.FlowCases.IDAE;
import static org.idae.internal.models.flow.FlowCases.channel;
import static org.idae.internal.models.flow.FlowCases.reading;

import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.api.model.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelFlowModelTest {
  private static final Case NO_FLOW =
      IDAE.newCase("channel-flow")
          .with("width", "10 um")
          .with("gap", "5 um")
          .with("height", "50 um")
          .with("pairs", 1)
          .with("length", "2 mm")
          .with("diffusion", "6.5e-6 cm2/s")
          .with("conc-red", "1 mM");

  /** The first row of flow.csv, at 1 mm/s. */
  private static final double CURRENT = 3.10085e-7;

  @Test
  void aFlowRateFillsTheChannelsWidth() {
    Prediction spanned = IDAE.predict(NO_FLOW.with("flow-rate", "6 uL/min"));
    Prediction narrow =
        IDAE.predict(NO_FLOW.with("flow-rate", "3 uL/min").with("channel-width", "1 mm"));
    Prediction wide =
        IDAE.predict(NO_FLOW.with("flow-rate", "12 uL/min").with("channel-width", "4 mm"));

    assertThat(reading(spanned, "limiting_current")).isCloseTo(CURRENT, withinPercentage(0.1));
    assertThat(reading(narrow, "limiting_current")).isCloseTo(CURRENT / 2, withinPercentage(0.1));
    assertThat(reading(wide, "limiting_current")).isCloseTo(CURRENT, withinPercentage(0.1));
    double share = (CURRENT - 1.15618e-7) / (FlowCases.FARADAY * 1e-10);
    assertThat(reading(narrow, "converted_share")).isCloseTo(share, withinPercentage(0.1));
    assertThat(reading(wide, "converted_share")).isCloseTo(share / 2, withinPercentage(0.1));
    assertThat(spanned.warnings()).isEmpty();
    assertThat(narrow.assumptions())
        .anyMatch(text -> text.contains("only 1 mm of each band is wet"));
    assertThat(wide.warnings()).anyMatch(text -> text.contains("wider than the bands are long"));
  }

  @Test
  void saysWhatItAssumesAndReportsNothingOfASolutionAtRest() {
    Prediction prediction = IDAE.predict(NO_FLOW.with("mean-velocity", "1 mm/s"));
    assertThat(String.join(" ", prediction.assumptions()))
        .contains("Flow along the bands is not covered")
        .doesNotContain("no flow", "diffusion only");
    assertThat(prediction.readings())
        .extracting(Reading::name)
        .doesNotContain("shape_factor", "cell_constant");
    Real zero = prediction.backend().of(0);
    assertThatThrownBy(() -> prediction.voltammogram().mainLimit().concOx(Weights.of(zero, zero)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void warnsOfSideWallsAndTurbulence() {
    assertThat(IDAE.predict(channel(5, 5, 5, 500, 1, 100)).warnings())
        .anyMatch(text -> text.contains("side walls"));
    assertThat(IDAE.predict(channel(5, 5, 5, 150, 1, 1e7)).warnings())
        .anyMatch(text -> text.contains("turbulent"));
  }

  @ParameterizedTest
  @CsvSource({
    "flow-rate, 0 uL/min, `model: numeric`",
    "mean-velocity, 0 m/s, `model: numeric`",
    "mean-velocity, 1e-15 m/s, `model: numeric`",
    "mean-velocity, 1e4 m/s, above the limit",
    "pairs, 2, is missing",
    "pairs, 10001, 10000",
    "height, 10 m, check their units"
  })
  void refusesWhatItCannotSolve(String key, String value, String message) {
    assertThatThrownBy(() -> IDAE.predict(NO_FLOW.with(key, value)).readings())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesTwoFlows() {
    assertThatThrownBy(
            () ->
                IDAE.predict(NO_FLOW.with("flow-rate", "1 uL/min").with("mean-velocity", "1 mm/s")))
        .hasMessageContaining("only one");
  }

  @Test
  void theOxidisedSpeciesGivesTheMirrorImage() {
    Case mirrored =
        NO_FLOW.with("mean-velocity", "1 mm/s").with("conc-red", 0.0).with("conc-ox", 1.0);
    assertThat(IDAE.predict(mirrored).limitingCurrent().toDouble())
        .isCloseTo(-CURRENT, withinPercentage(0.1));
    assertThat(IDAE.predict(mirrored.with("mode", "two-electrode")).limitingCurrent().signum())
        .isZero();
    assertThat(IDAE.predict(mirrored.with("conc-ox", 0.0)).readings())
        .allMatch(reading -> reading.value().isFinite());
  }
}
