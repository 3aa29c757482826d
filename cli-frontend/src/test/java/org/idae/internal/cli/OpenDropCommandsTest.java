package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenDropCommandsTest {
  @TempDir Path folder;

  /** Runs a command on a chip of the reference table: 5 pairs, 10 µm wide, 5 µm apart. */
  private static Run run(String words, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of((words + " ../examples/open-drop.toml --length 500um").split(" ", -1)),
                Stream.of(more).map(Object::toString))
            .toArray(String[]::new));
  }

  @Test
  void currentGivesBothSetsOfFiguresAndASweepHasThemAsColumns() {
    Run current = run("current --pairs 5 --format json");
    assertThat(current.number("limiting_current_A")).isCloseTo(2.01594e-7, withinPercentage(0.1));
    assertThat(current.number("current_after_10s_A")).isCloseTo(2.09543e-7, withinPercentage(0.1));
    Run sweep = run("sweep --vary pairs=4:5:2 --format csv");
    assertThat(sweep.out())
        .contains("amplification_after_10s", "," + current.number("amplification_after_10s"));
  }

  @Test
  void aSteadyFitSaysHowFarTheCurrentIsFromSteadyAfterTenSeconds() {
    Path wave = folder.resolve("wave.csv");
    run("voltammogram --pairs 5", "--output", wave);
    // The table has 209.543 nA after 10 s and 201.594 nA in the end: 3.94 % more, give or take 0.1.
    assertThat(run("fit --pairs 5 --solve-for diffusion", wave).err())
        .containsPattern("still (3\\.9|4) % above");
  }

  @Test
  void aDesignNeedsNoHeight() {
    String design = "design --min-width 10um --min-gap 5um --span 30um --format json";
    assertThat(run(design).number("pairs")).isEqualTo(1);
    run(design + " --max-height 10um").isRefused("roof");
  }

  @Test
  void theFieldAndTheDensityAreSaidToBeLacking() {
    run("field --pairs 5").isRefused("gives no concentration field");
    run("density --pairs 5").isRefused("gives no current density");
  }
}
