package org.idae.internal.models.interdigitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.idae.api.Capacitance;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.idae.api.model.Reading;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.DielectricStack.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CapacitanceTest {
  /** ε₀ N L of the chip below, whose equal width and gap give G = 1. */
  private static final double UNIT = 8.8541878188e-12 * 50 * 2e-3;

  private static final Case CHIP =
      with(
          Case.of(ExactCases.EXACT),
          "width=5um gap=5um height=open length=2mm pairs=50 permittivity=78.4 substrate-permittivity=4.6");

  @ParameterizedTest
  @CsvFileSource(resources = "capacitance.csv", numLinesToSkip = 1)
  void meetsTheReference(ArgumentsAccessor row) {
    String[] keys = {
      "width-a",
      "width-b",
      "gap",
      "height",
      "film-thickness",
      "film-permittivity",
      "permittivity",
      "roof-permittivity",
      "oxide-thickness",
      "oxide-permittivity",
      "substrate-thickness",
      "substrate-permittivity"
    };
    Case input = CHIP;
    for (int i = 0; i < keys.length; i++) {
      String text = row.getString(i);
      if (text != null) {
        input =
            input.with(
                keys[i],
                text.equals("inf") || keys[i].endsWith("permittivity") ? text : text + " um");
      }
    }
    Capacitance found = of(input);
    assertThat(found.farads().toDouble())
        .isCloseTo(row.getDouble(keys.length), withinPercentage(3e-4));
    assertThat(found.errorEstimate().orElse(0)).isLessThan(1e-5);
    assertThat(found.shares().values().stream().mapToDouble(share -> share).sum())
        .isCloseTo(1, within(1e-8));
  }

  @Test
  void oneMaterialOnEachSideIsExactToManyDigits() {
    Case input =
        with(CHIP, "height=3um roof-permittivity=78.4 film-thickness=0um film-permittivity=2");
    Capacitance found = Prediction.of(input, ExactCases.mpfr(40)).capacitance();
    assertThat(ExactCases.relativeError(found.farads(), "7.348975889604e-11")).isLessThan(1e-38);
    assertThat(found.errorEstimate()).isEmpty();
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void aFilmAsThickAsTheSeaIsTheMediumAndAVanishingOneIsNothing() {
    assertThat(farads("film-permittivity=3 film-thickness=1000m"))
        .isCloseTo(7.6 * UNIT, withinPercentage(1e-5));
    assertThat(farads("film-permittivity=3 film-thickness=0m"))
        .isCloseTo(83 * UNIT, withinPercentage(1e-12));
    assertThat(farads("film-permittivity=30 film-thickness=1pm"))
        .isCloseTo(83 * UNIT, withinPercentage(1e-3));
  }

  @Test
  void aThinCellBetweenPoorDielectricsCarriesItsShapeFactor() {
    String walls =
        "height=2um width-b=9um permittivity=1e9 substrate-permittivity=1 roof-permittivity=1";
    assertThat(farads(walls))
        .isCloseTo(
            1e9 * UNIT * ExactCases.shapeFactor(5e-6, 9e-6, 5e-6, 2e-6), withinPercentage(2e-5));
  }

  @Test
  void aConductorOverAThinFilmMakesTwoPlateCapacitorsInSeries() {
    StackField field =
        stack("film-permittivity=3 film-thickness=5nm substrate-permittivity=1")
            .withLoss(Place.MEDIUM, 1e12)
            .solve();
    assertThat(field.capacitance()).isCloseTo(3 * 1000 / 2.0, withinPercentage(0.5));
    assertThat(field.loss()).isBetween(1e-9, 1e-5);
  }

  @Test
  void aConductorOnTheBandsHasTheConductanceOfTheShapeFactor() {
    StackField field = stack("width-a=2um").withLoss(Place.MEDIUM, 500).solve();
    double shape = ExactCases.shapeFactor(2e-6, 5e-6, 5e-6, ExactCases.OPEN);
    assertThat(field.loss()).isCloseTo(500 * shape, withinPercentage(1e-5));
    assertThat(field.capacitance()).isCloseTo(83 * shape, withinPercentage(1e-5));
  }

  @Test
  void theErrorEstimateCoversRandomBandsWhoseAnswerIsKnown() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      double[] lengths = random.doubles(4).map(u -> 1e-7 * Math.pow(300, u)).toArray();
      Electrostatics bands =
          ExactCases.solve(lengths[0], lengths[1], lengths[2], lengths[3])
              .electrostatics()
              .orElseThrow();
      Layer nothing = new Layer(ExactCases.OPEN, 1, 0);
      StackField field =
          bands.solve(List.of(new Layer(lengths[3], 1e12, 0), nothing), List.of(nothing));
      double exact = 1e12 * ExactCases.shapeFactor(lengths[0], lengths[1], lengths[2], lengths[3]);
      assertThat(Math.abs(field.capacitance() / exact - 1)).isLessThan(field.errorEstimate());
      assertThat(field.errorEstimate()).isLessThan(1e-4);
    }
  }

  @Test
  void aShareIsTheSensitivityToItsPermittivity() {
    String coated = "film-thickness=300nm stray-capacitance=5pF film-permittivity=";
    double slope =
        Math.log(farads(coated + 3.003) / farads(coated + 2.997)) / Math.log(3.003 / 2.997);
    assertThat(of(with(CHIP, coated + 3)).shares().get("film")).isCloseTo(slope, within(1e-6));
  }

  @Test
  void aMediumAsDeepAsTheSensingDepthHasNineteenTwentiethsOfItsEffect() {
    double depth = of(CHIP).sensingDepth().orElseThrow();
    assertThat(farads("roof-permittivity=1 height=" + depth + "m"))
        .isCloseTo(UNIT * (5.6 + 0.95 * 77.4), withinPercentage(1e-4));
    // Air under air has no effect, and takes the limit of a small one.
    assertThat(depthIn(1)).isCloseTo(2 * depthIn(1.011) - depthIn(1.022), withinPercentage(0.01));
    assertThat(of(with(CHIP, "film-thickness=1mm film-permittivity=3")).sensingDepth()).isEmpty();
  }

  @Test
  void endsAndStrayCapacitanceFollowTheirRules() {
    assertThat(farads("ends=comb stray-capacitance=2pF"))
        .isCloseTo(83 * UNIT * (99.5 + 100 * 10e-6 / 2e-3) / 100 + 2e-12, withinPercentage(1e-10));
    assertThat(farads("ends=comb pairs=5")).isCloseTo(8.3 * UNIT * 0.955, withinPercentage(1e-10));
    assertThat(of(with(CHIP, "pairs=5")).warnings()).singleElement().asString().contains("so few");
  }

  @Test
  void thePotentialOfAUniformStackIsTheConcentrationMirroredInTheFloor() {
    Prediction prediction = Prediction.of(with(CHIP, "width-b=9um"), ExactCases.DOUBLE);
    double[] x = {0, 2e-6, 5e-6, 11e-6};
    double[][] exact = prediction.cell().field().orElseThrow().grid(x, new double[] {1e-6});
    // The film is of the medium's material, and only makes the series pass through an interface.
    StackField field = stack("width-b=9um film-thickness=0.4um film-permittivity=78.4").solve();
    for (double[] row : field.potential(x, new double[] {1e-6, -1e-6})) {
      assertThat(row).containsExactly(exact[0], within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "permittivity=0.5 | permittivity | below the limit of 1",
        "height=2um | roof-permittivity | the cell has a roof",
        "height=2um roof-permittivity=3 film-thickness=3um film-permittivity=3 | film-thickness | more than the height",
        "film-thickness=3um | film-permittivity | is missing",
        "oxide-permittivity=3.9 | oxide-thickness | is missing"
      })
  void aFaultNamesItsKey(String values, String key, String cause) {
    assertThatThrownBy(() -> farads(values))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(key + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void anIncompleteStackLeavesTheCapacitanceOutOfTheReadings() {
    assertThat(Prediction.of(CHIP, ExactCases.DOUBLE).readings())
        .extracting(Reading::key)
        .contains("capacitance_F");
    assertThat(Prediction.of(with(CHIP, "height=2um"), ExactCases.DOUBLE).readings())
        .extracting(Reading::key)
        .doesNotContain("capacitance_F");
  }

  private static double depthIn(double medium) {
    return of(CHIP.with("permittivity", medium)).sensingDepth().orElseThrow();
  }

  private static DielectricStack stack(String values) {
    Case input = with(CHIP, values);
    return DielectricStack.of(input, Prediction.of(input, ExactCases.DOUBLE).cell());
  }

  private static double farads(String values) {
    return of(with(CHIP, values)).farads().toDouble();
  }

  private static Capacitance of(Case input) {
    return Prediction.of(input, ExactCases.DOUBLE).capacitance();
  }

  private static Case with(Case base, String values) {
    Case input = base;
    for (String pair : values.split(" ", -1)) {
      input =
          input.with(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return input;
  }
}
