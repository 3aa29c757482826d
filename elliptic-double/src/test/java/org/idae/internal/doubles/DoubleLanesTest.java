package org.idae.internal.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.bulk.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DoubleLanesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] X = {0.3, -2, 0, 1e-300, 750, -750, INFINITY, 1, 1e-9, 40};
  private static final double[] Y = {7, 0.5, -0.0, 1e300, 750, 0, 2, -INFINITY, -1e-9, 0.1};

  private final LanePass pass = new LanePass(X.length);

  static Stream<BinaryOperator<Real>> operations() {
    return Stream.of(
        Real::plus,
        Real::minus,
        Real::times,
        Real::over,
        Real::min,
        Real::max,
        Real::atan2,
        (x, y) -> x.negate(),
        (x, y) -> x.abs(),
        (x, y) -> x.sqrt(),
        (x, y) -> x.exp(),
        (x, y) -> x.expm1(),
        (x, y) -> x.log(),
        (x, y) -> x.log1p(),
        (x, y) -> x.sin(),
        (x, y) -> x.cos(),
        (x, y) -> x.square().over(3).minus(2),
        (x, y) -> x.backend().pi().over(y),
        (x, y) -> x.backend().epsilon().minus(1).times(y));
  }

  @ParameterizedTest
  @MethodSource("operations")
  void eachLaneGetsWhatADoubleGets(BinaryOperator<Real> operation) {
    Lanes result = (Lanes) operation.apply(pass.of(X), pass.of(Y));
    for (int i = 0; i < X.length; i++) {
      Double alone = operation.apply(new DoubleReal(X[i]), new DoubleReal(Y[i])).toDouble();
      assertThat(Double.valueOf(result.at(i) + 0.0)).as("lane " + i).isEqualTo(alone);
      assertThat(pass.holds(i)).isTrue();
    }
  }

  @Test
  void aBranchKeepsTheLanesThatTakeTheCommonerWay() {
    assertThat(pass.of(X).signum()).isEqualTo(1);
    assertThat(held()).containsExactly(0, 3, 4, 6, 7, 8, 9);
    assertThat(pass.of(Y).isFinite()).isTrue();
    assertThat(held()).containsExactly(0, 3, 4, 6, 8, 9);
    assertThat(pass.of(X).toDouble()).isEqualTo(0.3);
    assertThat(held()).containsExactly(0);
  }

  @Test
  void aLaneThatIsNoNumberLeavesAtAnyBranch() {
    assertThat(pass.of(X).times(0).signum()).isZero();
    assertThat(held()).hasSize(X.length - 1).doesNotContain(6);
  }

  @Test
  void aNumberOfAnotherPassIsRefused() {
    assertThatThrownBy(() -> pass.of(X).plus(new LanePass(X.length).of(Y)))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  private int[] held() {
    return IntStream.range(0, X.length).filter(pass::holds).toArray();
  }
}
