package org.idae.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static Scale scale(Axis axis, double... data) {
    return new Scale(axis, DoubleStream.of(data), 0);
  }

  private static List<String> texts(Scale scale) {
    return scale.ticks(5).stream().map(Scale.Tick::text).filter(text -> !text.isEmpty()).toList();
  }

  @Test
  void picksAPrefixedUnitAndRoundTicks() {
    Scale current = scale(Axis.of("Current", Dimension.CURRENT), -1.2e-6, 3.3e-6);
    assertThat(current.title("")).isEqualTo("Current (µA)");
    assertThat(texts(current)).containsExactly("−1", "0", "1", "2", "3");
  }

  @Test
  void theShortSideOfZeroHasANumber() {
    assertThat(texts(scale(Axis.of("I", Dimension.CURRENT), -1.5e-6, 5e-6))).contains("−1", "0");
  }

  @Test
  void temperaturesAreRoundInCelsius() {
    Scale temperature = scale(Axis.of("T", Dimension.TEMPERATURE), 280, 320);
    assertThat(temperature.title("")).isEqualTo("T (°C)");
    assertThat(texts(temperature)).containsExactly("10", "20", "30", "40");
  }

  @Test
  void aLogAxisLeavesOutWhatItCannotShow() {
    Scale error = scale(Axis.of("Error").log(), 0, -1, 1e-8, 1e-5, Double.NaN);
    assertThat(texts(error)).containsExactly("10⁻⁸", "10⁻⁷", "10⁻⁶", "10⁻⁵");
    assertThat(error.fraction(0)).isNaN();
  }

  @Test
  void constantOrMissingDataStillGiveAnAxis() {
    assertThat(texts(scale(Axis.of("G"), 1, Math.nextUp(1.0)))).contains("1.00");
    assertThat(texts(scale(Axis.of("I", Dimension.CURRENT), 0, 0))).contains("0");
    assertThat(texts(scale(Axis.of("G").log(), Double.NaN))).contains("1", "10");
  }
}
