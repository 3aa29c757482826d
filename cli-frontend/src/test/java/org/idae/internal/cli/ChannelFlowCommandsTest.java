package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelFlowCommandsTest {
  private static final String CELL =
      "--model channel-flow --width 10um --gap 5um --height 50um --pairs 1 --length 2mm";
  private static final String FILLED =
      CELL + " --flow-rate 6uL/min --diffusion 650um2/s --conc-red 1mM";

  /** From the finite elements of flow.csv, in the tests of the models. */
  private static final double GENERATOR = 3.10085e-7;

  private static Run run(String line, String... more) {
    return Run.of(
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void theWaveEndsOnThePlateauWithItsEstimate() {
    Run wave = run("voltammogram --at 0.5V --format json " + FILLED);
    assertThat(wave.number("current_a_A")).isCloseTo(GENERATOR, withinPercentage(0.1));
    assertThat(wave.number("current_b_A")).isCloseTo(-1.15618e-7, withinPercentage(0.1));
    assertThat(wave.number("error_estimate")).isBetween(1e-5, 1e-3);
  }

  @Test
  void theFieldBeginsInTheInflowAndHoldsTheProductOnA(@TempDir Path folder) {
    Path plot = folder.resolve("plume.svg");
    Run onA = run("field --at 35um,0um --format json " + FILLED, "--plot", plot.toString());
    assertThat(onA.err()).contains("begins at x = 30 µm");
    assertThat(onA.number("conc_ox_mol_per_m3")).isCloseTo(1, within(0.01));
    assertThat(plot).isNotEmptyFile();
    assertThat(run("field --grid 2x2 --format json " + FILLED).number("conc_red_mol_per_m3"))
        .isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "bipotentiostat, 650um2/s, 0.01",
    "bipotentiostat, 1300um2/s, 0.5",
    "collector-off, 650um2/s, 0.01",
    "internal-counter, 650um2/s, 0.01",
    "two-electrode, 1300um2/s, 1"
  })
  void aFitFindsTheFlowRateAgain(
      String mode, String diffusion, double percent, @TempDir Path folder) {
    String rest =
        CELL
            + " --diffusion-red 650um2/s --conc-red 1mM --conc-ox 0.3mM --diffusion-ox "
            + diffusion
            + " --mode "
            + mode;
    String file = folder.resolve("wave.csv").toString();
    assertThat(run("voltammogram --flow-rate 6uL/min " + rest, "--output", file).status()).isZero();
    assertThat(
            run("fit --solve-for flow-rate --format json " + rest, file)
                .number("flow_rate_m3_per_s"))
        .isCloseTo(1e-10, withinPercentage(percent));
  }

  @Test
  void whatHoldsOnlyAtRestIsRefused() {
    String limits = "design --min-width 5um --min-gap 5um --span 50um ";
    run("transient " + FILLED).isRefused("no response in time");
    run("density " + FILLED).isRefused("gives no current density");
    run(limits + FILLED.replace("--height", "--max-height")).isRefused("does not hold in a flow");
    run(limits + CELL + " --flow-rate 6uL/min").isRefused("diffusion");
    run("current " + CELL + " --flow-rate 6uL/min+-5%").isRefused("diffusion");
  }
}
