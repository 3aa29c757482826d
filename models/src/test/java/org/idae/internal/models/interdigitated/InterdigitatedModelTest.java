package org.idae.internal.models.interdigitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.idae.internal.models.interdigitated.ExactCases.DOUBLE;
import static org.idae.internal.models.interdigitated.ExactCases.EXACT;
import static org.idae.internal.models.interdigitated.ExactCases.OPEN;
import static org.idae.internal.models.interdigitated.ExactCases.mpfr;
import static org.idae.internal.models.interdigitated.ExactCases.real;
import static org.idae.internal.models.interdigitated.ExactCases.relativeError;
import static org.idae.internal.models.interdigitated.ExactCases.shapeFactor;
import static org.idae.internal.models.interdigitated.ExactCases.solve;
import static org.idae.internal.models.interdigitated.ExactCases.values;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterdigitatedModelTest {
  private static final Values CHANNEL =
      Values.of(EXACT.parameters())
          .with("width", "5 um")
          .with("gap", "5 um")
          .with("height", "10 um");

  @Test
  void theRoofLeavesAShareOfTheOpenCurrent() {
    Reading share = EXACT.solve(CHANNEL, DOUBLE).readings().get(0);
    assertThat(share.key()).isEqualTo("open_cell_share");
    assertThat(share.value().toDouble()).isCloseTo(0.996592529050724, within(1e-15));
    assertThat(solve(1, 2, 3, OPEN).readings().get(0).value().toDouble()).isEqualTo(1);
  }

  @Test
  void etchBiasMovesTheEdges() {
    assertThat(EXACT.solve(CHANNEL.with("etch-bias", "-1 um"), DOUBLE).shapeFactor().toDouble())
        .isCloseTo(shapeFactor(4, 4, 6, 10), within(1e-15));
    assertThatThrownBy(() -> EXACT.solve(CHANNEL.with("etch-bias", "5 um"), DOUBLE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("etch-bias", "closes the gap");
    assertThatThrownBy(() -> EXACT.solve(CHANNEL.with("etch-bias", "-5 um"), mpfr(20)))
        .hasMessageContaining("leaves nothing of a band");
  }

  @Test
  void onlyUnequalBandsLimitTheDigitsOfTheMean() {
    assertThat(EXACT.solve(CHANNEL, mpfr(101)).meanXi().orElseThrow().toDecimal(101))
        .isEqualByComparingTo("0.5");
    SolvedCell unequal = EXACT.solve(CHANNEL.with("width-b", "6 um"), mpfr(101));
    assertThatThrownBy(unequal::meanXi)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100 digits");
  }

  /** In an open cell the mean is ξ at infinity, which needs no quadrature. */
  @Test
  void theMeanReachesItsLimitOfDigits() {
    EllipticBackend backend = mpfr(100);
    SolvedCell cell = EXACT.solve(values(EXACT, 1, 70, 30, OPEN), backend);
    Real top = cell.field().orElseThrow().xi(backend.of(0), backend.of(1e9));
    assertThat(cell.meanXi().orElseThrow().minus(top).abs().toDouble()).isLessThan(1e-107);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.2, 0.7, 0.05, 0.75",
    "3.3, 7.1, 0.1, 1.65, 1.75",
    "0.7, 0.1, 0.1, 0.35, 0.45"
  })
  void typedEdgesAreEdges(String a, String b, String gap, String left, String right) {
    Values values =
        CHANNEL.with("width-a", a + "um").with("width-b", b + "um").with("gap", gap + "um");
    for (EllipticBackend backend : List.of(DOUBLE, mpfr(20))) {
      SolvedCell cell = EXACT.solve(values, backend);
      Real onA = real(backend, left + "e-6");
      Real onB = real(backend, right + "e-6");
      CurrentDensity density = cell.density().orElseThrow();
      assertThat(density.at(onA).toDouble()).isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(density.at(onB).toDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
      assertThat(density.at(onA.plus(onB).over(2)).signum()).isZero();
      ConcentrationField field = cell.field().orElseThrow();
      assertThat(field.xi(onA, backend.of(0)).signum()).isZero();
      assertThat(field.xi(onB, backend.of(0)).minus(1).signum()).isZero();
    }
  }

  /** The value is from mpmath at 900 digits, by the paper's formulas. */
  @Test
  void aTinyConcentrationKeepsItsDigits() {
    EllipticBackend backend = mpfr(25);
    SolvedCell cell = EXACT.solve(values(EXACT, 6, 2, 1, 0.01), backend);
    Real xi = cell.field().orElseThrow().xi(backend.of(1), real(backend, "0.005"));
    assertThat(relativeError(xi, "1.62897238613968940873674495923e-139")).isLessThan(1e-25);
  }

  @Test
  void pointsOutsideAreRefused() {
    ConcentrationField field = solve(2, 2, 1, 1).field().orElseThrow();
    assertThat(field.xi(DOUBLE.of(Math.nextUp(3.0)), DOUBLE.of(-1e-17)).toDouble()).isEqualTo(1);
    assertThatThrownBy(() -> field.grid(new double[] {1}, new double[] {1.001}))
        .isInstanceOf(InputException.class);
    Complex beyond = Complex.of(DOUBLE.of(1.001));
    assertThatThrownBy(() -> field.conformalMap().orElseThrow().fromPlates(beyond))
        .hasMessageContaining("outside the plates");
  }

  @Test
  void aGridValueDoesNotDependOnTheOtherPoints() {
    ConcentrationField field = solve(4, 10, 3, 2).field().orElseThrow();
    double[] x = new double[1200];
    Arrays.setAll(x, i -> i / 120.0);
    double[] row = field.grid(x, new double[] {0, 0.7, 2})[1];
    for (int i = 0; i < x.length; i += 37) {
      assertThat(field.grid(new double[] {x[i]}, new double[] {0.7})[0][0]).isEqualTo(row[i]);
    }
  }

  @Test
  void longWorkStopsWhenInterrupted() {
    SolvedCell cell = solve(4, 10, 3, 2);
    ConcentrationField field = cell.field().orElseThrow();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(cell::meanXi).isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> field.grid(new double[] {1}, new double[] {1}))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void notesFollowTheCase() {
    SolvedCell usual = EXACT.solve(CHANNEL.with("pairs", "65").with("length", "2 mm"), DOUBLE);
    assertThat(usual.warnings()).isEmpty();
    assertThat(usual.assumptions(Mode.BIPOTENTIOSTAT)).hasSize(1);
    SolvedCell open = EXACT.solve(CHANNEL.with("height", "open").with("pairs", "20"), DOUBLE);
    assertThat(open.assumptions(Mode.BIPOTENTIOSTAT))
        .anyMatch(note -> note.contains("below 100 %"));
    assertThat(open.assumptions(Mode.TWO_ELECTRODE))
        .noneMatch(note -> note.contains("below 100 %"))
        .anyMatch(note -> note.contains("few pairs"));
    SolvedCell small = EXACT.solve(CHANNEL.with("pairs", "3").with("length", "50 um"), DOUBLE);
    assertThat(small.warnings()).hasSize(2);
  }
}
