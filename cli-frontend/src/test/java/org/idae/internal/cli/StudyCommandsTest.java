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

class StudyCommandsTest {
  @TempDir Path folder;

  /** Runs a command on the example case, with flags that hold no spaces and then further words. */
  private static Run run(String command, String flags, Object... more) {
    return Run.of(
        Stream.of(
                Stream.of(command, "../examples/microchannel.toml"),
                Stream.of(flags.split(" ", -1)),
                Stream.of(more).map(Object::toString))
            .flatMap(words -> words)
            .toArray(String[]::new));
  }

  @Test
  void aBadRowGivesStatusTwoAndTheOtherRows() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "chip;gap (um)\na;0\n=b;5,0\n");
    Path plot = folder.resolve("t.svg");
    Run sweep = run("sweep", "--format csv --cases", table, "--plot", plot);
    assertThat(sweep.status()).isEqualTo(2);
    assertThat(sweep.err()).contains("t.csv, line 2: gap");
    assertThat(sweep.out().lines()).hasSize(2).last().asString().startsWith("'=b,5.0E-6,0.9965925");
    assertThat(plot).content().contains("Limiting current");
    run("sweep", "--cases", table, "--output", table).isRefused("is an input");
  }

  @Test
  void tooManyRowsForASheetAreRefusedBeforeTheWork() {
    run("sweep", "--vary gap=1um:2um:1e9 --output", folder.resolve("t.xlsx")).isRefused("1048575");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSavedDesignGivesItsCurrent() {
    Path saved = folder.resolve("chip.toml");
    Path plot = folder.resolve("chip.svg");
    String flags = "--min-width 1um --min-gap 2um --span 1mm --mode two-electrode --conc-ox 3mM";
    Run design = run("design", flags + " --format json --save", saved, "--plot", plot);
    assertThat(design.number("width_a_m")).isGreaterThan(design.number("width_b_m"));
    assertThat(Run.of("current", saved.toString(), "--format", "json").number("limiting_current_A"))
        .isEqualTo(design.number("limiting_current_A"));
    assertThat(saved).content().doesNotContain("width =");
    assertThat(plot).content().contains("Width of B");
  }

  @Test
  void aTargetOutOfReachIsToldInEveryFormat() {
    Run design =
        run(
            "design",
            "--min-width 5um --min-gap 5um --span 1.3mm --target-current 10uA --format csv");
    assertThat(design.status()).isZero();
    assertThat(design.err()).contains("falls short by 1.875 µA (18.7 %)");
  }

  @Test
  void currentAddsTheScatterAndTheSensitivities() {
    Run current =
        run("current", "--conc-red 1mM+-3% --length 2mm+-4% --sensitivities --format json");
    assertThat(current.number("limiting_current_A")).isCloseTo(8.12523e-6, within(1e-11));
    assertThat(current.number("limiting_current_A_stddev"))
        .isCloseTo(0.05 * 8.12523e-6, withinPercentage(2));
    assertThat(current.number("shape_factor_stddev")).isZero();
    assertThat(current.number("share_length")).isCloseTo(0.64, within(1e-9));
    assertThat(current.number("sensitivity_conc_red")).isEqualTo(1);
    assertThat(run("current", "--gap 5um+-3um").err()).contains("non-physical");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep|--format csv|--vary gap=1um:20um:100",
        "sweep|--vary gpa=1um:2um:3|--vary: unknown key `gpa`; did you mean `gap`?",
        "design|--span 1mm|--min-gap is missing",
        "design|--span 1 --min-gap 1um|--span: `1` needs a unit",
        "design|--span 1mm --min-gap 1um --height 1um --max-height 2um|contradicts",
        "design|--span 1mm --min-gap 1um --model parallel-plates|no combs to design",
        "current|--gap 5um+-1% --samples 99999999999|--samples: must lie between"
      })
  void badInputIsRefused(String command, String flags, String message) {
    run(command, flags).isRefused(message);
  }
}
