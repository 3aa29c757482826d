package org.idae.internal.models.impedance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Impedance;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.internal.api.Phasor;
import org.junit.jupiter.api.Test;

/** The limits in which an impedance has a formula, and what holds for any cell. */
class ImpedanceLimitsTest {
  private static final Idae IDAE = Idae.load();
  private static final double VACUUM = 8.8541878188e-12;

  /** RT/F² at 25 °C. */
  private static final double RT_OVER_F2 = 8.314462618 * 298.15 / (96485.33212 * 96485.33212);

  /** G = 1 and N L = 0.1 m, so the cell constant is 10/m. A comb's area is 1 mm². */
  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width", "10 um")
          .with("gap", "10 um")
          .with("height", "open")
          .with("length", "2 mm")
          .with("pairs", 50)
          .with("conductivity", "0.01 S/m")
          .with("double-layer", "0.2 F/m2");

  private static final Case ON_GLASS =
      CHIP.with("permittivity", 80).with("substrate-permittivity", 5);

  private static final Case REDOX =
      CHIP.with("conductivity", "1 S/m")
          .with("conc-ox", "1 mM")
          .with("conc-red", "2 mM")
          .with("diffusion-ox", "8e-10 m2/s")
          .with("diffusion-red", "6e-10 m2/s");

  @Test
  void thePlateauIsTheCellConstantOverTheConductivity() {
    assertThat(of(CHIP).cellConstant()).isCloseTo(10, within(1e-12));
    assertThat(at(CHIP, 1e8).real()).isCloseTo(1000, withinPercentage(0.01));
  }

  @Test
  void theRangeForTheConductivityEndsWhereItsRuleDoes() {
    Impedance.Span range = of(ON_GLASS).conductivityRange().orElseThrow();
    assertThat(at(ON_GLASS, range.from()).magnitude()).isCloseTo(1020, withinPercentage(0.1));
    assertThat(at(ON_GLASS, range.to()).phase()).isCloseTo(-10, within(0.1));
    Case brine = ON_GLASS.with("conductivity", "10 S/m").with("double-layer", "1 uF/cm2");
    assertThat(of(brine).conductivityRange()).isEmpty();
  }

  @Test
  void slowlyTheTwoDoubleLayersAreInSeries() {
    assertThat(at(CHIP, 1e-3).parallelCapacitance()).isCloseTo(1e-7, withinPercentage(1e-6));
    Impedance.Point rough = at(CHIP.with("cpe-exponent", 0.8), 1e-4);
    assertThat(rough.phase()).isCloseTo(-72, within(1e-3));
    assertThat(rough.magnitude())
        .isCloseTo(1e7 / Math.pow(2 * Math.PI * 1e-4, 0.8), withinPercentage(1e-3));
  }

  @Test
  void theSmallRealPartKeepsItsDigits() {
    assertThat(at(CHIP, 1e-6).real()).isCloseTo(at(CHIP, 1).real(), withinPercentage(1e-4));
  }

  @Test
  void quicklyTheStackAndTheLeadsRemain() {
    Case wired =
        ON_GLASS
            .with("conductivity", "1e-5 S/m")
            .with("stray-capacitance", "10 pF")
            .with("ends", "comb");
    double farads = 85 * VACUUM * 0.1 * (99.5 / 100 + 20e-6 / 2e-3) + 10e-12;
    assertThat(at(wired, 1e7).parallelCapacitance()).isCloseTo(farads, withinPercentage(0.2));
    double omega = 2 * Math.PI * 1e7;
    assertThat(
            at(wired.with("lead-inductance", "1 uH"), 1e7).imaginary() - at(wired, 1e7).imaginary())
        .isCloseTo(omega * 1e-6, withinPercentage(0.01));
  }

  @Test
  void atZeroFrequencyItIsTheSlopeOfTheSteadyWave() {
    Case uneven =
        REDOX.with("width-a", "4 um").with("height", "8 um").with("mode", "two-electrode");
    Prediction solved = IDAE.predict(uneven);
    double volts = 1e-6;
    double amperes = solved.voltammogram().at(solved.backend().of(volts)).currentA().toDouble();
    assertThat(at(uneven, 1e-5).real())
        .isCloseTo(volts / amperes + of(uneven).cellConstant(), withinPercentage(0.01));
  }

