package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurrentCommandTest {
  private static final String CHIP =
      """
      format = 1
      title = "Kanal für 5 µm"
      [cell]
      width = "5 µm"
      gap = "5 um"
      height = "10 um"
      length = "2 mm"
      pairs = 65
      [solution]
      conc-red = "1 mM"
      diffusion = "6.5e-6 cm²/s"
      """;

  @TempDir Path folder;

  @Test
  void reportsTheMicrochannel() throws IOException {
    Run text = Run.of("current", chip());
    assertThat(text.status()).isZero();
    assertThat(text.err()).isEmpty();
    assertThat(text.out())
        .contains("8.12523 µA", "per band", "open-cell", "Cell constant", "Assumptions");
    Run json = Run.of("current", chip(), "--format", "json");
    assertThat(json.number("shape_factor")).isCloseTo(0.996592529050724, within(1e-15));
    assertThat(json.number("cell_constant_per_m"))
        .isCloseTo(1 / (0.13 * 0.996592529050724), within(1e-13));
  }

  @Test
  void leavesOutWhatNeedsMoreInputs() {
    Run run =
        Run.of(
            "current",
            "--width",
            "5",
            "um",
            "--gap",
            "5um",
            "--height",
            "open",
            "--format",
            "json");
    assertThat(run.number("shape_factor")).isCloseTo(1, within(1e-15));
    assertThat(run.out()).doesNotContain("limiting_current", "cell_constant", "mean_xi");
  }

  @Test
  void aFlagOverridesTheFileAndItsSpecificKeys() throws IOException {
    String unequal =
        write(
            CHIP.replace("width =", "width-a = \"1 um\"\nwidth-b =")
                .getBytes(StandardCharsets.UTF_8));
    assertThat(
            Run.of("current", unequal, "--width", "5um", "--height", "inf", "--format", "json")
                .number("shape_factor"))
        .isCloseTo(1, within(1e-15));
  }

  @Test
  void anotherModelDropsTheKeysItLacksWithAWarning() throws IOException {
    Run run =
        Run.of(
            "current", chip(), "--model", "parallel-plates", "--width", "1mm", "--format", "json");
    assertThat(run.number("shape_factor")).isCloseTo(200, within(1e-12));
    assertThat(run.err()).contains("line 6: height is not used by model parallel-plates");
  }

  @Test
  void printsAllTheDigitsAskedFor() throws IOException {
    assertThat(Run.of("current", chip(), "--digits", "55", "--format", "csv").out())
        .contains("\n0.9965925290507241745073383225736376251691101198354428663,");
    // In so shallow a cell G = 2H/(g + (4 ln 2) H/π), to thousands of digits (value from mpmath).
    assertThat(
            Run.of(
                    "current",
                    "--width",
                    "5um",
                    "--gap",
                    "5um",
                    "--height",
                    "10pm",
                    "--digits",
                    "40",
                    "--format",
                    "csv")
                .out())
        .contains("3999992939673257190574399900835153914943");
  }

  @Test
  void inputsThatDifferBeyondTheDigitsDoNotCancel() {
    // The etch bias leaves a gap of 1e-60 m, and an open cell then has G = (2/π) ln(8W/πg).
    Run run =
        Run.of(
            "current",
            "--width",
            "1m",
            "--gap",
            "1." + "0".repeat(59) + "1m",
            "--etch-bias",
            "1m",
            "--height",
            "open",
            "--digits",
            "12",
            "--format",
            "json");
    assertThat(run.number("shape_factor"))
        .isCloseTo(2 / Math.PI * Math.log(16e60 / Math.PI), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void notepadsEncodingsMakeNoDifference(Charset charset, boolean marked) throws IOException {
    String clean = Run.of("current", chip()).out();
    String saved = write(((marked ? "\uFEFF" : "") + CHIP.replace("\n", "\r\n")).getBytes(charset));
    assertThat(Run.of("current", saved).out()).isEqualTo(clean).contains("Kanal für 5 µm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --gap -5um | --gap: `-5um` must be positive
      --gap 0um | must be positive
      --gap 5 | needs a unit
      --gap 5mM | is a concentration, not a length
      --gap 1,000um | ambiguous
      --gpa 5um | did you mean `--gap`?
      --gap | Missing required parameter
      --model interdigitatd | did you mean `interdigitated`?
      --backend quad | --backend: unknown backend `quad`; choose from double, mpfr
      --backend double --digits 30 | fixed precision
      --digits 10001 | 10000
      --digits 101 --width-a 1um --mode two-electrode | 100
      --mode two-electrodes | did you mean `two-electrode`?
      --thickness 1um | use `--model numeric`
      --format yaml | unknown format
      """)
  void refusesABadFlag(String flags, String message) throws IOException {
    Run.of(
            Stream.concat(Stream.of("current", chip()), Stream.of(flags.split(" ")))
                .toArray(String[]::new))
        .isRefused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gap = | gpa = | line 5: gpa: unknown key; did you mean `gap`?
      gap = "5 um" | gap = 5 | line 5: gap: `5` needs a unit
      gap = "5 um" | gap = 5 um | line 5: not a valid case file: put the value in quotes
      gap = "5 um" | gap = “5 um” | curly
      gap = "5 um" | gap = ["5 um"] | takes one value
      gap = "5 um" | # none | --gap is missing
      pairs = 65 | electrons = 1 | belongs in [solution]
      conc-red | conc_red | did you mean `conc-red`?
      [solution] | [soluton] | did you mean `solution`?
      [cell] | # none | goes below the line [cell]
      format = 1 | format = 2 | needs a newer idae
      format = 1 | # none | `format = 1`
      """)
  void refusesABadCaseFileWithItsLine(String good, String bad, String message) throws IOException {
    Run.of("current", write(CHIP.replace(good, bad).getBytes(StandardCharsets.UTF_8)))
        .isRefused(message);
  }

  @Test
  void refusesWhatIsNoCaseFile() throws IOException {
    Run.of("current", write(new byte[0])).isRefused("empty");
    Run.of("current", write(new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0, 3, 0}))
        .isRefused("binary");
    Run.of("current", write((CHIP + "#\n".repeat(600_000)).getBytes(StandardCharsets.UTF_8)))
        .isRefused("1 MB");
    Run.of(
            "current",
            write(("format = 1\nx = " + "[".repeat(100_000)).getBytes(StandardCharsets.UTF_8)))
        .isRefused("32");
    Run.of("current", folder.toString()).isRefused("folder");
    Run.of("curent").isRefused("did you mean `current`?");
  }

  @Test
  void writesAFileButNeverOverTheCase() throws IOException {
    String chip = chip();
    Path table = folder.resolve("result.csv");
    assertThat(Run.of("current", chip, "--output", table.toString()).out()).isEmpty();
    assertThat(table).content().startsWith("shape_factor,limiting_current_A,");
    Run.of("current", chip, "--output", chip).isRefused("is an input");
    assertThat(Path.of(chip)).content(StandardCharsets.UTF_8).isEqualTo(CHIP);
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() throws IOException {
    assertThat(failingWith("Broken pipe")).isEqualTo(new Run(0, "", ""));
    assertThat(failingWith("No space left on device"))
        .matches(
            run -> run.status() == 1 && run.err().contains("the output was not written: No space"));
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    for (String command :
        "current voltammogram field density sweep design read fit elliptic paper list gui"
            .split(" ", -1)) {
      assertThat(Run.of().out()).contains("  " + command + " ");
      assertThat(Run.of(command, "--help").out()).contains("Example:", "  idae " + command);
    }
    assertThat(Run.of("list").out())
        .contains("--model numeric", "--rate-constant", "mpfr", "Gamry");
  }

  private Run failingWith(String cause) throws IOException {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Cli(new Terminal(broken, new PrintStream(err, true, StandardCharsets.UTF_8), false))
            .run("current", chip());
    return new Run(status, "", err.toString(StandardCharsets.UTF_8));
  }

  private String chip() throws IOException {
    return write(CHIP.getBytes(StandardCharsets.UTF_8));
  }

  private String write(byte[] content) throws IOException {
    return Files.write(Files.createTempFile(folder, "chip", ".toml"), content).toString();
  }
}
