package org.idae.internal.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Point;
import java.awt.Rectangle;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Figure;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTableTest {
  private static final Idae IDAE = Idae.load();
  private static final Precision DOUBLE = Precision.choose(IDAE, null, null);
  private static final Case CHIP =
      IDAE.newCase("interdigitated").with("width", "5um").with("gap", "5um").with("height", "10um");

  private static Printed grid(Case input, Precision precision, String size) {
    return Printed.of(
        new FieldTable(input, precision, Optional.empty())
            .grid(GridSize.parse(size), Optional.empty(), done -> {}));
  }

  private static Printed at(FieldTable table, String... points) {
    return Printed.of(table.at(Stream.of(points).map(Location::parse).toList(), done -> {}));
  }

  @Test
  void manyDigitsMatchMpmath() {
    Case cell =
        CHIP.with("width-a", "2.36um")
            .with("width-b", "5.14um")
            .with("gap", "6.78um")
            .with("height", "1.21um");
    FieldTable table = new FieldTable(cell, Precision.choose(IDAE, null, 20), Optional.empty());
    assertThat(at(table, "7.90405923um,1.21um").texts("xi"))
        .containsExactly("0.90862862693871380097");
  }

  @Test
  void theCoordinatesOfAGridHaveEveryDigit() {
    Printed rows = grid(CHIP, Precision.choose(IDAE, null, 30), "4x2");
    assertThat(new BigDecimal(rows.texts("x_m").get(1)))
        .isEqualByComparingTo("3." + "3".repeat(29) + "e-6");
    BigDecimal mirrored =
        new BigDecimal(rows.texts("xi").get(5)).add(new BigDecimal(rows.texts("xi").get(6)));
    assertThat(mirrored).isCloseTo(BigDecimal.ONE, within(new BigDecimal("2e-30")));
  }

  @Test
  void aGridInDoubleAgreesWithOneOfManyDigits() {
    Case wet =
        CHIP.with("conc-red", "1mM")
            .with("diffusion-red", "6e-6cm2/s")
            .with("diffusion-ox", "8e-6cm2/s");
    Printed fast = grid(wet, DOUBLE, "5x3");
    Printed exact = grid(wet, Precision.choose(IDAE, null, 17), "5x3");
    assertThat(fast.header())
        .containsExactly("x_m", "z_m", "xi", "conc_ox_mol_per_m3", "conc_red_mol_per_m3");
    for (String key : fast.header()) {
      assertThat(fast.numbers(key))
          .containsExactly(exact.numbers(key), within(key.endsWith("_m") ? 1e-20 : 1e-13));
    }
    assertThat(fast.numbers("conc_ox_mol_per_m3")[0]).isCloseTo(0.75, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"60001,2", "3,40001"})
  void tilesComeInOrder(int columns, int rows) {
    Printed grid = grid(CHIP, DOUBLE, columns + "x" + rows);
    double[] x = grid.numbers("x_m");
    double[] z = grid.numbers("z_m");
    assertThat(x).hasSize(columns * rows);
    assertThat(
            IntStream.range(0, x.length)
                .mapToDouble(
                    i ->
                        Math.hypot(
                            x[i] - 1e-5 * (i % columns) / (columns - 1),
                            z[i] - 1e-5 * Math.floorDiv(i, columns) / (rows - 1)))
                .max()
                .orElseThrow())
        .isLessThan(1e-19);
  }

  @Test
  void theGridOfAnOpenCellEndsAtOnePitch() {
    assertThat(grid(CHIP.with("height", "open"), DOUBLE, "2x2").numbers("z_m"))
        .containsExactly(0, 0, 1e-5, 1e-5);
  }

  @Test
  void atTheFormalPotentialHalfOfTheSpeciesIsConvertedOnA() {
    Case wet = CHIP.with("conc-red", "2mM").with("diffusion", "1e-9m2/s");
    FieldTable table =
        new FieldTable(wet, DOUBLE, Optional.of(Quantity.parse("0V", Dimension.POTENTIAL)));
    assertThat(at(table, "0,0", "5um,3um", "10um,0").numbers("conc_red_mol_per_m3"))
        .containsExactly(new double[] {1, 1.5, 2}, within(1e-13));
  }

  @Test
  void inAFiniteArrayXiIsTheNormalisedConcentration() {
    Case array =
        IDAE.newCase("numeric")
            .with("width", "5um")
            .with("gap", "5um")
            .with("height", "5um")
            .with("pairs", 2)
            .with("lead", "15um")
            .with("tolerance", 0.01);
    assertThat(at(new FieldTable(array, DOUBLE, Optional.empty()), "0,0").numbers("xi"))
        .containsExactly(1);
    // Of 1.2 mM in all, A holds none of R, B holds half and the bulk holds 1 mM.
    Case wet =
        array
            .with("conc-red", "1mM")
            .with("conc-ox", "0.2mM")
            .with("diffusion", "1e-9m2/s")
            .with("collector-potential", "0V");
    for (Printed rows :
        List.of(
            grid(wet, DOUBLE, "9x2"),
            at(new FieldTable(wet, DOUBLE, Optional.empty()), "0,0", "9um,1um"))) {
      assertThat(rows.numbers("xi")[0]).isCloseTo(1 / 0.6, within(1e-12));
      assertThat(rows.numbers("xi"))
          .containsExactly(
              Arrays.stream(rows.numbers("conc_red_mol_per_m3")).map(c -> c / 0.6).toArray(),
              within(1e-12));
    }
  }

  @Test
  void slowKineticsLeaveReactantOnAUntilItIsDrivenHard() {
    Case slow =
        IDAE.newCase("numeric")
            .with("width", "5um")
            .with("gap", "5um")
            .with("height", "5um")
            .with("tolerance", 0.01)
            .with("rate-constant", "1e-9m/s")
            .with("conc-red", "1mM")
            .with("diffusion", "1e-9m2/s");
    Prediction prediction = IDAE.predict(slow);
    Optional<Quantity> gentle = Optional.of(Quantity.parse("0.1V", Dimension.POTENTIAL));
    assertThat(Concentrations.of(prediction, gentle).at(0, 0).get(2).value().toDouble())
        .isBetween(0.999, 1.0);
    assertThat(Concentrations.of(prediction, Optional.empty()).at(0, 0).get(2).value().toDouble())
        .isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"open,1,1e-5", "5um,1,5e-6", "0.1um,2,1e-7", "0.01nm,2,1e-11"})
  void theLastPanelOfAFigureHasTrueProportions(String height, int panels, double top) {
    Figure figure =
        Concentrations.of(IDAE.predict(CHIP.with("height", height)), Optional.empty()).figure();
    Rectangle bounds = new Rectangle(600, 500);
    List<Figure.Position> column =
        IntStream.range(0, 500)
            .mapToObj(y -> figure.locate(bounds, new Point(300, y)))
            .flatMap(Optional::stream)
            .filter(at -> at.panel() == panels - 1)
            .toList();
    double perPixel = column.get(0).y() - column.get(1).y();
    double nextX = figure.locate(bounds, new Point(301, panels == 1 ? 250 : 380)).orElseThrow().x();
    assertThat(column.get(0).y()).isCloseTo(top, withinPercentage(1));
    assertThat(nextX - column.get(0).x()).isCloseTo(perPixel, withinPercentage(1));
  }

  @Test
  void aPointOutsideIsRefusedBeforeAnyRow() {
    FieldTable table = new FieldTable(CHIP, DOUBLE, Optional.empty());
    assertThatThrownBy(
            () -> table.at(List.of(Location.parse("0,0"), Location.parse("11um,0")), done -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at: x = 11 µm is outside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.5um,1um|2.5e-6|1e-6",
        "2,5um,1,5um|2.5e-6|1.5e-6",
        "2,5 um; 0|2.5e-6|0",
        "0,5um|0|5e-6",
        "0,5um,0|5e-7|0"
      })
  void aPointMayHaveDecimalCommas(String text, double x, double z) {
    assertThat(List.of(Location.parse(text).x().value(), Location.parse(text).z().value()))
        .containsExactly(x, z);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,5um|ambiguous",
        "2,5um|needs a unit",
        "5um|not two lengths",
        "1um,2um,3um|not two lengths"
      })
  void aDoubtfulPointIsRefused(String text, String reason) {
    assertThatThrownBy(() -> Location.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "10001x10000,100 million",
    "99999999999999999999x2,100 million",
    "1x5,at least 2",
    "400,400x200"
  })
  void aBadGridIsRefused(String text, String reason) {
    assertThatThrownBy(() -> GridSize.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
