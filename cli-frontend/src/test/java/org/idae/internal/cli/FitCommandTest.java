package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values for the measured examples come from independent least-squares fits. */
class FitCommandTest {
  private static final String GENERATOR = "../examples/aoki1988_generator.csv";
  private static final String COLLECTOR = "../examples/aoki1988_collector.csv";
  private static final String CHIP = "../examples/microchannel.toml";
  private static final String WAVE = "../examples/microchannel_wave.csv";
  private static final String REAL_FILES = "idae.instruments";

  @TempDir Path folder;

  @Test
  void fitsAokisGeneratorAndCollector() {
    Run run = Run.of("fit", GENERATOR, "--collector", COLLECTOR, "--format", "json");
    assertThat(run.out()).startsWith("{").contains("\"steady_state\": true");
    assertThat(run.number("plateau_A")).isCloseTo(33.493e-6, within(0.5e-9));
    assertThat(run.number("plateau_A_stderr")).isCloseTo(0.839e-6, within(0.5e-9));
    assertThat(run.number("half_wave_V")).isCloseTo(0.41317, within(0.5e-5));
    assertThat(run.number("half_wave_V_stderr")).isCloseTo(0.00255, within(0.5e-5));
    assertThat(run.number("collector_plateau_A")).isCloseTo(-30.628e-6, within(0.5e-9));
    assertThat(run.number("collector_plateau_A_stderr")).isCloseTo(0.264e-6, within(0.5e-9));
    assertThat(run.number("collector_half_wave_V")).isCloseTo(0.41570, within(0.5e-5));
    assertThat(run.number("collection_efficiency")).isCloseTo(0.914, within(0.5e-3));
    assertThat(Run.of("fit", GENERATOR).out()).contains("33.49 ± 0.84 µA", "31.69 to 35.29 µA");
  }

  @Test
  void fitsRahimisTwoElectrodeCurveAndTurnsItsSign() {
    Run run =
        Run.of("fit", "../examples/rahimi2011.csv", "--mode", "two-electrode", "--format", "json");
    assertThat(run.number("plateau_A")).isCloseTo(0.4997e-6, within(0.5e-10));
    assertThat(run.number("plateau_A_stderr")).isCloseTo(0.0036e-6, within(0.5e-10));
    assertThat(run.err()).contains("cathodic-positive");
    assertThat(run.out()).contains("\"half_wave_V\": null", "\"half_wave_V_stderr\": null");
  }

  @Test
  void solvesAnyModelForItsOwnParameter() {
    Run run =
        Run.of(
            ("fit "
                    + WAVE
                    + " --model parallel-plates --width 1.3mm --length 2mm --conc-red 1mM"
                    + " --diffusion 6.5e-6cm2/s --solve-for gap --format json")
                .split(" ", -1));
    double gap = 96485.33212 * 6.5e-10 * 1.3e-3 * 2e-3 / run.number("plateau_A");
    assertThat(run.number("gap_m")).isCloseTo(gap, within(1e-9 * gap));
    assertThat(run.number("gap_m_stderr") / gap)
        .isCloseTo(run.number("plateau_A_stderr") / run.number("plateau_A"), within(1e-7));
  }

  @Test
  void fitsTheRestWhenOneFileIsBad() {
    Run run = Run.of("fit", GENERATOR, "absent.csv", WAVE, "--format", "csv");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error: absent.csv: no such file");
    assertThat(run.out().lines()).hasSize(3).first().asString().contains("plateau_A_stderr");
  }

  @ParameterizedTest
  @CsvSource({
    "--cycle 2, 120, 2",
    "--cycle 1 --direction reverse, 60, 1",
    "--cycle 2 --direction positive --from -0.155V --to 255mV, 41, 2"
  })
  void fitsThePartThatIsChosen(String flags, int points, double microamperes) throws IOException {
    StringBuilder text = new StringBuilder("E/V,I/uA\n");
    for (int i = 0; i <= 240; i++) {
      double e = 0.3 - Math.abs(i % 120 - 60) / 100.0;
      text.append(
          String.format(
              Locale.ROOT, "%f,%f%n", e, (i > 120 ? 2 : 1) / (1 + Math.exp(-38.9217 * e))));
    }
    Path file = Files.writeString(folder.resolve("cycles.csv"), text);
    Run run =
        Run.of(("fit|" + file + "|--format|json|" + flags.replace(' ', '|')).split("\\|", -1));
    assertThat(run.number("points")).isEqualTo(points);
    assertThat(run.number("plateau_A")).isCloseTo(microamperes * 1e-6, within(1e-11));
  }

