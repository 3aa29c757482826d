package org.idae.api.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.idae.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5um | LENGTH | 5e-6
      5 µm | LENGTH | 5e-6
      5 μm | LENGTH | 5e-6
      5\u00a0microns | LENGTH | 5e-6
      0,500 mm | LENGTH | 5e-4
      1.000 m | LENGTH | 1
      0,5 mM | CONCENTRATION | 0.5
      2 mmol/L | CONCENTRATION | 2
      1 nmol/µl | CONCENTRATION | 1
      0.1 mol dm-3 | CONCENTRATION | 100
      0 | CONCENTRATION | 0
      7.2e-6 cm2/s | DIFFUSIVITY | 7.2e-10
      7.2e-6cm²/s | DIFFUSIVITY | 7.2e-10
      7,2E-6 cm^2 s^-1 | DIFFUSIVITY | 7.2e-10
      7.2×10⁻⁶ cm² s⁻¹ | DIFFUSIVITY | 7.2e-10
      720 um2/s | DIFFUSIVITY | 7.2e-10
      -150mV | POTENTIAL | -0.15
      −0.15 V | POTENTIAL | -0.15
      25C | TEMPERATURE | 298.15
      25 ℃ | TEMPERATURE | 298.15
      298 K | TEMPERATURE | 298
      0.01cm/s | VELOCITY | 1e-4
      0.1 1/cm | INVERSE_LENGTH | 10
      10 ms | TIME | 0.01
      5 msec | TIME | 0.005
      1.5 min | TIME | 90
      2h | TIME | 7200
      1 mHz | FREQUENCY | 0.001
      100kHz | FREQUENCY | 1e5
      2 MHz | FREQUENCY | 2e6
      1 GHz | FREQUENCY | 1e9
      50mV/s | SCAN_RATE | 0.05
      6 mV min-1 | SCAN_RATE | 1e-4
      3 uL/min | FLOW_RATE | 5e-11
      1.8 ml/hr | FLOW_RATE | 5e-10
      6 mm/min | VELOCITY | 1e-4
      50 Ohm | RESISTANCE | 50
      2 mΩ | RESISTANCE | 0.002
      4.7 k\u2126 | RESISTANCE | 4700
      1 MΩ | RESISTANCE | 1e6
      1 M | CONCENTRATION | 1000
      2 mS | CONDUCTANCE | 0.002
      12.9 mS/cm | CONDUCTIVITY | 1.29
      0.055 µS cm⁻¹ | CONDUCTIVITY | 5.5e-6
      10pF | CAPACITANCE | 1e-11
      20 uF/cm2 | CAPACITANCE_DENSITY | 0.2
      100 nH | INDUCTANCE | 1e-7
      25 C | CHARGE | 25
      1 mA h | CHARGE | 3.6
      0.1% | NUMBER | 0.001
      0.1234567890123456789012345 m | LENGTH | 0.1234567890123456789012345
      """)
  void readsWhatPeopleTypeExactly(String text, Dimension dimension, BigDecimal si) {
    assertThat(Quantity.parse(text, dimension).exact()).isEqualByComparingTo(si);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5um+-0.3um | LENGTH | 5e-6 | 3e-7
      5 ± 0.3 µm | LENGTH | 5e-6 | 3e-7
      (5 ± 0.3) µm | LENGTH | 5e-6 | 3e-7
      5um +/- 300nm | LENGTH | 5e-6 | 3e-7
      5um+-5% | LENGTH | 5e-6 | 2.5e-7
      2 C ± 5% | CHARGE | 2 | 0.1
      2 min ± 3 s | TIME | 120 | 3
      3 uL/min ± 10% | FLOW_RATE | 5e-11 | 5e-12
      25 ± 2 C | TEMPERATURE | 298.15 | 2
      """)
  void readsTolerances(String text, Dimension dimension, double value, double tolerance) {
    Quantity quantity = Quantity.parse(text, dimension);
    assertThat(quantity.value()).isEqualTo(value);
    assertThat(quantity.tolerance()).isEqualTo(tolerance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5 | LENGTH | needs a unit
      25 | TEMPERATURE | needs a unit
      1,000 um | LENGTH | write 1000 or 1.000
      1.000,5 um | LENGTH | not one number
      1 000 um | LENGTH | not one number
      5 mM | LENGTH | is a concentration, not a length
      1 mm | CONCENTRATION | is a length, not a concentration
      7e-6 cm/s | DIFFUSIVITY | not a diffusion coefficient
      5 furlongs | LENGTH | unknown unit
      10³ um | LENGTH | unknown unit
      NaN | NUMBER | is not a pure number
      1e999999999 m | LENGTH | out of range
      1e-999 m | LENGTH | out of range
      5um+-5 +-1 | LENGTH | more than one tolerance
      5+-5% | LENGTH | needs a unit
      25C+-5% | TEMPERATURE | ambiguous
      5 mS | TIME | is a conductance, not a time
      5 m | TIME | is a length, not a time
      1 mhz | FREQUENCY | unknown unit
      5 MV | POTENTIAL | unknown unit
      1 Mm | LENGTH | unknown unit
      1 mh | TIME | unknown unit
      25 °C | CHARGE | unknown unit
      77 F | TEMPERATURE | is not a temperature
      '' | LENGTH | empty
      """)
  void refusesWhatItWouldHaveToGuess(String text, Dimension dimension, String cause) {
    assertThatThrownBy(() -> Quantity.parse(text, dimension))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void printsWithSensibleUnits() {
    assertThat(Dimension.CURRENT.format(8.1252294e-6, 6)).isEqualTo("8.12523 µA");
    assertThat(Dimension.LENGTH.format(9.9999999e-4, 3)).isEqualTo("1 mm");
    assertThat(Dimension.DIFFUSIVITY.format(6.5e-10, 3)).isEqualTo("6.5e-6 cm²/s");
    assertThat(Dimension.CONCENTRATION.format(0.2, 3)).isEqualTo("200 µM");
    assertThat(Dimension.NUMBER.format(BigDecimal.ONE, 4)).isEqualTo("1.000");
    assertThat(Dimension.FREQUENCY.format(2.5e6, 3)).isEqualTo("2.5 MHz");
    assertThat(Dimension.RESISTANCE.format(-4700, 3)).isEqualTo("-4.7 kΩ");
    assertThat(Dimension.TIME.format(3600, 3)).isEqualTo("3600 s");
    assertThat(Dimension.FLOW_RATE.format(1e-9 / 60, 6)).isEqualTo("1 µL/min");
    assertThat(Dimension.CONDUCTIVITY.format(1.29, 3)).isEqualTo("12.9 mS/cm");
    assertThat(Dimension.CAPACITANCE_DENSITY.format(0.2, 3)).isEqualTo("20 µF/cm²");
  }

  @Test
  void aRecurringDecimalIsRightToTheMostDigitsOfAResult() {
    Quantity speed = Quantity.parse("20 m/min", Dimension.VELOCITY);
    assertThat(speed.value()).isEqualTo(1.0 / 3);
    assertThat(speed.exact().toPlainString()).startsWith("0." + "3".repeat(10_000));
  }

  @Property(seed = "1", tries = 500)
  void parseReadsWhatToStringWrites(
      @ForAll @DoubleRange(min = -10, max = 10) @Scale(15) double mantissa,
      @ForAll @IntRange(min = -30, max = 30) int decade,
      @ForAll Dimension dimension) {
    Quantity quantity = Quantity.of(mantissa * Math.pow(10, decade), dimension);
    assertThat(Quantity.parse(quantity.toString(), dimension)).isEqualTo(quantity);
  }
}
