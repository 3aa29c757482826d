package org.example.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.idae.api.Idae;
import org.idae.api.model.CellModel;
import org.idae.testkit.ModelContract;
import org.junit.jupiter.api.Test;

class CoplanarBandsTest extends ModelContract {
  @Override
  protected CellModel model() {
    return new CoplanarBands();
  }

  @Test
  void bandsAsWideAsTheirGapConductTheKnownValue() {
    double shapeFactor = Idae.load().predict(example()).cell().shapeFactor().toDouble();
    assertThat(shapeFactor).isCloseTo(0.78170, within(5e-6));
  }
}
