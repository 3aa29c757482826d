package org.idae.internal.studies.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.idae.internal.studies.measurement.Variable.CURRENT;
import static org.idae.internal.studies.measurement.Variable.POTENTIAL;
import static org.idae.internal.studies.measurement.Variable.TIME;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MeasurementTest {
  private final Measurement step =
      Measurement.of(Map.of(TIME, new double[] {1, 2, 3}, CURRENT, new double[] {9, 7, 6}));

  @Test
  void filterKeepsTheColumnsInStep() {
    Measurement ends = step.where(row -> row != 1);
    assertThat(ends.toArray(TIME)).containsExactly(1, 3);
    assertThat(ends.toArray(CURRENT)).containsExactly(9, 6);
    assertThat(ends.has(POTENTIAL)).isFalse();
  }

  @Test
  void cannotBeChangedThroughWhatItHandsOut() {
    step.toArray(TIME)[0] = 5;
    assertThat(step.value(TIME, 0)).isEqualTo(1);
    assertThat(step.column(TIME).isReadOnly()).isTrue();
  }

  @Test
  void refusesColumnsOfUnequalLength() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measurement.of(Map.of(TIME, new double[1], CURRENT, new double[2])));
  }
}
