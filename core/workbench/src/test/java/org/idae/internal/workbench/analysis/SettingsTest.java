package org.idae.internal.workbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Option AT = Option.quantity("at", Dimension.POTENTIAL, "Where");
  private static final Option POINTS = Option.text("points", "N", "How many");

  @Test
  void readsEveryValueOfARepeatedOption() {
    assertThat(Asked.settings("at=20 mV", "at=-0.1 V").quantities(AT))
        .map(Quantity::value)
        .containsExactly(0.02, -0.1);
    assertThat(Asked.settings().quantity(AT)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"20", "20 um", "high"})
  void aBadQuantityIsBlamedOnItsKey(String text) {
    assertThatThrownBy(() -> Asked.settings("at=" + text).quantity(AT))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("at");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "1e3", "", "99999999999999999999"})
  void aCountIsWhole(String text) {
    assertThatThrownBy(() -> Asked.settings("points=" + text).whole(POINTS))
        .hasMessageStartingWith("points")
        .hasMessageContaining("not a whole number");
  }

  @Test
  void anIndexBeyondAnIntDoesNotWrapRound() {
    assertThat(Asked.settings("points=4294967297").index(POINTS)).contains(Integer.MAX_VALUE);
  }

  @Test
  void aChoiceDefaultsToItsFirstConstant() {
    String[] words = {"none", "constant"};
    Option baseline = Option.choice("baseline", "Which", words);
    assertThat(Asked.settings().choice(baseline, words)).isEqualTo("none");
    assertThat(Asked.settings("baseline=constant").choice(baseline, words)).isEqualTo("constant");
    assertThatThrownBy(() -> Asked.settings("baseline=constnat").choice(baseline, words))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("constant");
  }

  @Test
  void listedPointsExcludeSpacedOnes() {
    assertThatThrownBy(() -> Asked.settings("at=0 V", "points=3").requireAlone(AT, POINTS))
        .hasMessageContaining("names the points itself");
  }
}
