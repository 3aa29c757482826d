package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are not one plain wave. The expected values are those that they were made from. */
class FitFilesTest {
  private static final String FILES = "src/test/resources/org/idae/internal/cli/fit/";

  @TempDir Path folder;

  @Test
  void aCurrentThatKeepsRisingIsNotSteady() {
    Run run = json(FILES + "wave_no_plateau.csv");
    assertThat(run.out()).contains("\"steady_state\": false");
    assertThat(run.err()).contains("still grows");
  }

  @Test
  void bothSpeciesGiveTwoPlateaus() {
    Run run = json(FILES + "wave_two_plateaus.csv");
    assertThat(run.number("plateau_A")).isCloseTo(4e-6, within(1e-10));
    assertThat(run.number("cathodic_plateau_A")).isCloseTo(-5e-6, within(1e-10));
    assertThat(run.number("half_wave_V")).isCloseTo(0.2, within(1e-5));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aChargingLoopIsFittedAndItsColumnsComeLast() {
    String loop = FILES + "wave_capacitive_loop.csv";
    Run run = json(loop);
    assertThat(run.number("plateau_A")).isCloseTo(1e-6, within(1e-10));
    assertThat(run.number("half_wave_V")).isCloseTo(0.2, within(1e-5));
    assertThat(run.number("charging_current_A")).isCloseTo(0.17e-6, within(1e-10));
    assertThat(run.err()).isEmpty();
    assertThat(Run.of("fit", loop, loop, "--format", "csv").out())
        .contains("half_wave_V_high95,residual_A,warning,charging_current_A,");
  }

  @Test
  void aRingIsPairedWithItsDiskRowByRow() {
    Run run = json(FILES + "rrde_disk.par", "--collector", FILES + "rrde_ring.par");
    assertThat(run.number("plateau_A")).isCloseTo(1e-6, within(1e-10));
    assertThat(run.number("collection_efficiency")).isCloseTo(0.25, within(1e-4));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aRingWithItsOwnSamplingIsPairedByTime() throws IOException {
    String disk = table("disk", "t/s,E/V,I/uA", 0, 0.5, 121, t -> (t / 100 - 0.3) + "," + wave(t));
    DoubleFunction<String> ring = t -> Double.toString(-0.25 * wave(t));
    Run run = json(disk, "--collector", table("ring", "t/s,I/uA", 0.1, 0.73, 82, ring));
    assertThat(run.number("collection_efficiency")).isCloseTo(0.25, within(1e-6));
    assertThat(run.number("collector_half_wave_V")).isCloseTo(0, within(1e-6));
    assertThat(run.err()).isEmpty();

    assertThat(json(disk, "--collector", table("late", "t/s,I/uA", 9, 0.73, 82, ring)).err())
        .contains("only if both clocks started together");
    json(disk, "--collector", table("other", "t/s,I/uA", 100, 0.73, 82, ring))
        .isRefused("give the files of one run");
    json(FILES + "wave_two_plateaus.csv", "--collector", FILES + "rrde_ring.par")
        .isRefused("the generator has no time");
  }

  @ParameterizedTest
  @CsvSource({"swv_gamry.dta, pulse", "ca_gamry.dta, chronoamperometry", "eis_chi.txt, impedance"})
  void declinesOtherTechniquesByName(String name, String technique) {
    json(FILES + name).isRefused(technique);
  }

  @Test
  void fitsTheSweepOfAMixedFileAndNamesTheRest() throws IOException {
    String disk = Files.readString(Path.of(FILES, "rrde_disk.par"));
    String hold =
        IntStream.range(0, 20)
            .mapToObj(i -> "1,%d,0.5,%s,%d,0,0,0,3\n".formatted(i, 1e-6 / (i + 1), 40 + i))
            .collect(Collectors.joining());
    Path mixed =
        Files.writeString(
            folder.resolve("mixed.par"), disk.replace("</Segment1>", hold + "</Segment1>"));
    Run run = json(mixed.toString());
    assertThat(run.number("plateau_A")).isCloseTo(1e-6, within(1e-10));
    assertThat(run.err()).contains("leaves out curve 2 (chronoamperometry)");
    assertThat(run.status()).isZero();
  }

  private static double wave(double seconds) {
    return 1 / (1 + Math.exp(-38.92174 * (seconds / 100 - 0.3)));
  }

  private String table(
      String name, String header, double start, double step, int rows, DoubleFunction<String> rest)
      throws IOException {
    String body =
        IntStream.range(0, rows)
            .mapToDouble(i -> start + i * step)
            .mapToObj(t -> t + "," + rest.apply(t) + "\n")
            .collect(Collectors.joining());
    return Files.writeString(folder.resolve(name + ".csv"), header + "\n" + body).toString();
  }

  private static Run json(String file, String... flags) {
    String rest = flags.length == 0 ? "" : "|" + String.join("|", flags);
    return Run.of(("fit|" + file + "|--format|json" + rest).split("\\|", -1));
  }
}
