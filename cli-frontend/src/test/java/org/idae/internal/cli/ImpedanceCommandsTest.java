package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A spectrum and its fit on the command line. */
class ImpedanceCommandsTest {
  private static final String REAL_FILES = "idae.instruments";
  private static final String CHIP = " ../examples/conductivity.toml ";
  private static final String FIT = "fit" + CHIP + "../examples/conductivity_spectrum.csv ";

  @TempDir Path folder;

  private static Run run(String line, Path... files) {
    return Run.of(
        Stream.concat(Stream.of(line.strip().split(" +", -1)), Stream.of(files).map(Path::toString))
            .toArray(String[]::new));
  }

  @Test
  void theTableHasItsColumnsAndEqualRatios() {
    List<String> lines =
        run("impedance" + CHIP + "--from 1MHz --to 100Hz --points 3 --format csv")
            .out()
            .lines()
            .toList();
    assertThat(lines.get(0))
        .isEqualTo(
            "frequency_Hz,z_real_ohm,z_imag_ohm,z_abs_ohm,phase_deg,parallel_capacitance_F,error_estimate");
    assertThat(
            lines.stream()
                .skip(1)
                .map(line -> Double.valueOf(line.substring(0, line.indexOf(',')))))
        .containsExactly(1e6, 1e4, 100.0);
  }

  @Test
  void theTextNamesTheRangeForTheConductivity() {
    assertThat(run("impedance" + CHIP + "--at 1Hz").out())
        .contains("0.1 cm⁻¹", "From 44 kHz to 530 kHz");
    assertThat(0.1e2 / run("impedance" + CHIP + "--at 200kHz --format json").number("z_abs_ohm"))
        .isCloseTo(0.0147, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at 0Hz|--at",
        "--to 10GHz|--to",
        "--points 100001|--points",
        "--from 1Hz --to 1Hz|use --at",
        "--at 1Hz --from 2Hz|names the points itself",
        "--cpe-exponent 1.2|--cpe-exponent",
        "--permittivity 0.5|--permittivity",
        "--height 5um|roof-permittivity",
        "--model interdigitated-approx|cannot compute an impedance"
      })
  void badInputIsRefused(String flags, String message) {
    run("impedance" + CHIP + flags).isRefused(message);
  }

  @Test
  void itsOwnTableIsReadAndFitted() {
    Path table = folder.resolve("spectrum.csv");
    assertThat(run("impedance" + CHIP + "--conductivity 90uS/cm --output", table).status())
        .isZero();
    Run fit = run("fit" + CHIP + "--format json", table);
    assertThat(fit.number("conductivity_S_per_m")).isCloseTo(0.009, withinPercentage(0.01));
    assertThat(fit.number("cpe_exponent")).isCloseTo(1, withinPercentage(0.01));
  }

  @Test
  void theExampleGivesWhatItWasMadeFrom() throws IOException {
    Path plot = folder.resolve("fit.svg");
    Run fit = run(FIT + "--from 100Hz --to 1MHz --format json --plot", plot);
    assertThat(fit.number("points")).isEqualTo(33);
    assertThat(0.0147)
        .isBetween(
            fit.number("conductivity_S_per_m_low95"), fit.number("conductivity_S_per_m_high95"));
    assertThat(Files.size(plot)).isPositive();
  }

  @Test
  void aFitGivesTheRangeOfItsOwnDoubleLayer() {
    // In the file, the cell constant over |Z| is still 6 % low at 100 kHz.
    assertThat(run(FIT).out().replaceAll("\\s+", " "))
        .containsPattern("From 2\\d0 kHz to 4\\d0 kHz");
    assertThat(run("impedance" + CHIP + "--at 1kHz").out()).contains("ideal capacitor");
  }

  @Test
  void aFitSaysWhatItLacks() {
    run("fit ../examples/conductivity_spectrum.csv").isRefused("needs the chip");
    run(FIT + "--from 0.1V").isRefused("--from");
    run(FIT + "--from 20MHz").isRefused("no point within");
    run(FIT + "--from 9MHz").isRefused("too few");
  }

  /** The data are those of McClure and colleagues (2026), which stay outside the project. */
  @Test
  @EnabledIfSystemProperty(named = REAL_FILES, matches = ".+")
  void measuredWaterFitsWithinFourPerCent() {
    Path water =
        Path.of(System.getProperty(REAL_FILES))
            .toAbsolutePath()
            .resolveSibling("measured")
            .resolve("water.csv");
    Assumptions.assumeTrue(Files.exists(water));
    Run fit =
        run(
            "fit --width 29.78um --gap 50.27um --pairs 65 --length 7.475mm --height open --substrate-permittivity 4.55"
                + " --frequency-column 1 --frequency-unit Hz --conductance-column 3 --conductance-unit S --capacitance-column 4 --capacitance-unit F"
                + " --to 2MHz --solve-for conductivity,double-layer,cpe-exponent,permittivity --format json",
            water);
    assertThat(fit.number("scatter")).isLessThanOrEqualTo(0.04);
    assertThat(fit.number("conductivity_S_per_m")).isCloseTo(4.8e-4, withinPercentage(1));
    assertThat(fit.number("cpe_exponent")).isCloseTo(0.64, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "biologic_peis.mpt",
        "chi_eis.txt",
        "gamry_eis.dta",
        "ivium_eis.idf",
        "palmsens_eis.pssession",
        "versastudio_eis.par",
        "zplot_eis.z"
      })
  @EnabledIfSystemProperty(named = REAL_FILES, matches = ".+")
  void theSpectrumOfAnotherCellGivesNoValues(String name) {
    Path file = Path.of(System.getProperty(REAL_FILES), name);
    for (String keys :
        List.of(
            "",
            " --conc-ox 1mM --conc-red 1mM --solve-for conductivity,double-layer,cpe-exponent,diffusion")) {
      assertThat(run("fit" + CHIP + "--format json" + keys, file).out())
          .contains("\"describes_data\": false", "\"conductivity_S_per_m\": null");
    }
  }
}
