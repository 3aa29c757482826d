package org.idae.internal.models.interdigitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.interdigitated.ExactCases.DOUBLE;
import static org.idae.internal.models.interdigitated.ExactCases.mpfr;
import static org.idae.internal.models.interdigitated.ExactCases.relativeError;
import static org.idae.internal.models.interdigitated.ExactCases.values;

import java.math.BigDecimal;
import java.util.List;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApproximateModelTest {
  private static final CellModel MODEL = new ApproximateModel();

  /** The errors that the paper's supplement lists, with W = 1. */
  @ParameterizedTest
  @CsvSource({
    "tall-large, 0.46, 2, 4.57882292e-2",
    "tall-large, 0.46, 1.02, 4.89246306e-2",
    "tall-large, 0.98, 2, 1.98491161e-5",
    "tall-small, 0.56, 2, -4.87318322e-2",
    "tall-small, 0.02, 1.02, 1.34379841e-3",
    "shallow-large, 0.28, 1, 0.04266411",
    "shallow-large, 0.48, 1, -0.04662042",
    "shallow-large, 0.98, 1, -0.0380939",
    "shallow-small, 0.98, 0.02, -3.71923792e-3",
    "shallow-small, 0.94, 0.02, -3.30817977e-6",
    "shallow-small, 0.02, 1, -1.71721015e-2",
    "shallow-small, 0.36, 1, -4.94618008e-2"
  })
  void reproducesThePapersErrors(String form, double width, double height, double listed) {
    SolvedCell cell = cell(form, width, height, DOUBLE);
    assertThat(error(cell).toDouble()).isCloseTo(listed, withinPercentage(2e-5));
    Real exact = cell.readings().get(0).value();
    assertThat(cell.shapeFactor().over(exact).toDouble()).isCloseTo(1 + listed, within(1e-8));
    assertThat(cell.warnings()).isEmpty();
    assertThat(cell.assumptions(Mode.BIPOTENTIOSTAT).get(0)).contains(form);
  }

  /** The paper lists 8.6e-4 for the first, which was its rounding. These are from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "0.04, 0.02, -1.246222033608748978136073e-68",
    "0.3, 0.004, -1.551441750813442610358369e-242"
  })
  void anExponentiallySmallErrorKeepsItsDigits(double width, double height, String expected) {
    assertThat(relativeError(error(cell("auto", width, height, mpfr(20))), expected))
        .isLessThan(1e-20);
    assertThat(relativeError(error(cell("auto", width, height, DOUBLE)), expected))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 2, tall-small",
    "0.47, 2, tall-small",
    "0.55, 2, tall-large",
    "0.9, Infinity, tall-large",
    "0.2, 1, shallow-small",
    "0.34, 1, shallow-large",
    "0.93, 0.1, shallow-small",
    "0.99, 0.1, shallow-large",
    "0.5, 1e-12, shallow-small"
  })
  void autoPicksByRegionThenByError(double width, double height, String form) {
    SolvedCell cell = cell("auto", width, height, DOUBLE);
    assertThat(cell.assumptions(Mode.BIPOTENTIOSTAT).get(0)).contains(form);
    assertThat(error(cell).toDouble()).isBetween(-0.05, 0.05);
  }

  @Test
  void warnsAboveFivePerCentAndOutsideTheRegion() {
    assertThat(cell("auto", 0.7, 1, DOUBLE).warnings())
        .singleElement()
        .asString()
        .contains("shallow-large is 7.0 % too low", "though it lies in");
    assertThat(cell("tall-small", 0.1, 0.9, DOUBLE).warnings())
        .singleElement()
        .asString()
        .contains("outside");
  }

  @Test
  void unequalWidthsGetASmallBandForm() {
    Values unequal = values(MODEL, 1.2, 0.6, 0.1, 2);
    assertThat(MODEL.solve(unequal, DOUBLE).warnings())
        .singleElement()
        .asString()
        .contains("tall-small", "outside");
    assertThatThrownBy(() -> MODEL.solve(unequal.with("approximation", "tall-large"), DOUBLE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs equal widths");
  }

  @ParameterizedTest
  @CsvSource({
    "shallow-large, 2.2",
    "shallow-large, 3",
    "shallow-large, Infinity",
    "shallow-small, Infinity"
  })
  void refusesAFormWithNoPositiveValue(String form, double height) {
    for (EllipticBackend backend : List.of(DOUBLE, mpfr(20))) {
      assertThatThrownBy(() -> cell(form, 0.5, height, backend))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("no positive current");
    }
  }

  private static SolvedCell cell(
      String form, double width, double height, EllipticBackend backend) {
    double gap = BigDecimal.ONE.subtract(BigDecimal.valueOf(width)).doubleValue();
    return MODEL.solve(
        values(MODEL, width, width, gap, height).with("approximation", form), backend);
  }

  private static Real error(SolvedCell cell) {
    return cell.readings().get(1).value();
  }
}
