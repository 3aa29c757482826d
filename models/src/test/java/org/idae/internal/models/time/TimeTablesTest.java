package org.idae.internal.models.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.electrochemistry.CyclicScan;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.Transient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Steps and scans against tables from finite elements, with honest error estimates. */
class TimeTablesTest {
  private static final Idae IDAE = Idae.load();

  /** How good the tables are. */
  private static final double TABLE = 1e-4;

  static Stream<List<String[]>> steps() throws IOException {
    return cases("step.csv", 6);
  }

  static Stream<List<String[]>> scans() throws IOException {
    return cases("scan.csv", 14);
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aStepIsWithinTwoPerMille(List<String[]> rows) {
    assertStep("interdigitated", rows);
    assertStep("numeric", rows);
  }

  private static void assertStep(String model, List<String[]> rows) {
    Dynamics dynamics =
        Dynamics.of(IDAE.predict(chip(model, rows.get(0)).with("conc-red", "1 mM")));
    Transient all = dynamics.step(0.001, 30);
    for (String[] row : rows) {
      double time = number(row[6]);
      for (Moment now : List.of(all.at(time), dynamics.step(time, time).at(time))) {
        double error = error(now, row[7], row[8]) / number(row[7]);
        assertThat(error)
            .as("at %s s", time)
            .isLessThan(2e-3)
            .isLessThan(Math.max(TABLE, 2 * now.errorEstimate()));
        assertThat(now.errorEstimate()).isLessThan(2e-3);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("scans")
  void aScanIsWithinThreePerMille(List<String[]> rows) {
    String[] head = rows.get(0);
    Case chip =
        chip(head[9].isEmpty() ? "interdigitated" : "numeric", head)
            .with("conc-ox", head[6] + " mM")
            .with("conc-red", head[7] + " mM")
            .with("mode", head[8]);
    chip =
        head[8].equals("bipotentiostat")
            ? chip.with("collector-potential", number(head[11]))
            : chip;
    chip =
        head[9].isEmpty()
            ? chip
            : chip.with("rate-constant", head[9] + " um/s").with("transfer-coefficient", head[10]);
    CyclicScan scan =
        Dynamics.of(IDAE.predict(chip))
            .scan(number(head[11]), number(head[12]), number(head[13]), 1, 0);
    List<Moment> points = new ArrayList<>();
    List<Double> potentials = new ArrayList<>();
    scan.forEach(
        rows.size() / 2 + 1,
        (cycle, potential, now) -> {
          points.add(now);
          potentials.add(potential);
        });
    double largest =
        rows.stream().mapToDouble(row -> Math.abs(number(row[16]))).max().orElseThrow();
    double worst = 0;
    for (int i = 0; i < rows.size(); i++) {
      assertThat(points.get(i + 1).time())
          .isCloseTo(number(rows.get(i)[14]), withinPercentage(1e-6));
      assertThat(potentials.get(i + 1)).isCloseTo(number(rows.get(i)[15]), within(1e-9));
      worst = Math.max(worst, error(points.get(i + 1), rows.get(i)[16], rows.get(i)[17]) / largest);
    }
    assertThat(worst).isLessThan(3e-3).isLessThan(Math.max(TABLE, 2 * scan.errorEstimate()));
    assertThat(scan.errorEstimate()).isLessThan(3e-3);
  }

  private static double error(Moment now, String a, String b) {
    return Math.max(Math.abs(now.currentA() - number(a)), Math.abs(now.currentB() - number(b)));
  }

  private static Case chip(String model, String[] row) {
    return IDAE.newCase(model)
        .with("width-a", row[0] + " um")
        .with("width-b", row[1] + " um")
        .with("gap", row[2] + " um")
        .with("height", row[3].equals("inf") ? "open" : row[3] + " um")
        .with("diffusion-ox", row[4] + " um2/s")
        .with("diffusion-red", row[5] + " um2/s")
        .with("pairs", 50)
        .with("length", "2 mm");
  }

  /** The rows of each case, which so many columns describe. */
  private static Stream<List<String[]>> cases(String table, int columns) throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                TimeTablesTest.class.getResourceAsStream(table), StandardCharsets.UTF_8))) {
      return in
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .collect(
              Collectors.groupingBy(
                  row -> List.of(row).subList(0, columns), LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream();
    }
  }

  private static double number(String text) {
    return Double.parseDouble(text);
  }
}
