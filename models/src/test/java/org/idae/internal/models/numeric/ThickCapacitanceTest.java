package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ThickCapacitanceTest {
  private static final Idae IDAE = Idae.load();
  private static final double UM = 1e-6;
  private static final double ENDLESS = Double.POSITIVE_INFINITY;
  private static final Layer AIR = new Layer(ENDLESS, 1, 0);

  /** Between walls that take no field, a dielectric is the diffusing cell. */
  @ParameterizedTest
  @CsvFileSource(resources = "thick_bands.csv", numLinesToSkip = 1)
  void aStrongDielectricBetweenWallsHasTheTabledShapeFactor(
      double a, double b, double gap, double height, double thickness, double g) {
    StackField field =
        bands(a, b, gap, thickness)
            .solve(List.of(new Layer(height * UM, 1e9, 0), AIR), List.of(AIR));
    double rounding = 0.5e-4 * Math.pow(10, Math.floor(Math.log10(g)));
    assertThat(field.errorEstimate()).isLessThan(1e-4);
    assertThat(field.capacitance() / 1e9)
        .isCloseTo(g, within(field.errorEstimate() * g + rounding));
  }

  @Test
  void bandsOfNoThicknessAgreeWithTheFlatOnesInALossyStack() {
    List<Layer> above = List.of(new Layer(0.3 * UM, 3, 0), new Layer(4 * UM, 78, 200), AIR);
    List<Layer> below = List.of(new Layer(UM, 3.9, 0), new Layer(ENDLESS, 11.7, 0));
    StackField flat = bands(3, 8, 2, 0).solve(above, below);
    StackField thin = bands(3, 8, 2, 1e-6).solve(above, below);
    assertThat(thin.capacitance()).isCloseTo(flat.capacitance(), withinPercentage(1e-3));
    assertThat(thin.loss()).isCloseTo(flat.loss(), withinPercentage(1e-2));
    double[] x = {0, 2 * UM, 6 * UM};
    for (double z : new double[] {-2 * UM, 0.2 * UM, UM}) {
      double[] level = {z};
      assertThat(thin.potential(x, level)[0])
          .containsExactly(flat.potential(x, level)[0], within(1e-4));
    }
  }

  @Test
  void aFilmDeepBetweenTallBandsAddsAPlateCapacitorOnEachSide() {
    Electrostatics tall = bands(2, 2, 1, 20);
    double lower = tall.solve(List.of(new Layer(8 * UM, 5, 0), AIR), List.of(AIR)).capacitance();
    StackField higher = tall.solve(List.of(new Layer(11 * UM, 5, 0), AIR), List.of(AIR));
    assertThat(higher.capacitance() - lower).isCloseTo(2 * 3 * (5 - 1), within(1e-6));
    assertThat(higher.potential(new double[] {1.25 * UM}, new double[] {9 * UM})[0][0])
        .isCloseTo(0.25, within(1e-6));
  }

  @Test
  void theFieldIsContinuousThroughTheFloorAndThePlaneOfTheTops() {
    StackField field =
        bands(2, 4, 3, 1)
            .solve(List.of(new Layer(0.4 * UM, 20, 0), AIR), List.of(new Layer(ENDLESS, 4, 0)));
    double[][] rows =
        field.potential(
            new double[] {1.5 * UM}, new double[] {-1e-12, 1e-12, UM - 1e-12, UM + 1e-12});
    assertThat(rows[0][0]).isCloseTo(rows[1][0], within(1e-5));
    assertThat(rows[2][0]).isCloseTo(rows[3][0], within(1e-5));
  }

  @Test
  void aFiniteArrayIsRefusedWithTheMend() {
    Case finite = cell(5, 5, 5, 0).with("height", "10 um").with("lead", "50 um").with("pairs", 3);
    assertThatThrownBy(() -> IDAE.predict(finite).capacitance())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("leave out `lead`");
  }

  private static Electrostatics bands(double a, double b, double gap, double thickness) {
    return IDAE.predict(cell(a, b, gap, thickness)).cell().electrostatics().orElseThrow();
  }

  private static Case cell(double a, double b, double gap, double thickness) {
    return IDAE.newCase("numeric")
        .with("width-a", a * UM)
        .with("width-b", b * UM)
        .with("gap", gap * UM)
        .with("height", "open")
        .with("thickness", thickness * UM);
  }
}
