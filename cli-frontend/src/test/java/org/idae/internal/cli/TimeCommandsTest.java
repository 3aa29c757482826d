package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps, scans and settling on the command line. */
class TimeCommandsTest {
  private static List<double[]> rows(String line) {
    Run run = run(line + " --format csv");
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .skip(1)
        .map(
            row ->
                Arrays.stream(row.split(",", -1))
                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                    .toArray())
        .toList();
  }

  @Test
  void aFiniteArrayIsNotToldToBecomeOne() {
    String line =
        "transient ../examples/microchannel.toml --model numeric --pairs 1 --lead 20um"
            + " --mode collector-off --at 100s";
    assertThat(Run.of(line.split(" ")).err()).contains("tips").doesNotContain("with a lead");
  }

  private static final String CHIP = " ../examples/microchannel.toml ";
  private static final String DESIGN =
      "design" + CHIP + "--min-width 1um --min-gap 5um --span 1.3mm --format json ";

  private static Run run(String line) {
    return Run.of(line.split(" +", -1));
  }

  @Test
  void aTransientRunsInEqualRatios() {
    String step = "transient" + CHIP + "--pairs 50 --from 1ms --to 1s --points 4";
    assertThat(run(step + " --format csv").out())
        .startsWith(
            "time_s,current_a_A,current_b_A,charge_a_C,collection_efficiency,amplification,error_estimate\n");
    List<double[]> rows = rows(step);
    assertThat(rows).extracting(row -> row[0]).containsExactly(0.001, 0.01, 0.1, 1.0);
    // From finite elements.
    assertThat(rows.get(2)[1]).isCloseTo(7.74976e-6, withinPercentage(0.02));
    assertThat(rows.get(2)[4]).isCloseTo(4.75114 / 7.74976, withinPercentage(0.04));
    double alone = rows("transient" + CHIP + "--pairs 50 --mode collector-off --at 0.1s").get(0)[1];
    assertThat(rows.get(2)[5]).isCloseTo(7.74976e-6 / alone, withinPercentage(0.1));
    assertThat(run(step).out()).contains("tends to 6.25 µA");
  }

  @Test
  void aScanOfTheOxidisedSpeciesStartsAtItsFoot() {
    List<double[]> rows =
        rows(
            "voltammogram"
                + CHIP
                + "--conc-red 0 --conc-ox 1mM --scan-rate 0.5V/s --points 3 --cycles 2 --quiet-time 1s");
    assertThat(rows)
        .extracting(row -> row[0])
        .containsExactly(.25, 0., -.25, 0., .25, 0., -.25, 0., .25);
    assertThat(rows)
        .extracting(row -> row[3])
        .containsExactly(0., .5, 1., 1.5, 2., 2.5, 3., 3.5, 4.);
    assertThat(rows).extracting(row -> row[4]).containsExactly(1., 1., 1., 1., 1., 2., 2., 2., 2.);
  }

  @Test
  void theWaitAndTheRateAreWhatAStepAndAScanShow() {
    String chip = CHIP + "--width-a 3um --height 30um ";
    Run current = run("current" + chip + "--within 5% --format json");
    double limit = current.number("limiting_current_A");
    double[] then =
        rows("transient" + chip + "--at " + current.number("settling_time_s") + "s").get(0);
    assertThat(Math.max(then[1] / limit - 1, 1 + then[2] / limit))
        .isCloseTo(0.05, withinPercentage(1));
    List<double[]> scan =
        rows(
            "voltammogram"
                + chip
                + "--scan-rate "
                + current.number("max_scan_rate_V_per_s")
                + "V/s");
    double widest =
        IntStream.range(0, 200)
            .mapToDouble(
                i -> Math.abs(scan.get(i / 2)[1 + i % 2] - scan.get(200 - i / 2)[1 + i % 2]))
            .max()
            .orElseThrow();
    assertThat(widest / limit).isCloseTo(0.05, withinPercentage(1));
  }

  @Test
  void aSweepGivesTheWaitWhichGrowsLikeTheSquareOfTheSize() {
    String sweep =
        "sweep --model parallel-plates --width 1mm --length 1mm --conc-red 1mM --diffusion 1e-9m2/s --vary gap=1um:3um:2 --within 2%";
    List<String> header =
        List.of(
            run(sweep + " --format csv").out().lines().findFirst().orElseThrow().split(",", -1));
    for (double[] row : rows(sweep)) {
      assertThat(row[header.indexOf("settling_time_s")])
          .isCloseTo(
              row[0] * row[0] / (Math.PI * Math.PI * 1e-9) * Math.log(100), withinPercentage(1));
    }
  }

  @Test
  void aDesignGivesUpCurrentToSettleInTime() {
    String closed = DESIGN + "--height open --mode two-electrode --conc-ox 1mM ";
    Run free = run(closed + "--within 5%");
    double allowed = 0.9 * free.number("settling_time_s");
    Run timed = run(closed + "--max-settling-time " + allowed + "s");
    assertThat(timed.number("settling_time_s")).isBetween(0.97 * allowed, allowed);
    assertThat(timed.number("limiting_current_A")).isLessThan(free.number("limiting_current_A"));
    assertThat(timed.out()).contains("max-settling-time");
    run(DESIGN + "--height open --max-settling-time 0.1s")
        .isRefused("the fastest design takes about");
    Run lowered = run(DESIGN + "--max-height open --max-settling-time 0.1s");
    assertThat(lowered.number("settling_time_s")).isBetween(0.09, 0.1);
    assertThat(lowered.number("height_m")).isLessThan(1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      transient | --at 0s | --at: `0s` must be positive: at least 1 ns
      transient | --at=-1s | must be positive
      transient | --at 3 | needs a unit
      transient | --to 1e9s | --to: `1e9s` is above the limit
      transient | --from 2s --to 1s | must be later than --from
      transient | --at 1s --points 5 | names the points itself
      transient | --points 1 | is below the limit of 2
      transient | --potential 300V | is above the limit of 100 V
      transient | --model interdigitated-approx | no response in time
      voltammogram | --scan-rate 0 | --scan-rate: `0` must be positive
      voltammogram | --scan-rate 50 | needs a unit
      voltammogram | --scan-rate 50mV | not a scan rate
      voltammogram | --scan-rate 1e9V/s | is above the limit
      voltammogram | --cycles 2 | --scan-rate is missing
      voltammogram | --scan-rate 1V/s --cycles 0 | --cycles
      voltammogram | --scan-rate 1V/s --quiet-time=-1s | --quiet-time
      voltammogram | --scan-rate 1V/s --cycles 1e6 --points 1000 | 100 million points
      voltammogram | --mode collector-off | `transient` follows it
      current | --within 5 | --within: `5` is above the limit
      current | --within 0% | --within
      current | --within 5% --mode two-electrode | needs a steady current
      """)
  void refusesWithTheMend(String command, String flags, String message) {
    run(command + CHIP + flags).isRefused(message);
  }
}
