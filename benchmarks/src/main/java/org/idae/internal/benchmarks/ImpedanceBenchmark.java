package org.idae.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Impedance;

/** Prints a spectrum from the reference table at 100 frequencies, and then its seconds. */
public final class ImpedanceBenchmark {
  private ImpedanceBenchmark() {}

  /** Takes the gap in µm, the conductivity in S/m, and 1 for a redox couple. */
  public static void main(String[] arguments) {
    Idae idae = Idae.load();
    Case salt =
        idae.newCase("interdigitated")
            .with("width", "10 um")
            .with("gap", arguments[0] + " um")
            .with("height", "open")
            .with("pairs", 50)
            .with("length", "2 mm")
            .with("conductivity", arguments[1] + " S/m")
            .with("double-layer", "20 uF/cm2")
            .with("permittivity", 78.4);
    Case chip =
        arguments[2].equals("1")
            ? salt.with("conc-ox", "1 mM")
                .with("conc-red", "1 mM")
                .with("diffusion-ox", "720 um2/s")
                .with("diffusion-red", "650 um2/s")
            : salt;
    double[] hertz = new double[100];
    Arrays.setAll(hertz, i -> 0.1 * Math.pow(10, i / 12.0));
    List<Impedance.Point> points = new ArrayList<>();
    double seconds =
        Stopwatch.cpuSeconds(
            () -> {
              points.clear();
              points.addAll(Impedance.of(idae.predict(chip)).spectrum(hertz));
            });
    points.forEach(point -> System.out.println(point.real() + " " + point.imaginary()));
    System.out.println(seconds);
  }
}
