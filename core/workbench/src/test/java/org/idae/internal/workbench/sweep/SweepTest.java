package org.idae.internal.workbench.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.figures.Figure;
import org.idae.internal.io.output.Format;
import org.idae.internal.workbench.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  static final Idae IDAE = Idae.load();
  static final Precision DOUBLES = Precision.choose(IDAE, null, null);
  static final Case OPEN = IDAE.newCase("interdigitated").with("height", "open");

  static List<List<String>> csv(Sweep sweep) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    sweep.table(done -> {}).write(Format.CSV, out);
    return out.toString(UTF_8).lines().map(line -> List.of(line.split(",", -1))).toList();
  }

  private static Sweep sweep(Case base, String... ranges) {
    return Sweep.ofRanges(base, List.of(ranges), DOUBLES, OptionalDouble.empty());
  }

  @Test
  void aGridHasTheRowsOfTheSameCasesInATable(@TempDir Path folder) throws IOException {
    Case chip =
        OPEN.with("width", "3 um")
            .with("length", "1 mm")
            .with("conc-red", "1 mM")
            .with("diffusion", "1e-9 m2/s")
            .with("mode", "internal-counter");
    List<List<String>> grid =
        csv(
            sweep(
                chip,
                "pairs=8:12",
                "conc-ox=0mM:2mM:5",
                "gap=1um:90um:5",
                "height=0.1um:1mm:9:log"));
    Stream<String> cases = grid.stream().skip(1).map(row -> String.join(",", row.subList(0, 4)));
    Path table = folder.resolve("cases.csv");
    Files.write(
        table,
        Stream.concat(Stream.of("pairs,conc-ox (mol/m3),gap (m),height (m)"), cases).toList());
    assertThat(grid).hasSize(1 + 5 * 5 * 5 * 9);
    assertThat(csv(Sweep.ofTable(chip, table, DOUBLES, OptionalDouble.empty()))).isEqualTo(grid);
  }

  @Test
  void aLargeGridComesInOrder() {
    List<List<String>> rows = csv(sweep(OPEN, "width=1um:150um:150", "gap=1um:150um:150"));
    assertThat(rows).hasSize(1 + 150 * 150);
    assertThat(rows.get(0)).startsWith("width_m", "gap_m", "shape_factor");
    for (int i = 0; i < 150 * 150; i++) {
      List<Double> row = rows.get(i + 1).stream().map(Double::valueOf).toList();
      assertThat(row.get(0)).isEqualTo(Double.valueOf((i / 150 + 1) + "e-6"));
      assertThat(row.get(1)).isEqualTo(Double.valueOf((i % 150 + 1) + "e-6"));
      // In an open cell, G is 1 where the width equals the gap.
      assertThat(Math.signum(Math.rint(1e12 * (row.get(2) - 1))) + 0.0)
          .isEqualTo(Math.signum(row.get(0) - row.get(1)));
    }
  }

  @Test
  void manyDigitsPassThroughNoDouble() {
    Precision forty = Precision.choose(IDAE, null, 40);
    Case base = OPEN.with("width", "1.41421356237309504880168872420969807856967187537694 um");
    List<List<String>> rows =
        csv(
            Sweep.ofRanges(
                base,
                List.of("gap=1um:2um:3:log", "length=1mm:2mm:4"),
                forty,
                OptionalDouble.empty()));
    assertThat(rows.get(6).subList(0, 3).stream().map(BigDecimal::new))
        .containsExactly(
            new BigDecimal("1.414213562373095048801688724209698078570e-6"),
            new BigDecimal("1.333333333333333333333333333333333333333e-3"),
            new BigDecimal("1.000000000000000000000000000000000000000"));
  }

  @Test
  void badPointsAndWarningsAreEachToldOnce() {
    Case base = OPEN.with("width", "5um").with("etch-bias", "2um");
    Sweep sweep = sweep(base, "gap=1um:4um:4", "pairs=1:100");
    assertThat(csv(sweep)).hasSize(1 + 200);
    assertThat(sweep.faults())
        .singleElement()
        .asString()
        .startsWith("200 of 400 cases, the first at gap = 1 µm, pairs = 1: etch-bias");
    assertThat(sweep.warnings()).singleElement().asString().startsWith("20 of 400 cases");
  }

  @Test
  void aFewGoodPointsAmongBadOnesAreFound() {
    Case base = OPEN.with("width", "5um").with("gap", "5um");
    assertThat(csv(sweep(base, "etch-bias=-10um:90um:11")))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("etch_bias_m", "shape_factor"),
            row -> assertThat(Double.parseDouble(row.get(1))).isCloseTo(1, within(1e-15)));
  }

  @Test
  void aResultThatARowLacksIsBlank() {
    Case base =
        OPEN.with("width", "5um")
            .with("gap", "5um")
            .with("length", "2mm")
            .with("pairs", "65")
            .with("conc-red", "1mM")
            .with("diffusion-red", "6.5e-6 cm2/s");
    Sweep sweep = sweep(base, "conc-ox=1mM:0mM:2");
    List<List<String>> rows = csv(sweep);
    assertThat(rows.get(0)).startsWith("conc_ox_mol_per_m3", "shape_factor", "limiting_current_A");
    assertThat(rows.get(1).get(2)).isEmpty();
    assertThat(Double.parseDouble(rows.get(2).get(2)))
        .isCloseTo(65 * 2e-3 * 96485.33212 * 6.5e-10, within(1e-15));
    assertThat(sweep.warnings()).anyMatch(text -> text.contains("diffusion-ox is not given"));
  }

  @Test
  void whatEveryCaseLacksIsRefusedAtOnce() {
    assertThatThrownBy(() -> sweep(OPEN, "gap=1um:4um:1e9"))
        .hasMessageStartingWith("width: is missing");
  }

  @Test
  void aMapHasTheFirstRangeAlongX() {
    Sweep sweep = sweep(OPEN, "width=1um:3um:400", "gap=10um:30um:3").plotted();
    sweep.run(done -> {});
    Figure.Position middle =
        sweep
            .figure(Optional.empty())
            .locate(new Rectangle2D.Double(0, 0, 800, 600), new Point2D.Double(400, 300))
            .orElseThrow();
    assertThat(middle.x()).isBetween(1.5e-6, 2.5e-6);
    assertThat(middle.y()).isBetween(15e-6, 25e-6);
    assertThatThrownBy(() -> sweep(OPEN, "width=1um:3um:2", "gap=1um:3um:2", "pairs=1:2").plotted())
        .hasMessageContaining("a map over two");
  }
}
