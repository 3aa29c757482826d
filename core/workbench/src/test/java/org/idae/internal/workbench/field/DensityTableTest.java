package org.idae.internal.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DensityTableTest {
  private static final Idae IDAE = Idae.load();
  private static final Precision DOUBLE = Precision.choose(IDAE, null, null);
  private static final Case CHIP =
      IDAE.newCase("interdigitated")
          .with("width-a", "3um")
          .with("width-b", "7um")
          .with("gap", "4.1um")
          .with("height", "10um")
          .with("length", "1m")
          .with("pairs", 1)
          .with("conc-ox", "1mM")
          .with("diffusion", "1e-9m2/s");

  private static Printed at(DensityTable table, String... points) {
    return Printed.of(
        table.at(
            Stream.of(points).map(x -> Quantity.parse(x, Dimension.LENGTH)).toList(), done -> {}));
  }

  @Test
  void manyDigitsMatchMpmath() {
    Case cell =
        CHIP.with("width-a", "49.3um")
            .with("width-b", "59.5um")
            .with("gap", "38.1um")
            .with("height", "1.26um");
    assertThat(
            at(
                    new DensityTable(cell, Precision.choose(IDAE, null, 20), Optional.empty()),
                    "12.325um")
                .texts("w_dxi_dz"))
        .containsExactly("5.0087713696872399386E-7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "3um", "10nm", "0.01nm"})
  void theSamplesResolveTheEdgeWellEnoughToGiveTheCurrent(String height) {
    Case cell = CHIP.with("height", height);
    Printed rows =
        Printed.of(new DensityTable(cell, DOUBLE, Optional.empty()).sampled(2000, done -> {}));
    double[] x = rows.numbers("x_m");
    double[] density = rows.numbers("current_density_A_per_m2");
    assertThat(x).hasSize(2000).isSorted().doesNotHaveDuplicates().startsWith(0).endsWith(9.1e-6);
    double halfBand =
        IntStream.range(1, x.length)
            .filter(i -> x[i] < 1.5e-6)
            .mapToDouble(i -> (density[i] + density[i - 1]) / 2 * (x[i] - x[i - 1]))
            .sum();
    assertThat(2 * halfBand)
        .isNegative()
        .isCloseTo(IDAE.predict(cell).limitingCurrent().toDouble(), withinPercentage(1));
  }

  @Test
  void itIsUnboundedOnBothEdgesAndZeroBetween() {
    for (Precision precision : List.of(DOUBLE, Precision.choose(IDAE, null, 30))) {
      Printed rows =
          at(new DensityTable(CHIP, precision, Optional.empty()), "1.5um", "5.6um", "3um");
      assertThat(rows.texts("unbounded")).containsExactly("true", "true", "false");
      assertThat(rows.texts("current_density_A_per_m2")).startsWith("-inf", "inf");
      assertThat(new BigDecimal(rows.texts("w_dxi_dz").get(2))).isZero();
    }
  }

  @Test
  void withNoCurrentAnEdgeCarriesNone() {
    Printed rows =
        at(new DensityTable(CHIP.with("mode", "two-electrode"), DOUBLE, Optional.empty()), "1.5um");
    assertThat(rows.numbers("current_density_A_per_m2")).containsExactly(0);
  }

  @Test
  void aModelWithNoDensityIsNamed() {
    Case approximate =
        IDAE.newCase("interdigitated-approx")
            .with("width", "5um")
            .with("gap", "5um")
            .with("height", "open");
    assertThatThrownBy(() -> new DensityTable(approximate, DOUBLE, Optional.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("`interdigitated-approx` gives no current density");
  }
}
