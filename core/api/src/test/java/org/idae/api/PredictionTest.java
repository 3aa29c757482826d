package org.idae.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.junit.jupiter.api.Test;

class PredictionTest {
  private static final EllipticBackend NUMBERS = new PlainDoubles();
  private static final Case CHIP = PlateArray.filled();

  /** The thin-layer cell's n F D c/gap, in A/m². */
  private static final double DENSITY = 96485.33212331 * 6.5e-10 / 2e-6;

  @Test
  void theReadingsAreThoseOfAThinLayerCell() {
    List<Reading> readings = predict(CHIP).readings();
    assertThat(readings)
        .extracting(Reading::key)
        .containsExactly(
            "shape_factor",
            "limiting_current_A",
            "limiting_current_per_band_A",
            "cell_constant_per_m");
    double area = 5e-6 * 2e-3;
    double[] expected = {2.5, 65 * area * DENSITY, area * DENSITY, 2e-6 / (65 * area)};
    for (int i = 0; i < expected.length; i++) {
      assertThat(readings.get(i).value().toDouble())
          .isCloseTo(expected[i], withinPercentage(1e-10));
    }
  }

  @Test
  void theCurrentDensityIsInAmperesPerSquareMetreAndFollowsTheWave() {
    OperatingPoint half = predict(CHIP).voltammogram().at(NUMBERS.of(0));
    assertThat(half.currentDensity(NUMBERS.of(1e-6)).toDouble())
        .isCloseTo(DENSITY / 2, withinPercentage(1e-10));
    OperatingPoint cathodic =
        predict(CHIP.with("conc-red", 0).with("conc-ox", 1).with("electrons", 2))
            .voltammogram()
            .mainLimit();
    assertThat(cathodic.currentDensity(NUMBERS.of(0)).toDouble())
        .isCloseTo(-2 * DENSITY, withinPercentage(1e-10));
    assertThatThrownBy(() -> half.currentDensity(NUMBERS.of(6e-6)))
        .hasMessageContaining("outside the cell");
  }

  @Test
  void aBareModelGetsTheAssumptionsOfTheElectrochemistryAndNothingThatItLacks() {
    Prediction bare = predict(Case.of(new Bare(2)).with("diffusion", 1e-9).with("conc-red", 1));
    assertThat(bare.assumptions())
        .anyMatch(note -> note.startsWith("Steady state with diffusion only"));
    assertThat(bare.readings())
        .extracting(Reading::name)
        .containsExactly("shape_factor", "limiting_current", "cell_constant");
    assertThatThrownBy(() -> bare.voltammogram().mainLimit().currentDensity(NUMBERS.of(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no current density");
  }

  @Test
  void aModelThatGivesNoConductanceIsNamed() {
    for (double wrong : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> predict(Case.of(new Bare(wrong))))
          .hasMessageContaining("model `bare`");
    }
  }

  @Test
  void whatTheSolutionLacksIsNamedAndItsCurrentsAreLeftOut() {
    Case dry = PlateArray.dry();
    assertThat(predict(dry).readings())
        .extracting(Reading::name)
        .containsExactly("shape_factor", "cell_constant");
    assertThat(Solution.missingInputs(dry.solution()))
        .containsExactly("diffusion", "conc-red or conc-ox");
    Case lopsided = dry.with("diffusion-red", 1e-9).with("conc-ox", 1);
    assertThat(Solution.missingInputs(lopsided.solution())).containsExactly("diffusion-ox");
    assertThatThrownBy(() -> predict(lopsided).limitingCurrent())
        .hasMessageContaining("diffusion-ox");
    assertThat(Solution.missingInputs(CHIP.solution())).isEmpty();
  }

  @Test
  void aBorrowedDiffusionCoefficientAndAnUnusedPotentialAreWarnedOf() {
    assertThat(predict(CHIP).warnings()).isEmpty();
    assertThat(predict(PlateArray.dry().with("diffusion-red", 1e-9).with("conc-red", 1)).warnings())
        .singleElement()
        .asString()
        .startsWith("diffusion-ox is not given");
    Case closed = CHIP.with("conc-ox", 3).with("mode", "two-electrode");
    assertThat(predict(closed.with("collector-potential", 0)).warnings())
        .singleElement()
        .asString()
        .startsWith("collector-potential is not used");
    assertThat(predict(closed).limitingSpecies()).hasValue("reduced");
  }

  @Test
  void anotherSolutionReusesTheCellAndAnotherGapDoesNot() {
    Prediction first = predict(CHIP);
    double current = first.limitingCurrent().toDouble();
    Prediction richer = first.with(CHIP.with("conc-red", 3));
    assertThat(richer.cell()).isSameAs(first.cell());
    assertThat(richer.limitingCurrent().toDouble()).isCloseTo(3 * current, withinPercentage(1e-10));
    assertThat(first.with(CHIP.with("gap", 4e-6)).limitingCurrent().toDouble())
        .isCloseTo(current / 2, withinPercentage(1e-10));
  }

  private static Prediction predict(Case input) {
    return Prediction.of(input, NUMBERS);
  }

  private record Bare(double shapeFactor) implements CellModel {
    @Override
    public String id() {
      return "bare";
    }

    @Override
    public String description() {
      return "Only a conductance";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public SolvedCell solve(Values values, EllipticBackend backend) {
      return SolvedCell.of(backend.of(shapeFactor), Optional.of(backend.of(1)));
    }
  }
}
