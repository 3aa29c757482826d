package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which fit a step or a scan gets. The expected values are those that the files were made from. */
class FitInTimeTest {
  private static final String CHIP = "../examples/microchannel.toml";
  private static final String STEP = "../examples/microchannel_step.csv";
  private static final String DIFFUSION = "diffusion_m2_per_s";
  private static final double D = 6.5e-10;

  @TempDir Path folder;

  @Test
  void aStepNeedsNoValuesForWhatIsSolvedFor() {
    Run run =
        json(
            STEP,
            "--width 5um --gap 5um --height 10um --length 2mm --pairs 65 --solve-for diffusion,conc-red --from 5ms");
    assertThat(run.number(DIFFUSION)).isCloseTo(D, withinPercentage(0.5));
    assertThat(run.number(DIFFUSION + "_high95") - run.number(DIFFUSION + "_low95"))
        .isBetween(0.002 * D, 0.01 * D);
    assertThat(run.number("conc_red_mol_per_m3")).isCloseTo(1, withinPercentage(0.5));
    assertThat(run.number("points")).isEqualTo(148);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aKeyThatTheDataCannotGiveIsBlank() {
    Run run = json(STEP, CHIP + " --solve-for diffusion,conc-red,length");
    assertThat(run.out()).contains("\"conc_red_mol_per_m3\": null", "\"length_m\": null");
    assertThat(run.number(DIFFUSION)).isCloseTo(D, withinPercentage(1));
    assertThat(run.err()).contains("cannot separate conc-red and length");
  }

  @Test
  void aWaveThatLagsKeepsItsKeysAndLosesItsBias() throws IOException {
    // With unequal bands, an open cell draws on the solution above them for a long time.
    String cell = CHIP + " --height open --width-b 4um";
    String scan = scan(cell + " --scan-rate 50mV/s", true);
    Run run = json(scan, cell + " --solve-for diffusion");
    assertThat(run.out()).contains("\"steady_state\": true", "plateau_A", "scan_rate_V_per_s");
    assertThat(run.number(DIFFUSION)).isCloseTo(D, withinPercentage(0.2));
  }

  @Test
  void aSlowScanStaysASteadyWave() throws IOException {
    Run run = json(scan(CHIP + " --scan-rate 1mV/s", true), CHIP + " --solve-for diffusion");
    assertThat(run.out()).contains("\"steady_state\": true").doesNotContain("scan_rate");
  }

  @Test
  void aPeakWithNoRateSaysWhatWouldFitIt() throws IOException {
    String scan = scan(CHIP + " --scan-rate 5V/s", false);
    assertThat(json(scan, "").err()).contains("give the geometry, the scan rate");
    assertThat(json(scan, CHIP + " --solve-for diffusion").err()).contains("--scan-rate");
    assertThat(
            json(scan, CHIP + " --solve-for diffusion --scan-rate 5V/s --direction reverse")
                .number(DIFFUSION))
        .isCloseTo(D, withinPercentage(0.2));
  }

  @Test
  void aSealedCellWithItsCollectorOffIsFittedInTime() throws IOException {
    String cell = CHIP + " --mode collector-off";
    assertThat(
            json(scan(cell + " --scan-rate 1V/s", true), cell + " --solve-for conc-red")
                .number("conc_red_mol_per_m3"))
        .isCloseTo(1, withinPercentage(0.2));
  }

  @Test
  void refusesWhatAStepCannotTake() {
    json(STEP, CHIP).isRefused("--solve-for diffusion,conc-red");
    json(STEP, "--solve-for diffusion").isRefused("is missing");
    json(STEP, CHIP + " --solve-for pairs").isRefused("whole number");
    json(STEP, CHIP + " --solve-for diffusion --from 0.1V").isRefused("--from");
    json(STEP, CHIP + " --solve-for diffusion --from 1s").isRefused("0 points");
    json(STEP, CHIP + " --solve-for diffusion --scan-rate 0V/s").isRefused("--scan-rate");
  }

  /** A file of the generator's current, with or without its times. */
  private String scan(String settings, boolean timed) throws IOException {
    List<String> lines =
        Run.of(
                ("voltammogram " + settings + " --from -0.3V --to 0.3V --points 61 --format csv")
                    .split(" ", -1))
            .out()
            .lines()
            .toList();
    List<String> names = List.of(lines.get(0).split(",", -1));
    int[] kept =
        Stream.of("potential_V", "current_a_A", "time_s")
            .limit(timed ? 3 : 2)
            .mapToInt(names::indexOf)
            .toArray();
    List<String> rows =
        lines.stream()
            .map(line -> line.split(",", -1))
            .map(
                cells ->
                    IntStream.of(kept).mapToObj(k -> cells[k]).collect(Collectors.joining(",")))
            .toList();
    return Files.write(folder.resolve("scan.csv"), rows).toString();
  }

  private static Run json(String file, String flags) {
    return Run.of(
        Stream.concat(
                Stream.of("fit", file, "--format", "json"),
                Stream.of(flags.split(" ", -1)).filter(word -> !word.isEmpty()))
            .toArray(String[]::new));
  }
}
