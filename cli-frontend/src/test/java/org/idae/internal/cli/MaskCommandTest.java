package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskCommandTest {
  private static final String CHIP = "../examples/microchannel.toml ";
  private static final String DESIGN = "design " + CHIP + "--min-width 5um --min-gap 5um ";

  @TempDir Path folder;

  /** An @ stands for the test's folder. */
  private Run run(String line) {
    return Run.of(
        Stream.of(line.split(" +"))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new));
  }

  @Test
  void sizesAreAsDrawn() {
    Run mask = run("mask " + CHIP + "--width-b 8um --etch-bias 1um --output @m.gds --format json");
    assertThat(mask.err()).isEmpty();
    assertThat(mask.number("width_a_m")).isEqualTo(5e-6);
    assertThat(mask.number("width_b_m")).isEqualTo(8e-6);
    assertThat(mask.number("array_width_m")).isEqualTo(1490e-6);
    assertThat(mask.number("size_along_m")).isEqualTo(6210e-6);
    assertThat(folder.resolve("m.gds")).binaryContent().startsWith(0, 6, 0, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"interdigitated", "interdigitated-approx", "numeric", "open-drop", "channel-flow"})
  void everyModelWithCombsNeedsOnlyTheirSizes(String model) {
    Run mask =
        run("mask --width 2um --gap 3um --length 1mm --pairs 1 --format json --model " + model);
    assertThat(mask.number("array_width_m")).isEqualTo(7e-6);
  }

  @Test
  void aTitleThatCountsOtherPairsIsNamed() {
    assertThat(run("mask ../examples/microchannel.toml").err()).isEmpty();
    assertThat(run("mask ../examples/microchannel.toml --pairs 250").err())
        .contains("says 65 pairs, but the mask has 250");
  }

  @Test
  void aRoundedSizeIsNamedOnce() {
    Run mask = run("mask " + CHIP + "--width 12.5nm --format json");
    assertThat(mask.number("width_b_m")).isEqualTo(13e-9);
    assertThat(mask.err()).containsOnlyOnce("width was rounded from 12.5nm to 13 nm (by 4 %)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--gap 0.4nm | --gap: 0.4nm is finer than the mask's grid",
        "--length 3m | --length: 3m is too large",
        "--length 2.145m | 2.14921 m along the bands",
        "--width 1mm --pairs 2000 | across the bands",
        "--pairs 100001 | from 1 to 100000 pairs",
        "--tip-gap 0 | --tip-gap",
        "--pad 2 | needs a unit",
        "--tip-gap 1um --etch-bias 1um | closes the tip gap of 1 µm",
        "--etch-bias -5um | leaves nothing",
        "--format xlsx | cannot be printed"
      })
  void aRefusedMaskLeavesTheOldFile(String flags, String message) throws IOException {
    Path old = Files.writeString(folder.resolve("m.dxf"), "mine");
    run("mask " + CHIP + flags + " --output @m.dxf").isRefused(message);
    assertThat(old).hasContent("mine");
  }

  @Test
  void whatCannotBeAMaskIsExplained() throws IOException {
    run("mask --model parallel-plates --width 1mm --gap 5um").isRefused("no combs to draw");
    run("mask --width 5um --gap 5um --length 1mm").isRefused("--pairs is missing");
    run("mask --gap 5um --length 1mm --pairs 3").isRefused("--width is missing");
    run("mask " + CHIP + "--output @m.csv").isRefused("end it in .gds, .dxf or .svg");
    run("mask " + CHIP + "--output @m.svg --plot @m.svg").isRefused("same file");
    assertThat(folder).isEmptyDirectory();
    Files.copy(Path.of(CHIP.strip()), folder.resolve("case.dxf"));
    run("mask @case.dxf --output @case.dxf").isRefused("is an input");
  }

  @ParameterizedTest
  @CsvSource({"110um, 200um, x", "200um, 110um, y"})
  void theBandsRunTheWayThatWastesNoRoom(String x, String y, String along) {
    // Ten periods of 20 µm fill 200 µm; 110 µm holds five and a half.
    Run design =
        run(DESIGN + "--format json --save @best.toml --window-x " + x + " --window-y " + y);
    assertThat(design.out()).contains("\"bands_along\": \"" + along + "\"");
    // The example's 65 bands of 2 mm carry 8.12523 µA.
    assertThat(design.number("limiting_current_A"))
        .isCloseTo(8.12523e-6 * 10 / 65 * 0.11 / 2, withinPercentage(1e-4));
    Run mask = run("mask @best.toml --format json");
    assertThat(mask.number("length_m")).isEqualTo(110e-6);
    assertThat(mask.number("array_width_m")).isEqualTo(195e-6);
  }

  @Test
  void theLongSideIsTakenIfItIsBetter() {
    assertThat(run(DESIGN + "--window-x 100um --window-y 110um").out())
        .contains("run along y", "less current");
    assertThat(run(DESIGN + "--window-x 200um --window-y 100um").out())
        .contains("run along y", "the same current");
    assertThat(run(DESIGN + "--window-x 15um --window-y 1mm").out())
        .contains("run along x", "there is no design");
  }

  @Test
  void withATargetTheWayWithLessMetalIsTaken() {
    // A pair carries 62.5 nA for each mm, so 0.2 µA takes 2 pairs of 1.6 mm, or 4 pairs of 1 mm.
    Run design =
        run(DESIGN + "--window-x 1mm --window-y 1.6mm --target-current 0.2uA --format json");
    assertThat(design.number("length_m")).isEqualTo(1.6e-3);
    assertThat(design.number("pairs")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--window-x 1mm | --window-y is missing",
        "--window-x 1mm --window-y 1mm --span 1mm | --span: contradicts the window",
        "--window-x 1mm --window-y 1mm --length 1mm | contradicts the window",
        "--window-x 10um --window-y 15um | --window-y: 15 µm has no room for one pair"
      })
  void aWindowIsChecked(String flags, String message) {
    run(DESIGN + flags).isRefused(message);
  }

  @Test
  void theMapMarksACaseAtItsOwnCurrentOrNotAtAll() {
    assertThat(run(DESIGN + "--span 2.6mm --plot @map.svg").status()).isZero();
    assertThat(folder.resolve("map.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("this case, 8.13 µA", "design, 16.3 µA");
    Run unknown = run("design --height 10um --min-gap 5um --span 1mm --plot @map.svg");
    assertThat(unknown.status()).isZero();
    assertThat(folder.resolve("map.svg"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("this case");
  }
}
