package org.idae.internal.models.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.elliptic.Complex;
import org.idae.api.model.ConformalMap;
import org.junit.jupiter.api.Test;

class ParallelPlatesTest {
  private final Idae idae = Idae.load();
  private final Case cell =
      idae.newCase("parallel-plates")
          .with("width", "3 um")
          .with("gap", "50 nm")
          .with("length", "10 um")
          .with("diffusion", "1e-9 m2/s")
          .with("conc-red", "1 mM");

  @Test
  void carriesTheThinLayerCurrent() {
    // n F A D c / gap
    assertThat(idae.predict(cell).limitingCurrent().toDouble())
        .isCloseTo(96485.33212 * 30e-12 * 1e-9 / 50e-9, withinPercentage(1e-6));
  }

  @Test
  void followsThePapersTwoElectrodeWave() {
    Prediction prediction =
        idae.predict(cell.with("conc-ox", "1 mM").with("mode", "two-electrode"));
    double current =
        prediction.voltammogram().at(prediction.backend().of(0.05)).currentA().toDouble();
    assertThat(current)
        .isCloseTo(
            2 * 5.789119927e-8 * Math.tanh(0.05 / (4 * 0.025692579)), withinPercentage(1e-5));
  }

  @Test
  void mapsAPointToThePlatesAndBack() {
    Prediction prediction = idae.predict(cell);
    ConformalMap map = prediction.cell().field().orElseThrow().conformalMap().orElseThrow();
    Complex rho =
        map.toPlates(new Complex(prediction.backend().of(1e-6), prediction.backend().of(1e-8)));
    assertThat(rho.re().toDouble()).isCloseTo(0.2, within(1e-15));
    assertThat(rho.im().toDouble()).isCloseTo(40, within(1e-13));
    assertThat(map.fromPlates(rho).re().toDouble()).isCloseTo(1e-6, within(1e-20));
  }

  @Test
  void warnsWhereTheEdgesMatter() {
    assertThat(idae.predict(cell).warnings()).isEmpty();
    assertThat(idae.predict(cell.with("gap", "1 um")).warnings())
        .singleElement()
        .asString()
        .contains("edges");
  }
}