  @Test
  void aThinDiffusionLayerGivesWarburgsLine() {
    Case wide =
        REDOX
            .with("width", "1 mm")
            .with("gap", "1 mm")
            .with("double-layer", 0)
            .with("conductivity", "1e6 S/m");
    double omega = 2 * Math.PI * 1000;
    double area = 1e-4;
    double each =
        RT_OVER_F2
            / (area * Math.sqrt(2 * omega))
            * (1 / Math.sqrt(8e-10) + 1 / (2 * Math.sqrt(6e-10)));
    assertThat(at(wide, 1000).real()).isCloseTo(2 * each, withinPercentage(0.2));
    assertThat(at(wide, 1000).imaginary()).isCloseTo(-2 * each, withinPercentage(0.2));
  }

  @Test
  void platesAreRandlesCircuit() {
    Case plates =
        IDAE.newCase("parallel-plates")
            .with("width", "1 mm")
            .with("length", "1 mm")
            .with("gap", "1 mm")
            .with("conductivity", "1 S/m")
            .with("double-layer", "0.2 F/m2")
            .with("conc-ox", "1 mM")
            .with("conc-red", "1 mM")
            .with("diffusion", "1e-9 m2/s");
    double omega = 2 * Math.PI * 300;
    double warburg = 2 * RT_OVER_F2 / (1e-6 * Math.sqrt(2 * omega * 1e-9));
    Phasor face =
        new Phasor(warburg, -warburg).inverse().plus(new Phasor(0, omega * 2e-7)).inverse();
    assertThat(at(plates, 300).real()).isCloseTo(1000 + 2 * face.re(), withinPercentage(0.01));
    assertThat(at(plates, 300).imaginary()).isCloseTo(2 * face.im(), withinPercentage(0.01));
  }

  @Test
  void aFilmAsThickAsTheSeaHidesTheSolution() {
    Impedance.Point point =
        at(ON_GLASS.with("film-thickness", "1 m").with("film-permittivity", 3), 1000);
    assertThat(point.parallelCapacitance()).isCloseTo(8 * VACUUM * 0.1, withinPercentage(1e-4));
    assertThat(point.phase()).isCloseTo(-90, within(1e-6));
  }

  @Test
  void aFilmOfNoThicknessIsNone() {
    assertThat(at(ON_GLASS.with("film-thickness", 0).with("film-permittivity", 3), 1e4))
        .isEqualTo(at(ON_GLASS, 1e4));
  }

  @Test
  void aThinFilmIsADoubleLayerOfItsCapacitance() {
    Case coated = ON_GLASS.with("film-thickness", "10 nm").with("film-permittivity", 8);
    Case bare = ON_GLASS.with("double-layer", 8 * VACUUM / 10e-9);
    for (double hertz : new double[] {1, 3e4, 1e7}) {
      assertThat(ohms(at(bare, hertz)).relativeDistance(ohms(at(coated, hertz)))).isLessThan(0.01);
    }
    assertThat(of(coated).warnings(of(coated).spectrum(1)))
        .singleElement()
        .asString()
        .contains("double layer on top");
  }

  @Test
  void underADropTheBulkFloats() {
    Case drop =
        IDAE.newCase("open-drop")
            .with("width", "10 um")
            .with("gap", "10 um")
            .with("length", "2 mm")
            .with("pairs", 50)
            .with("conductivity", "0.01 S/m")
            .with("double-layer", "0.2 F/m2");
    assertThat(at(drop, 1e-3).parallelCapacitance()).isCloseTo(1e-7, withinPercentage(1e-4));
    assertThat(at(drop, 1e8).real())
        .isCloseTo(100 * of(drop).cellConstant(), withinPercentage(0.2));
    assertThat(of(drop).cellConstant()).isCloseTo(10, withinPercentage(2));
    refused(drop.with("substrate-permittivity", 5), "takes no substrate");
  }

