package org.idae.internal.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class ElementaryTest {
  @Property(seed = "1")
  void ownKernelsAgreeWithTheJdk(@ForAll @DoubleRange(min = -1, max = 1) @Scale(12) double x) {
    assertClose(Elementary.expm1(x), StrictMath.expm1(x));
    assertClose(Elementary.log1p(0.999 * x), StrictMath.log1p(0.999 * x));
    assertClose(Elementary.quarterSine(x), StrictMath.sin(Math.PI / 2 * x));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(3 * Math.ulp(expected)));
  }
}
