package org.idae.internal.models.impedance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Impedance;
import org.idae.internal.api.Phasor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Spectra against a table from finite elements, with honest error estimates. */
class ImpedanceTableTest {
  /** How good the table is. */
  private static final double TABLE = 1e-4;

  static Collection<List<String[]>> spectra() throws IOException {
    try (InputStream in = ImpedanceTableTest.class.getResourceAsStream("impedance.csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .collect(
              Collectors.groupingBy(
                  row -> List.of(row).subList(0, 11), LinkedHashMap::new, Collectors.toList()))
          .values();
    }
  }

  @ParameterizedTest
  @MethodSource("spectra")
  void aSpectrumIsWithinTwoPerMille(List<String[]> rows) {
    double[] hertz = rows.stream().mapToDouble(row -> Double.parseDouble(row[11])).toArray();
    Impedance impedance = Impedance.of(Idae.load().predict(chip(rows.get(0))));
    List<Impedance.Point> together = impedance.spectrum(hertz);
    for (int i = 0; i < hertz.length; i++) {
      Phasor right =
          new Phasor(Double.parseDouble(rows.get(i)[12]), Double.parseDouble(rows.get(i)[13]));
      for (Impedance.Point point : List.of(together.get(i), impedance.spectrum(hertz[i]).get(0))) {
        assertThat(right.relativeDistance(new Phasor(point.real(), point.imaginary())))
            .as("at %s Hz", hertz[i])
            .isLessThan(2e-3)
            .isLessThan(Math.max(TABLE, point.errorEstimate()));
        assertThat(point.errorEstimate()).isLessThan(2e-3);
      }
    }
  }

  private static Case chip(String[] row) {
    Case chip =
        Idae.load()
            .newCase(row[10].isEmpty() ? "interdigitated" : "numeric")
            .with("width-a", row[0] + " um")
            .with("width-b", row[1] + " um")
            .with("gap", row[2] + " um")
            .with("height", row[3].equals("inf") ? "open" : row[3] + " um")
            .with("length", "2 mm")
            .with("pairs", 50)
            .with("conductivity", row[4] + " S/m")
            .with("double-layer", row[5] + " uF/cm2")
            .with("permittivity", 78.4);
    if (!row[6].isEmpty()) {
      chip =
          chip.with("diffusion-ox", row[6] + " um2/s")
              .with("diffusion-red", row[7] + " um2/s")
              .with("conc-ox", row[8] + " mM")
              .with("conc-red", row[9] + " mM");
    }
    return row[10].isEmpty() ? chip : chip.with("rate-constant", row[10] + " um/s");
  }
}
