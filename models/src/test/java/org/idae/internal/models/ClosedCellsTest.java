package org.idae.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in models in the modes that have no external counter electrode. */
class ClosedCellsTest {
  private static final Idae IDAE = Idae.load();
  private static final EllipticBackend DOUBLE = IDAE.backend("double");
  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width", "5 um")
          .with("gap", "5 um")
          .with("height", "10 um")
          .with("length", "2 mm")
          .with("pairs", 65)
          .with("diffusion", "6.5e-6 cm2/s")
          .with("conc-red", "1 mM");

  @Test
  void anInternalCounterWithUnequalBandsIsLimitedThroughTheMean() {
    // The mean is the first row of the reference table.
    double mean = 0.2819862184212354;
    Prediction prediction =
        IDAE.predict(
            CHIP.with("width-a", "7.4 um")
                .with("width-b", "1.16 um")
                .with("gap", "5.23 um")
                .with("height", "10.9 um")
                .with("conc-ox", "2 mM")
                .with("mode", "internal-counter"));
    Voltammogram wave = prediction.voltammogram();
    assertThat(wave.anodicLimit().drop().toDouble())
        .isCloseTo(6.5e-10 * 2 / (1 - mean), withinPercentage(1e-9));
    assertThat(wave.cathodicLimit().drop().toDouble())
        .isCloseTo(-6.5e-10 / (1 - mean), withinPercentage(1e-9));
    assertThat(prediction.limitingSpecies()).hasValue("oxidised");
    assertThat(wave.at(DOUBLE.of(1)).isCounterDepleted()).isTrue();
    assertThat(wave.at(DOUBLE.of(1)).potentialB()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"internal-counter", "two-electrode"})
  void slowKineticsNeverLeaveAPotentialToRounding(String mode) {
    Voltammogram wave = wave(slowChip().with("conc-ox", "1 mM").with("mode", mode));
    for (double volts = 0.1; volts < 12; volts *= 1.2) {
      OperatingPoint point = wave.at(DOUBLE.of(volts));
      assertThat(point.isCounterDepleted()).isFalse();
      // By symmetry B mirrors A.
      if (volts < 1 || point.potentialB().isPresent()) {
        assertThat(point.potentialB().orElseThrow().toDouble())
            .isCloseTo(-point.potentialA().orElseThrow().toDouble(), within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e300, -10, 10, 1e300})
  void slowKineticsReachThePlateauAtAnyLargeVoltage(double volts) {
    Case lopsided = slowChip().with("conc-ox", "0.1 mM").with("mode", "two-electrode");
    assertThat(wave(lopsided).at(DOUBLE.of(volts)).currentA().toDouble())
        .isCloseTo(
            wave(lopsided.with("mode", "internal-counter"))
                .at(DOUBLE.of(volts))
                .currentA()
                .toDouble(),
            withinPercentage(1e-8));
  }

  private static Case slowChip() {
    Case chip = IDAE.newCase("numeric").with("rate-constant", "0.01 cm/s");
    for (Map.Entry<String, String> given : CHIP.given().entrySet()) {
      chip = chip.with(given.getKey(), given.getValue());
    }
    return chip;
  }

  private static Voltammogram wave(Case input) {
    return IDAE.predict(input).voltammogram();
  }
}
