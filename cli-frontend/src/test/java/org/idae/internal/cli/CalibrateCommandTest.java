package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are written from formulas, for a sensor of 2 µA/mM with a background of 0.1 µA. */
class CalibrateCommandTest {
  private static final String SLOPE = "sensitivity_A_per_mol_per_m3";
  private static final String CASE = "../examples/microchannel.toml";
  private static final String SWEEP = "Potential/V,Current/uA";
  private static final String HOLD = "Time/s,Current/uA";

  private final Random noise = new Random(7);
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  /** By hand: the slope is 10.1/5, the intercept 3.1 − 1.5 × 2.02, and the squares sum to 0.018. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "concentration (mM),current (uA)|0,0.1|1,2|2,4.2|3,6.1",
        "Run 7||Sample;Dopamine [µM];I / nA|a;0;100,0|b;1000;2000,0|# rinsed|c;2000;4200,0|d;3000;6100,0",
        "Conc.\tCurrent|mM\tµA|blank\t0.1|1\t2|2\t4.2|3\t6.1",
        "CONCENTRATION (UM),CURRENT (MA)|-,-|0,1e-4|1000,0.002|2000,0.0042|3000,0.0061",
        "current_A,concentration_mol_per_m3|6.1e-6,3|1e-7,0|4.2e-6,2|2e-6,1",
        "concentration,current|0,100 nA|1 mM,2 uA|0.002 M,4.2 µA|3 mM,6.1 uA"
      })
  void aTableOfCurrentsGivesItsLineHoweverItIsSaved(String rows) throws IOException {
    Run run = json(table(rows), "--unknown", "4.11uA");
    assertThat(run.err()).isEmpty();
    assertThat(run.number(SLOPE)).isCloseTo(2.02e-6, within(1e-18));
    assertThat(run.number("intercept_A")).isCloseTo(0.07e-6, within(1e-18));
    assertThat(run.number("detection_limit_mol_per_m3"))
        .isCloseTo(3.3 * Math.sqrt(0.009) / 2.02, within(1e-12));
    assertThat(run.number("concentration_mol_per_m3")).isCloseTo(2, within(1e-12));
    assertThat(run.out()).doesNotContain("predicted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "a,b|1,2 ! has no header",
        "concentration,current (uA)|0,1|1,2 ! line 3: `1` in column 1 needs a unit",
        "concentration (ppm),current (uA)|1,2 ! `ppm` is no unit of concentration",
        "c (mM),first (uA),second (uA)|1,2,3 ! may both be the current",
        "c (mM),current (uA)|0,1|,2|2,3 ! line 3: has no concentration",
        "c (mM),current (uA)|0,1|1|2,3 ! line 3: has neither a current nor a file",
        "c (mM),current (uA)|0,1|-1,2|2,3 ! line 3: `-1 mM` is negative",
        "c (mM),file|0,gone.csv ! gone.csv"
      })
  void aRowThatCannotBeReadStopsTheLine(String rows, String message) throws IOException {
    json(table(rows)).isRefused(message);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "-1, 1", "1, -1", "-1, -1"})
  void wavesAndTheirBlankKeepOneSign(int convention, int side) throws IOException {
    DoubleBinaryOperator stored = (c, x) -> convention * (0.1 + side * 2 * c * nernst(side * x));
    Run run = json(CASE, files(SWEEP, stored), "--unknown", file("x.csv", SWEEP, 0.7, stored));
    assertThat(run.err()).isEmpty();
    assertThat(run.number(SLOPE)).isCloseTo(convention * side * 2e-6, withinPercentage(0.3));
    assertThat(run.number("intercept_A")).isCloseTo(convention * 1e-7, withinPercentage(3));
    assertThat(run.number("concentration_mol_per_m3")).isCloseTo(0.7, withinPercentage(0.5));
    assertThat(run.number("predicted_" + SLOPE))
        .isCloseTo(convention * side * 8.12523e-6, withinPercentage(1e-3));
  }

  @Test
  void aCaseThatDescribesOneFormPredictsForThatForm() {
    String line =
        "calibrate 0mM=0uA 1mM=8uA 2mM=16.1uA --format json --width 5um --gap 5um --height 10um"
            + " --length 2mm --pairs 65 --diffusion-ox 6.5e-6cm2/s";
    assertThat(Run.of(line.split(" ")).number("predicted_" + SLOPE))
        .isCloseTo(8.12523e-6, withinPercentage(1e-3));
  }

  @Test
  void aTotalIsNoStandard() throws IOException {
    Run run = json(table("name,c (mM),i (uA)|a,0,0.1|b,1,2|c,2,4.2|d,3,6.1|Total,6,12.4"));
    assertThat(run.err()).contains("line 6 looks like a total");
    assertThat(run.number(SLOPE)).isCloseTo(2.02e-6, within(1e-18));
  }

  @Test
  void filesOfAnotherSignOrTechniqueAreRefused() throws IOException {
    String table = files(SWEEP, CalibrateCommandTest::wave);
    file("1.0.csv", SWEEP, 1, (c, x) -> -wave(c, x));
    json(table).isRefused("runs the other way");
    file("1.0.csv", HOLD, 1, (c, x) -> 2.1);
    json(table).isRefused("is a current against time, but 0.0.csv is a voltammogram");
    assertThat(json("0=0.1uA", "1mM=-2uA", "2mM=4.2uA", "3mM=6.1uA").err())
        .contains("Check their signs");
  }

  @Test
  void aWaveThatIsNotSteadyIsNamed() throws IOException {
    String table = files(SWEEP, CalibrateCommandTest::wave);
    file("1.0.csv", SWEEP, 1, (c, x) -> wave(c, x) + 2 * Math.exp(-Math.pow((x - 0.6) / 0.1, 2)));
    assertThat(json(table).err())
        .contains("1.0.csv: this is not a steady current, since it is peak-shaped");
    assertThat(
            json(files(SWEEP, CalibrateCommandTest::wave), "--from", "30mV", "--to", "60mV").err())
        .contains("has not reached its plateau");
  }

  @Test
  void aChronoamperogramGivesItsFinalCurrentAndADecayIsNamed() throws IOException {
    String table = files(HOLD, (c, x) -> 0.1 + 2 * c * (1 + 5 * Math.exp(-20 * x)));
    Run run = json(table);
    assertThat(run.err()).isEmpty();
    assertThat(run.number(SLOPE)).isCloseTo(2e-6, withinPercentage(0.3));
    file("1.0.csv", HOLD, 1, (c, x) -> 2.1 / Math.sqrt(x + 0.01));
    assertThat(json(table).err())
        .contains("1.0.csv: this is not a steady current, since the current is still changing");
  }

  @Test
  void eachUnknownGetsARowAndABadOneLosesNoOther() throws IOException {
    Run run =
        json(
            files(SWEEP, CalibrateCommandTest::wave),
            "--unknown",
            "1.1uA",
            "--unknown",
            "gone.csv",
            "--unknown",
            "9uA");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .startsWith("[")
        .containsSubsequence("\"in_range\": true", "\"in_range\": false");
    assertThat(run.err())
        .contains("gone.csv", "9 µA lies outside the calibrated range, 0 M to 2 mM");
  }

  @Test
  void curvatureAndALineThatDoesNotRespondAreToldOf() {
    assertThat(json("0=0uA", "1mM=1uA", "2mM=1.8uA", "3mM=2.4uA", "4mM=2.85uA").err())
        .contains("curved: it flattens");
    Run flat = json("0=1uA", "1mM=3uA", "2mM=1uA", "3mM=2uA", "--unknown", "2uA");
    assertThat(flat.err()).contains("cannot be told from zero");
    assertThat(flat.out()).doesNotContain("detection_limit", "concentration_mol");
  }

  @Test
  void noOutputReplacesTheTableOrAFileThatItLists() throws IOException {
    String table = files(SWEEP, CalibrateCommandTest::wave);
    String sample = file("x.csv", SWEEP, 1, CalibrateCommandTest::wave);
    for (String input : List.of(table, sample, folder.resolve("0.5.csv").toString())) {
      String before = Files.readString(Path.of(input));
      Run.of("calibrate", table, "--unknown", sample, "--output", input).isRefused("input");
      assertThat(Path.of(input)).hasContent(before);
    }
  }

  private static double wave(double c, double x) {
    return 0.1 + 2 * c * nernst(x);
  }

  /** A reversible wave at 25 °C, in the middle of a sweep of 0.6 V of which x is the share. */
  private static double nernst(double x) {
    return 1 / (1 + Math.exp(-(x - Math.copySign(0.5, x)) * 0.6 / 0.025693));
  }

  private String files(String header, DoubleBinaryOperator current) throws IOException {
    StringBuilder rows = new StringBuilder("concentration (mM),file");
    for (double c : new double[] {0, 0.001, 0.5, 1, 2}) {
      file(c + ".csv", header, c, current);
      rows.append('|').append(c).append(',').append(c).append(".csv");
    }
    return table(rows.toString());
  }

  private String file(String name, String header, double c, DoubleBinaryOperator current)
      throws IOException {
    List<String> rows = new ArrayList<>(List.of(header));
    for (int i = 0; i <= 100; i++) {
      double x = i / 100.0;
      double along = header.equals(SWEEP) ? 0.6 * x - 0.3 : 30 * x;
      rows.add(along + "," + (current.applyAsDouble(c, x) + 0.004 * noise.nextGaussian()));
    }
    return Files.write(folder.resolve(name), rows).toString();
  }

  private String table(String rows) throws IOException {
    return Files.writeString(folder.resolve("standards.csv"), rows.replace('|', '\n')).toString();
  }

  private static Run json(String... words) {
    return Run.of(
        Stream.concat(Stream.of("calibrate", "--format", "json"), Stream.of(words))
            .toArray(String[]::new));
  }
}
