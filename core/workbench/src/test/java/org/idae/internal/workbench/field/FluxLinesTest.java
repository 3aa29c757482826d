package org.idae.internal.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.ConformalMap;
import org.junit.jupiter.api.Test;

class FluxLinesTest {
  @Test
  void theIntegratedStreamFunctionIsThatOfTheConformalMap() {
    Idae idae = Idae.load();
    Case cell =
        idae.newCase("interdigitated")
            .with("width-a", "3um")
            .with("width-b", "7um")
            .with("gap", "5um")
            .with("height", "4um");
    ConcentrationField field = idae.predict(cell).cell().field().orElseThrow();
    ConformalMap map = field.conformalMap().orElseThrow();
    Window window = new Window(field.section(), 0, 1e-5, 4e-6);
    double[] x = window.columns(110);
    double[] z = window.rows(120);
    double[] middles =
        IntStream.range(1, x.length).mapToDouble(i -> (x[i - 1] + x[i]) / 2).toArray();
    FluxLines integrated = FluxLines.integrated(x, z, field.grid(x, z), window.bands());
    FluxLines exact = FluxLines.of(map, middles, z);
    double whole = map.plateHeight().toDouble();
    for (int j = 0; j < z.length; j += 3) {
      for (int i = 0; i < middles.length; i++) {
        assertThat(whole + integrated.at(i, j)).isCloseTo(exact.at(i, j), within(0.005 * whole));
      }
    }
  }
}
