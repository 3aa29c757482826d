package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacitanceCommandTest {
  /** With width = gap, C is 0.88541878188 pF times the sum of the two permittivities. */
  private static final String CHIP = "--width 5um --gap 5um --height open --length 2mm --pairs 50 ";

  private static final double UNIT = 0.88541878188e-12;
  private static final String ON_GLASS = CHIP + "--substrate-permittivity 4.6 ";

  /**
   * Gold on quartz, as measured by McClure, Hansen, Shirley, Lindsay, Whittaker-Brooks and Colton
   * (2026).
   */
  private static final String MEASURED_CHIP =
      "--model numeric --width 29.78um --gap 50.27um --height open --pairs 65 --length 7.475mm --thickness 115nm --ends comb ";

  @Test
  void theMeasuredChipGivesItsAuthorsPermittivities() {
    Run water = json(MEASURED_CHIP + "--measured 306.5pF --blank 19.93pF --solve-for permittivity");
    assertThat(water.number("permittivity")).isCloseTo(79.84, withinPercentage(0.5));
    Run film =
        json(
            MEASURED_CHIP
                + "--permittivity 1 --film-thickness 437.8nm --measured 24.35pF --blank 19.88pF --solve-for film-permittivity");
    assertThat(film.number("film_permittivity")).isCloseTo(46.25, withinPercentage(1));
    assertThat(film.number("substrate_permittivity")).isCloseTo(4.52, within(0.005));
  }

  @Test
  void theBlankFixesTheSubstrateOrElseTheStrayCapacitance() {
    String measured = "--blank 6pF --measured 40pF --solve-for permittivity";
    Run substrate = json(CHIP + measured);
    assertThat(substrate.number("substrate_permittivity"))
        .isCloseTo(6e-12 / UNIT - 1, within(1e-9));
    Run stray = json(ON_GLASS + measured);
    assertThat(stray.number("stray_capacitance_F")).isCloseTo(6e-12 - 5.6 * UNIT, within(1e-21));
    assertThat(stray.number("permittivity")).isCloseTo(1 + 34e-12 / UNIT, within(1e-9));
    assertThat(json(CHIP + "--blank 6pF --permittivity 11").number("capacitance_F"))
        .isCloseTo(6e-12 + 10 * UNIT, within(1e-21));
  }

  @Test
  void aSizeIsFoundTogetherWithTheBlankThatDependsOnIt() {
    String readings = "--permittivity 81 --blank " + 5 * UNIT + "F --measured " + 85 * UNIT + "F";
    Run found = json(CHIP.replace("--gap 5um", "--gap 2um") + readings + " --solve-for gap");
    assertThat(found.number("gap_m")).isCloseTo(5e-6, withinPercentage(1e-6));
    assertThat(found.number("substrate_permittivity")).isCloseTo(4, within(1e-7));
  }

  @Test
  void aFilmsThicknessComesBackFromTheReferenceTable() {
    Run found =
        json(
            CHIP
                + "--film-permittivity 7.5 --permittivity 78.4 --substrate-permittivity 3.8 --measured 51.4381pF --solve-for film-thickness");
    assertThat(found.number("film_thickness_m")).isCloseTo(1e-7, withinPercentage(1e-3));
  }

  @Test
  void tolerancesAddInQuadrature() {
    Run found =
        json(
            CHIP.replace("2mm", "2mm+-0.1%")
                + "--blank 6pF+-0.03pF --measured 40pF+-0.04pF --solve-for permittivity");
    double deviation = Math.hypot(0.05e-12, 0.034e-12) / UNIT;
    assertThat(found.number("permittivity_stderr")).isCloseTo(deviation, withinPercentage(0.01));
    assertThat(found.number("permittivity_high95") - found.number("permittivity"))
        .isCloseTo(1.96 * deviation, withinPercentage(0.02));
    assertThat(json(ON_GLASS + "--permittivity 78.4+-1").number("capacitance_F_stddev"))
        .isCloseTo(UNIT, withinPercentage(3));
  }

  @Test
  void aFilmThickerThanTheFieldHasOnlyALowerBound() {
    Run found =
        json(
            ON_GLASS
                + "--permittivity 1 --film-permittivity 5.4 --measured 8.85pF+-0.01pF --solve-for film-thickness");
    assertThat(found.out())
        .contains("hardly depends on film-thickness", "no upper bound", "film_thickness_m_low95")
        .doesNotContain("high95");
  }

  @Test
  void aSecondAnswerIsNamed() {
    // The ends of the comb grow with the gap, and at last outweigh what the gap itself takes away.
    Run found =
        json(
            ON_GLASS.replace("2mm", "0.2mm")
                + "--permittivity 1 --ends comb --measured 0.4pF --solve-for gap");
    assertThat(found.out()).contains("not unique: gap = ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--measured 1pF --solve-for permittivity | the least that this case reaches is 4.9583 pF",
        "--permittivity 1 --film-permittivity 5.4 --measured 9pF --solve-for film-thickness | the most that this case reaches is 8.8542 pF",
        "--permittivity 3 --film-permittivity 3 --measured 9pF --solve-for film-thickness | hardly depends on film-thickness",
        "--permittivity 1 --measured 9pF --solve-for film-permittivity | film-thickness",
        "--permittivity 1 --measured 9pF --solve-for diffusion | is none",
        "--permittivity 1 --measured 9pF | name the key",
        "--permittivity 1 --solve-for gap | give the capacitance",
        "--permittivity 1 --blank 2pF | no stray capacitance explains it",
        "--film-thickness 1um | give that of what fills the cell"
      })
  void whatCannotBeAnsweredIsRefused(String flags, String message) {
    json(ON_GLASS + flags).isRefused(message);
  }

  @Test
  void aModelThatLacksTheAbilitySaysSo() {
    json("--model parallel-plates --width 1mm --gap 5um --length 1mm --permittivity 3")
        .isRefused("parallel-plates cannot compute a capacitance");
  }

  @Test
  void manyDigitsAreExactOrSayThatTheyAreNot() {
    assertThat(json(ON_GLASS + "--permittivity 5.4 --digits 30").out())
        .contains("8.85418781880000000000000000000")
        .doesNotContain("error_estimate", "warnings");
    assertThat(json(ON_GLASS + "--permittivity 5.4 --substrate-thickness 3um --digits 30").out())
        .contains("error_estimate", "computed in double");
  }

  @Test
  void aSweepAndTheSensitivitiesFollowTheCapacitance(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("sweep.svg");
    String sweep = "sweep " + ON_GLASS + "--vary permittivity=1:11:3 --format csv";
    assertThat(run(sweep, "--plot", plot.toString()).status()).isZero();
    assertThat(Files.readString(plot)).contains("Capacitance");
    assertThat(
            run(sweep + " --mode two-electrode --conc-red 1mM --conc-ox 2mM --diffusion 1e-9m2/s")
                .out())
        .contains(
            "limiting_species,capacitance_F,capacitance_error_estimate", "reduced,4.9583451785");
    assertThat(
            run("current " + ON_GLASS + "--permittivity 5.4 --sensitivities --format json")
                .number("sensitivity_permittivity"))
        .isCloseTo(0.54, within(1e-3));
  }

  @Test
  void anIncompleteStackIsNamedWhereItsCapacitanceIsLeftOut() {
    assertThat(run("sweep " + ON_GLASS + "--permittivity 1 --vary height=1um:2um:2").err())
        .contains("The capacitance is left out", "roof-permittivity is missing");
    assertThat(run("current " + ON_GLASS).out())
        .contains("The capacitance: permittivity is missing");
    assertThat(run("current " + CHIP).out()).doesNotContain("apacitance");
  }

  @Test
  void aNanogapKeepsItsExactCapacitanceAndIsRefusedUnderAFilm() {
    String nanogap = ON_GLASS.replace("--gap 5um", "--gap 1nm") + "--permittivity 1";
    assertThat(json(nanogap).out()).contains("capacitance_F").doesNotContain("sensing_depth");
    json(nanogap + " --film-thickness 1um --film-permittivity 3")
        .isRefused("at least 1/2000 of the band spacing");
  }

  @Test
  void theDrawingNamesEachLayer(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("stack.svg");
    run(
        "capacitance "
            + ON_GLASS
            + "--permittivity 78.4 --film-thickness 100nm --film-permittivity 7.5",
        "--plot",
        plot.toString());
    assertThat(Files.readString(plot)).contains("film, ", "medium, ", "substrate, ", "Close-up");
  }

  private static Run json(String flags) {
    return run("capacitance " + flags + " --format json");
  }

  private static Run run(String line, String... more) {
    return Run.of(
        Stream.concat(Stream.of(line.split(" +")), Stream.of(more)).toArray(String[]::new));
  }
}
