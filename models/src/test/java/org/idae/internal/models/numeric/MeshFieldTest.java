package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.idae.internal.models.numeric.NumericCases.UM;
import static org.idae.internal.models.numeric.NumericCases.bulkWeight;
import static org.idae.internal.models.numeric.NumericCases.exact;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.real;
import static org.idae.internal.models.numeric.NumericCases.slow;
import static org.idae.internal.models.numeric.NumericCases.solve;
import static org.idae.internal.models.numeric.NumericCases.xi;

import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFieldTest {
  private static double[] spaced(double end, int intervals) {
    return IntStream.rangeClosed(0, intervals).mapToDouble(i -> end * i / intervals * UM).toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.5, 5, 1e4, Double.POSITIVE_INFINITY})
  void agreesWithTheExactField(double height) {
    double[] x = spaced(6, 97);
    double[] z = spaced(Math.min(height, 60), 83);
    double[][] values = solve(numeric(4, 2, 3, height)).field().orElseThrow().grid(x, z);
    double[][] expected = exact(4, 2, 3, height).field().orElseThrow().grid(x, z);
    for (int j = 0; j < z.length; j++) {
      assertThat(values[j]).containsExactly(expected[j], within(1e-4));
    }
  }

  @Test
  void theMiddleOfALongArrayIsTheUnitCell() {
    SolvedCell array = solve(finite(numeric(4, 2, 3, 5), 501, 30));
    SolvedCell exact = exact(4, 2, 3, 5);
    double middleOfA = 30 + 2 + 300 * 12;
    for (double x : new double[] {0, 1, 2.5, 4, 5.9}) {
      for (double z : new double[] {0, 0.01, 0.7, 5}) {
        assertThat(xi(array, middleOfA + x, z)).isCloseTo(xi(exact, x, z), within(1e-4));
        assertThat(xi(array, middleOfA - x, z)).isCloseTo(xi(exact, x, z), within(1e-4));
        assertThat(bulkWeight(array, middleOfA + x, z)).isCloseTo(0, within(1e-12));
      }
    }
  }

  @Test
  void aFiniteArrayRunsFromBulkToBulk() {
    SolvedCell cell = solve(finite(numeric(4, 2, 3, 5), 2, 30).with("thickness", UM));
    Section section = cell.field().orElseThrow().section();
    assertThat(section.width().toDouble() / UM).isCloseTo(81, within(1e-12));
    assertThat(section.bands())
        .extracting(Section.Band::isA)
        .containsExactly(true, false, true, false);
    assertThat(section.bands().stream().mapToDouble(band -> band.left() / UM).toArray())
        .containsExactly(new double[] {30, 37, 42, 49}, within(1e-12));
    for (Section.Band band : section.bands()) {
      assertThat(band.top()).isEqualTo(UM);
      for (double x : new double[] {band.left(), (band.left() + band.right()) / 2, band.right()}) {
        for (double z : new double[] {0, 0.5, 1}) {
          assertThat(xi(cell, x / UM, z)).isCloseTo(band.isA() ? 0 : 1, within(1e-6));
        }
      }
    }
    assertThat(bulkWeight(cell, 0, 3)).isCloseTo(1, within(1e-12));
    assertThat(bulkWeight(cell, 81, 0)).isCloseTo(1, within(1e-12));
  }

  @Test
  void aMirrorSwapsTheCombsOfAnEvenArray() {
    SolvedCell cell = slow(finite(numeric(3, 3, 2, 6), 3, 10), 0.7, 0.7);
    for (double x = 0.5; x < 48; x += 1.9) {
      double ofA = 1 - xi(cell, x, 1) - bulkWeight(cell, x, 1);
      assertThat(xi(cell, 48 - x, 1)).isCloseTo(ofA, within(1e-10));
    }
  }

  @Test
  void aSlowSurfaceIsNotAtItsEquilibriumValue() {
    SolvedCell cell = slow(numeric(4, 2, 3, 5).with("thickness", 5 * UM), 0.5, 2);
    assertThat(xi(cell, 2, 1)).isCloseTo(2 / 5.5, within(1e-9));
    assertThat(xi(cell, 5, 5)).isCloseTo(5 / 5.5, within(1e-9));
    assertThat(xi(cell, 1.9, 5)).isZero();
    assertThat(xi(cell, 5.1, 0)).isOne();
  }

  @Test
  void aGridHoldsThePointsValuesAndRefusesTheOutside() {
    ConcentrationField field = solve(finite(numeric(4, 2, 3, 5), 3, 10)).field().orElseThrow();
    double[] x = spaced(53, 40);
    double[] z = spaced(5, 4);
    double[][] rows = field.grid(x, z);
    for (int j = 0; j < z.length; j++) {
      for (int i = 0; i < x.length; i++) {
        assertThat(rows[j][i]).isEqualTo(field.xi(real(x[i]), real(z[j])).toDouble());
      }
    }
    assertThatThrownBy(() -> field.grid(spaced(54, 1), z)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> field.grid(x, spaced(6, 1))).isInstanceOf(InputException.class);
  }
}