  @Test
  void theRealPartIsNeverNegative() {
    Random random = new Random(15);
    DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.nextDouble());
    for (int trial = 0; trial < 24; trial++) {
      double height = between.applyAsDouble(1e-6, 1e-3);
      Case input =
          ON_GLASS
              .with("roof-permittivity", 3)
              .with("height", height)
              .with("width-a", between.applyAsDouble(2e-6, 3e-5))
              .with("gap", between.applyAsDouble(2e-6, 3e-5))
              .with("conductivity", between.applyAsDouble(1e-6, 100))
              .with("double-layer", between.applyAsDouble(1e-3, 10))
              .with("cpe-exponent", random.nextBoolean() ? 1 : between.applyAsDouble(0.5, 1));
      if (trial % 3 == 1) {
        input =
            input
                .with("conc-ox", between.applyAsDouble(1e-6, 100))
                .with("conc-red", between.applyAsDouble(1e-6, 100))
                .with("diffusion-ox", between.applyAsDouble(1e-11, 1e-8))
                .with("diffusion-red", between.applyAsDouble(1e-11, 1e-8));
      } else if (trial % 3 == 2) {
        input =
            input
                .with("film-thickness", height * between.applyAsDouble(0.1, 0.9))
                .with("film-permittivity", 4);
      }
      double[] hertz =
          IntStream.rangeClosed(-6, 9)
              .mapToDouble(power -> Double.parseDouble("1e" + power))
              .toArray();
      assertThat(of(input).spectrum(hertz))
          .as(input.toString())
          .allMatch(point -> point.real() >= 0 && point.imaginary() < 0);
    }
  }

  @Test
  void whatIsLeftOutIsAWarningOnceItWouldMatter() {
    assertThat(warnings(CHIP, 1e3)).isEmpty();
    assertThat(warnings(CHIP, 1e6))
        .singleElement()
        .asString()
        .contains("`permittivity` is not given");
    assertThat(warnings(CHIP.with("permittivity", 80), 1e7))
        .singleElement()
        .asString()
        .contains("substrate-permittivity");
    assertThat(warnings(ON_GLASS, 1e7)).isEmpty();
    assertThat(warnings(CHIP.with("conc-red", "1 mM"), 1))
        .singleElement()
        .asString()
        .contains("Only one species");
    assertThat(warnings(REDOX.with("conductivity", "0.01 S/m"), 1))
        .singleElement()
        .asString()
        .contains("migration");
    assertThat(warnings(ON_GLASS.with("conductivity", "1e-7 S/m"), 1))
        .singleElement()
        .asString()
        .contains("not thin");
  }

  @Test
  void aScanSaysThatItTakesAPlainCapacitor() {
    Case rough = REDOX.with("diffusion", "1e-9 m2/s").with("cpe-exponent", 0.9);
    assertThat(Dynamics.of(IDAE.predict(rough)).scan(-0.1, 0.1, 1, 1, 0).warnings())
        .anyMatch(line -> line.contains("plain capacitor"));
  }

  @Test
  void whatIsMissingOrBeyondTheModelIsNamed() {
    Case dry =
        IDAE.newCase("numeric")
            .with("width", "5 um")
            .with("gap", "5 um")
            .with("height", "5 um")
            .with("length", "1 mm")
            .with("pairs", 2);
    refused(dry, "conductivity: is missing");
    refused(dry.with("conductivity", 1), "double-layer: is missing");
    refused(dry.with("lead", "1 mm"), "leave out `lead`");
    refused(CHIP.with("double-layer", 0), "no current could enter");
    refused(CHIP.with("conc-ox", 1).with("conc-red", 1), "diffusion: is missing");
    refused(CHIP.with("film-thickness", "1 um"), "permittivity: is missing");
    assertThatThrownBy(() -> at(CHIP, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("frequency");
    assertThatThrownBy(() -> at(CHIP, Double.NaN)).isInstanceOf(InputException.class);
  }

  private static void refused(Case input, String words) {
    assertThatThrownBy(() -> of(input))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  private static List<String> warnings(Case input, double hertz) {
    return of(input).warnings(of(input).spectrum(hertz));
  }

  private static Phasor ohms(Impedance.Point point) {
    return new Phasor(point.real(), point.imaginary());
  }

  private static Impedance.Point at(Case input, double hertz) {
    return of(input).spectrum(hertz).get(0);
  }

  private static Impedance of(Case input) {
    return Impedance.of(IDAE.predict(input));
  }
}
