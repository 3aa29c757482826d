package org.idae.internal.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.internal.api.bulk.Bulk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
  private static final Idae IDAE = Idae.load();
  private static final Case BASE = IDAE.newCase("interdigitated");

  private static double[] values(String text) {
    Range range = Range.parse(text, BASE);
    return IntStream.range(0, range.points()).mapToDouble(range::value).toArray();
  }

  private static Grid grid(String... ranges) {
    return new Grid(
        BASE,
        Arrays.stream(ranges).map(text -> Range.parse(text, BASE)).toList(),
        IDAE.backend("double"));
  }

  @Test
  void aBlockOfValuesMayBeginAnywhere() {
    Grid grid = grid("width-a=1m:2m:2", "width=3m:5m:3");
    double[][] values = grid.values(2, 3);
    assertThat(values).isDeepEqualTo(new double[][] {{1, 2, 2}, {5, 3, 4}});
    assertThat(grid.varied(values))
        .extracting(Bulk.Varied::key)
        .containsExactly("width", "width-a");
  }

  @Test
  void shortStepsGiveShortDecimals() {
    double[] gaps = values("gap=0,1 µm:100um:1000");
    for (int i = 0; i < gaps.length; i++) {
      assertThat(gaps[i]).isEqualTo(Double.parseDouble((i + 1) + "e-7"));
    }
    assertThat(values("formal-potential=300mV:-0.3V:7"))
        .containsExactly(0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3);
    assertThat(values("diffusion=1e-30 m2/s:4e-30 m2/s:4"))
        .containsExactly(1e-30, 2e-30, 3e-30, 4e-30);
  }

  @Test
  void logarithmicRangesHitTheirDecades() {
    assertThat(values("gap=3nm:3mm:7:log"))
        .containsExactly(3e-9, 3e-8, 3e-7, 3e-6, 3e-5, 3e-4, 3e-3);
    assertThat(values("gap=16um:1um:5:LOG")).containsExactly(16e-6, 8e-6, 4e-6, 2e-6, 1e-6);
  }

  @Test
  void countsAreWholeAndDistinct() {
    assertThat(values("pairs=3:6")).containsExactly(3, 4, 5, 6);
    assertThat(values("pairs=1:100:5")).containsExactly(1, 26, 51, 75, 100);
    assertThat(values("pairs=1:10:8:log")).containsExactly(1, 2, 3, 4, 5, 6, 7, 10);
    assertThat(values("pairs=10:1:8:log")).containsExactly(10, 7, 6, 5, 4, 3, 2, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gap|KEY=FROM:TO:POINTS",
        "gap=1um:2um|KEY=FROM:TO:POINTS",
        "gpa=1um:2um:3|did you mean `gap`",
        "gap=1:2um:3|needs a unit",
        "gap=0um:2um:3|must be positive",
        "gap=1um:2um:0|not a number of points",
        "gap=1um:2um:2.5|not a number of points",
        "gap=1um:2um:1|at least 2",
        "gap=1um:2um:2e9|limit of 1 billion",
        "gap=1um:2um:3:ln|unknown spacing",
        "gap=1um+-5%:2um:3|no tolerance",
        "height=1um:open:3|cannot end at",
        "conc-red=0mM:1mM:3:log|cannot reach or cross zero",
        "pairs=1:10:11|only 10 from 1 to 10",
        "mode=1:2:2|takes a word"
      })
  void badRangesAreExplained(String text, String message) {
    assertThatThrownBy(() -> Range.parse(text, BASE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void badGridsAreExplained() {
    assertThatThrownBy(() -> grid("gap=1um:2um:2", "gap=1um:2um:3")).hasMessageContaining("twice");
    assertThatThrownBy(() -> grid("gap=1um:2um:1e5", "width=1um:2um:10001"))
        .hasMessageContaining("1 billion");
  }

  @Test
  void theLastRangeIsFastestAndAShorthandLeavesAVariedKeyAlone() {
    Grid.Cursor cursor = grid("width-a=1um:2um:2", "width=3um:5um:3").cursor(1);
    List<String> seen = new ArrayList<>();
    for (int i = 1; i < 6; i++, cursor.advance()) {
      Case input = cursor.get();
      seen.add(
          input.quantity("width-a").orElseThrow() + "/" + input.quantity("width-b").orElseThrow());
    }
    assertThat(seen)
        .containsExactly("1 µm/4 µm", "1 µm/5 µm", "2 µm/3 µm", "2 µm/4 µm", "2 µm/5 µm");
  }
}
