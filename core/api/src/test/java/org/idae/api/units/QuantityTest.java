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
