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
import org.junit.jupiter.params.provider.ValueSource;

class PointsCommandTest {
  /** Its shape factor is 1, so its plateau is F × 1e-9 A. */
  private static final String CHIP =
      " --width 5um --gap 5um --height open --length 1cm --pairs 100 --conc-red 1mM --diffusion 1e-9m2/s";

  private static Run run(String line, String... more) {
    return Run.of(
        Stream.concat(Stream.of((line + CHIP).split(" ", -1)), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void aVoltammogramTakesNegativePotentials() {
    Run run = run("voltammogram --from -200mV --to 0.2V --points 5 --format csv");
    assertThat(run.out().lines()).hasSize(6).startsWith("potential_V,current_a_A,current_b_A");
    assertThat(run("voltammogram --at 0V --format json").number("current_b_A"))
        .isCloseTo(-48242.666e-9, withinPercentage(1e-5));
  }

  @Test
  void theMiddleOfASymmetricGapIsHalfway() {
    assertThat(run("field --at 5um,2,5um --format json").number("xi"))
        .isCloseTo(0.5, within(1e-14));
  }

  @Test
  void aFieldCanBeHadAtASetPotential() {
    assertThat(run("field --at 0,0 --potential 0V --format json").number("conc_ox_mol_per_m3"))
        .isCloseTo(0.5, within(1e-14));
  }

  @Test
  void aTinyConcentrationKeepsItsDigitsAtEitherBand() {
    // Far from the edge, ξ over a band is the slowest mode and its image in the wall.
    // That mode is (G/π) exp(−π(a − x)/2H) sin(πz/2H).
    double expected =
        0.003992952101 / Math.PI * (Math.exp(-120 * Math.PI) + Math.exp(-130 * Math.PI));
    String line =
        "field --width 5um --gap 5um --height 10nm --conc-red 1mM --diffusion 1e-9m2/s --digits 10 --format json --at ";
    assertThat(Run.of((line + "0.1um,10nm").split(" ")).number("conc_red_mol_per_m3"))
        .isCloseTo(expected, withinPercentage(1e-7));
    assertThat(Run.of((line + "9.9um,10nm").split(" ")).number("conc_ox_mol_per_m3"))
        .isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void resultsOfAMeshSayHowAccurateTheyAre() {
    Run wave = run("voltammogram --model numeric --at 0V --format json");
    double error = Math.abs(wave.number("current_a_A") / 48242.66606e-9 - 1);
    assertThat(wave.number("error_estimate")).isBetween(error, 1e-4);
    assertThat(run("field --model numeric --at 0,0").err()).contains("The field is approximate");
  }

  @Test
  void anEdgeIsReportedAsUnbounded() {
    assertThat(run("density --at 2,5um --format json").out())
        .contains("\"w_dxi_dz\": null", "\"unbounded\": true");
  }

  @Test
  void aPointJustOffAnEdgeIsNotOnIt() {
    String beside = "2.4" + "9".repeat(80) + "um";
    assertThat(run("density --digits 10 --format json --at " + beside).out())
        .contains("\"unbounded\": false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"field", "density", "voltammogram"})
  void aFigureIsSavedQuietlyBesideTheRows(String command, @TempDir Path folder) throws IOException {
    Path figure = folder.resolve("figure.svg");
    Run run = run(command, "--plot", figure.toString());
    assertThat(Files.readString(figure))
        .contains("<svg", command.equals("voltammogram") ? "Generator potential (V)" : "x (µm)");
    assertThat(run.out().lines()).hasSizeGreaterThan(100);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "field --grid 10001x10000|--grid: 10001x10000 is past the limit of 100 million",
        "field --grid 4x4 --at 0,0|leave out --grid or --at",
        "field --at 0,-1um|--at: z = -1 µm is outside the cell",
        "field --potential 0.2|--potential: `0.2` needs a unit",
        "field --top 0um|--top: must be above the floor",
        "field --top 1e-300m|--top: must be above the floor by at least 1 pm",
        "voltammogram --diffusion-ox 1e-300m2/s|--diffusion-ox: `1e-300m2/s` is below the limit",
        "voltammogram --conc-ox 1e300mM|--conc-ox: `1e300mM` is above the limit",
        "voltammogram --at -1e9V --digits 5|current_a_A is beyond the limit",
        "density --points 1|--points: 1 is outside the limits",
        "density --at 1mm|--at: x = 1 mm is outside the cell",
        "voltammogram --points 100000001|100 million",
        "voltammogram --from 0V --to 0mV|for one potential, use --at",
        "voltammogram --plot wave.jpg|.png, .svg or .pdf"
      })
  void badInputIsRefused(String line, String message) {
    run(line).isRefused(message);
  }

  @Test
  void thePaperNeedsAFolder() {
    Run.of("paper").isRefused("--output is missing");
  }
}
