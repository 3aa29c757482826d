package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that make a figure fit to print. */
class FigureFlagsTest {
  private static final String FIT =
      "fit ../examples/aoki1988_generator.csv --collector ../examples/aoki1988_collector.csv";
  private static final String WAVE = "voltammogram ../examples/microchannel.toml";

  @TempDir Path folder;

  private Run run(String line, String file, String... more) {
    return Run.of(
        Stream.of(line.split(" "), new String[] {"--plot", folder.resolve(file).toString()}, more)
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  private String svg(String line, String... more) throws IOException {
    Run run = run(line, "a.svg", more);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("no effect");
    return Files.readString(folder.resolve("a.svg"));
  }

  @Test
  void aFitForAJournalsColumn() throws IOException {
    assertThat(svg(FIT)).contains(">Residual", "aoki1988", "Potential (V)").doesNotContain("±");
    // The plateau and its error are those of an independent least-squares fit.
    assertThat(
            svg(
                FIT
                    + " --plot-width 85 mm --plot-reference SCE --plot-results --plot-no-residuals --plot-title="))
        .contains("width=\"85.00mm\"", "Potential (V vs SCE)", "33.49 ± 0.84 µA")
        .doesNotContain(">Residual", "aoki1988");
  }

  @Test
  void aCalibrationIsAFitToo() throws IOException {
    // The least-squares slope through (0, 0), (1, 3), (2, 5) and (3, 8) is 13/5.
    assertThat(svg("calibrate 0mM=0uA 1mM=3uA 2mM=5uA 3mM=8uA --plot-results --plot-no-residuals"))
        .contains("Sensitivity: 2.6")
        .doesNotContain(">Residual (");
  }

  @Test
  void aTitleStaysText() throws IOException {
    assertThat(svg(WAVE, "--plot-title", "<b>5 %s & ${user.name} `a: b`</b>"))
        .contains("&lt;b&gt;5 %s &amp; ${user.name} `a: b`&lt;/b&gt;")
        .doesNotContain("<b>", "DOCTYPE");
  }

  @Test
  void aPngHasItsSizeAndResolution() throws IOException {
    run(WAVE + " --plot-width 3.5 in --plot-height 5.08cm --plot-dpi 254", "a.png");
    byte[] png = Files.readAllBytes(folder.resolve("a.png"));
    ByteBuffer numbers = ByteBuffer.wrap(png);
    assertThat(List.of(numbers.getInt(16), numbers.getInt(20))).containsExactly(889, 508);
    int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
    assertThat(numbers.getInt(chunk + 4)).as("pixels to the metre").isEqualTo(10_000);
    assertThat(numbers.getInt(chunk + 8)).isEqualTo(10_000);
  }

  @ParameterizedTest
  @CsvSource({
    "voltammogram ../examples/microchannel.toml",
    "voltammogram ../examples/microchannel.toml --scan-rate 1V/s --points 5"
  })
  void theCombsAreAGeneratorAndACollector(String line) throws IOException {
    assertThat(svg(line + " --plot-reference Ag/AgCl"))
        .contains(">Generator<", ">Collector<", "V vs Ag/AgCl)");
    assertThat(Run.of(line.split(" ")).out()).contains("Generator current", "Collector current");
  }

  @Test
  void aPredictedWaveSaysWhereItsPotentialsComeFrom() {
    String named = WAVE + " --plot-reference Ag/AgCl";
    assertThat(run(named, "a.svg").err()).contains("no formal potential");
    assertThat(run(named + " --preset hexaammineruthenium", "b.svg").err()).contains("-176.5 mV");
    assertThat(run(WAVE, "c.svg").err()).doesNotContain("formal potential");
  }

  @Test
  void twoElectrodesAreNeither() throws IOException {
    assertThat(svg(WAVE + " --mode two-electrode --conc-ox 1mM --plot-reference SCE"))
        .contains("Electrode A")
        .containsPattern("A against B \\(m?V\\)")
        .doesNotContain("Generator", "Collector");
  }

  @ParameterizedTest
  @CsvSource({
    "--plot-width 85, is not a length in mm",
    "--plot-width 2cm, must be from 30 mm to 1000 mm",
    "--plot-height 40in, must be from 30 mm to 1000 mm",
    "--plot-dpi 10, --plot-dpi",
    "--plot-dpi 1200 --plot-width 50cm, 50 million pixels",
    "--plot-width 30mm, --plot-width: leaves too little room",
    "--plot-height 30mm, --plot-height: leaves too little room",
    "--plot-reference=, is empty",
    "--plot-reference 12345678901234567890123456789012345678901, more than 40 characters"
  })
  void aBadValueIsRefused(String flags, String message) {
    run(FIT + " " + flags, "a.png").isRefused(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void noFlagIsIgnoredInSilence() {
    Run.of((WAVE + " --plot-results").split(" ")).isRefused("--plot-results: is for a figure");
    String idle = " --plot-results --plot-no-residuals --plot-reference SCE --plot-dpi 600";
    assertThat(run("density ../examples/microchannel.toml" + idle, "a.svg").err())
        .contains(
            "--plot-results has no effect",
            "--plot-no-residuals has no effect",
            "--plot-reference has no effect",
            "The resolution has no effect");
  }
}
