package org.idae.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.junit.jupiter.api.Test;

class PrecisionTest {
  private final Precision precision = Precision.choose(Idae.load(), null, 20);

  @Test
  void raisesTheWorkingPrecisionUntilACancellationIsResolved() {
    // 1 − cos x = x²/2 − x⁴/24 loses 26 digits here.
    Real value =
        precision.evaluate(b -> List.of(b.of(1).minus(b.of(new BigDecimal("1e-13")).cos()))).get(0);
    assertThat(value.toDecimal(20)).isEqualByComparingTo("5e-27");
  }

  @Test
  void roundingNoiseAroundAnExactZeroIsZero() {
    assertThat(precision.evaluate(b -> List.of(b.pi().sin())).get(0).signum()).isZero();
  }

  @Test
  void aValueThatNeverSettlesIsRefused() {
    assertThatThrownBy(() -> precision.evaluate(b -> List.of(b.of(1).over(b.epsilon()))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("settle");
  }
}