  @Test
  void readsItsOwnTableBack() {
    String tidy = folder.resolve("tidy.xlsx").toString();
    Run csv = Run.of("read", GENERATOR, "--format", "csv");
    assertThat(csv.out())
        .startsWith(
            "curve,electrode,potential_V,current_A,cycle,technique,time_s\n1,1,0.62310345,3.467668488E-5,1,voltammetry,\n");
    assertThat(Run.of("read", GENERATOR, "--output", tidy).status()).isZero();
    assertThat(Run.of("read", tidy, "--format", "csv").out()).isEqualTo(csv.out());
  }

  @Test
  void keepsATextTableInLineAndShowsNoValuesOfACurveThatIsNoWave() throws IOException {
    Path flat = folder.resolve("a long name ".repeat(9) + ".csv");
    Files.writeString(flat, "E/V,I/uA\n0.1,1\n0.2,1\n0.3,1\n0.4,1\n0.5,1\n0.6,1\n0.7,1\n");
    List<String> lines = Run.of("fit", flat.toString(), GENERATOR).out().lines().toList();
    int column = lines.get(0).indexOf("File");
    assertThat(lines.get(1)).isEqualTo("no" + " ".repeat(column - 2) + flat);
    assertThat(lines.get(2).indexOf(GENERATOR)).isEqualTo(column);
    assertThat(lines.get(2).indexOf("33.49 ± 0.84 µA")).isEqualTo(lines.get(0).indexOf("Plateau"));
    assertThat(Run.of("fit", flat.toString()).out()).containsPattern("Plateau +not determined");
    assertThat(Run.of("fit", flat.toString(), "--format", "json").out())
        .contains("\"plateau_A_stderr\": ");
  }

  @Test
  void showsNoRoundingErrorsForAComputedWave() {
    String wave = folder.resolve("wave.csv").toString();
    Run.of("voltammogram", CHIP, "--output", wave);
    assertThat(Run.of("fit", CHIP, wave, "--solve-for", "diffusion").out())
        .containsPattern("Half-wave potential +0 mV\n")
        .containsPattern("Diffusion +6.5e-6 cm²/s\n");
  }

  @Test
  void drawsTheFit() throws IOException {
    Path figure = folder.resolve("fit.svg");
    assertThat(Run.of("fit", GENERATOR, "--plot", figure.toString()).status()).isZero();
    assertThat(Files.readString(figure)).contains("Measured", "Residual");
  }

  @Test
  void refusesWithTheMend() {
    Run.of("fit", CHIP).isRefused("one or more instrument files");
    Run.of("fit", WAVE, "--output", WAVE).isRefused("input");
    Run.of("fit", WAVE, "--cycle", "3").isRefused("has no cycle 3");
    Run.of("fit", WAVE, "--from", "0.1").isRefused("--from: `0.1` needs a unit");
    Run.of("fit", WAVE, "--baseline", "slopng").isRefused("did you mean `sloping`?");
    Run.of("fit", CHIP, WAVE, "--solve-for", "model").isRefused("not a quantity");
    Run.of("fit", CHIP, WAVE, "--solve-for", "hieght").isRefused("did you mean `height`?");
    Run.of("fit", CHIP, WAVE, "--solve-for", "rate-constant").isRefused("`--model numeric`");
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = REAL_FILES, matches = ".+")
  @CsvSource({
    "chi_microelectrode_cv.csv, 0.389",
    "chi_microelectrode_tempo_cv.txt, 0.337",
    "corrware_rde_ferrocyanide_1000rpm.cor, 0.378"
  })
  void fitsRealSteadyWaves(String name, double halfWave) {
    Run run = Run.of("fit", real(name), "--free-n", "--baseline", "constant", "--format", "json");
    assertThat(run.out()).contains("\"steady_state\": true");
    assertThat(run.number("half_wave_V")).isCloseTo(halfWave, within(0.5e-3));
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = REAL_FILES, matches = ".+")
  @ValueSource(
      strings = {
        "autolab_nova_cv_decimal_comma.txt",
        "biologic_cv_platinum_decimal_comma.mpt",
        "biologic_rrde_disk_and_ring.txt",
        "pine_rrde_ring_1600rpm.csv",
        "chi_cv_charge_time_cathodic_positive.txt",
        "chi_lsv_hydrogen_evolution.txt",
        "gamry_generator_collector_cv.dta",
        "gamry_two_electrodes_we2curve_cv.dta",
        "palmsens_cv_three_scans.pssession",
        "palmsens_pstrace_cv_utf16.csv",
        "versastudio_cv.par"
      })
  void flagsRealCurvesThatAreNoSteadyWave(String name) {
    for (String baseline : new String[] {"none", "sloping"}) {
      assertThat(Run.of("fit", real(name), "--baseline", baseline, "--format", "json").out())
          .contains("\"steady_state\": false")
          .doesNotContain("\"steady_state\": true");
    }
  }

  private static String real(String name) {
    return Path.of(System.getProperty(REAL_FILES), name).toString();
  }
}
