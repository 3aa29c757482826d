package org.idae.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final Parameter WIDTH =
      Parameter.of("width", Dimension.LENGTH, "Both").optional().withExample("5 um");
  private static final Parameter LEFT = Parameter.of("left", Dimension.LENGTH, "One").orElse(WIDTH);
  private static final Parameter RIGHT =
      Parameter.of("right", Dimension.LENGTH, "The other").orElse(WIDTH);
  private static final Parameter HEIGHT =
      Parameter.of("height", Dimension.LENGTH, "Up").orInfinite("open");
  private static final Parameter SHARE =
      Parameter.of("share", Dimension.NUMBER, "Part").above("0").below("1").withDefault("0.5");
  private static final Values EMPTY =
      Values.of(
          List.of(
              WIDTH,
              LEFT,
              RIGHT,
              HEIGHT,
              SHARE,
              Parameter.count("pairs", "Many"),
              Parameter.choice("kind", "Sort", List.of("tall", "shallow"))));

  @Test
  void aShorthandFillsInAndReplaces() {
    Values values = EMPTY.with("width", "5 um").with("left", "2 um");
    assertThat(values.quantity(LEFT).orElseThrow().value()).isEqualTo(2e-6);
    assertThat(values.quantity(RIGHT).orElseThrow().value()).isEqualTo(5e-6);
    assertThat(values.with("width", 7e-6).given()).isEqualTo(Map.of("width", "7 µm"));
  }

  @Test
  void numbersAndTextsGiveTheSameValuesInAnyOrder() {
    Random random = new Random(1);
    Values mixed = EMPTY.with("width", "1 m");
    Values typed = mixed;
    for (int step = 0; step < 500; step++) {
      String key = step % 40 == 39 ? "width" : List.of("left", "right", "height").get(step % 3);
      int metres = 1 + random.nextInt(9);
      typed = typed.with(key, metres + " m");
      mixed = random.nextInt(20) == 0 ? mixed.with(key, metres + " m") : mixed.with(key, metres);
      assertThat(mixed).isEqualTo(typed).hasSameHashCodeAs(typed);
      assertThat(mixed.quantity(LEFT)).isEqualTo(typed.quantity(LEFT));
    }
    assertThatThrownBy(() -> EMPTY.with("share", 1)).hasMessageContaining("must be below 1");
    assertThatThrownBy(() -> EMPTY.with("pairs", 2.5)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> EMPTY.with("left", Double.NaN)).hasMessageContaining("not a number");
  }

  @Test
  void defaultsAndInfinityHold() {
    assertThat(EMPTY.quantity(SHARE).orElseThrow().value()).isEqualTo(0.5);
    assertThat(EMPTY.with("height", "Inf").given()).isEqualTo(Map.of("height", "open"));
    assertThat(EMPTY.with("height", "open"))
        .isEqualTo(EMPTY.with("height", Double.POSITIVE_INFINITY));
    assertThat(EMPTY.with("height", "1 mm"))
        .isEqualTo(EMPTY.with("height", "1000 um"))
        .isNotEqualTo(EMPTY.with("height", "1 mm +- 1%"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      width | -5 um | must be positive
      width | 0 um | must be positive
      width | 0.1 pm | below the limit of 1 pm
      width | 2 km | above the limit of 1000 m
      width | inf | must be finite
      share | 1 | must be below 1
      pairs | 2.5 | not a whole number
      pairs | 0 | at least 1
      kind | shalow | did you mean `shallow`?
      hieght | 1 um | did you mean `height`?
      """)
  void namesTheCauseOfARefusal(String key, String text, String cause) {
    assertThatThrownBy(() -> EMPTY.with(key, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
