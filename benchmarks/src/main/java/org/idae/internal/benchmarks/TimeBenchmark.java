package org.idae.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.Transient;

/** Prints both currents of a step or a scan from the reference tables, and then its seconds. */
public final class TimeBenchmark {
  private static final double[] TIMES = {0.001, 0.01, 0.1, 1, 30};

  private TimeBenchmark() {}

  /** Takes {@code step} or {@code scan}. */
  public static void main(String[] arguments) {
    Idae idae = Idae.load();
    boolean step = arguments[0].equals("step");
    Case chip =
        idae.newCase("interdigitated")
            .with("width", step ? "5 um" : "10 um")
            .with("gap", "5 um")
            .with("height", step ? "10 um" : "open")
            .with("pairs", 50)
            .with("length", "2 mm")
            .with("conc-red", "1 mM")
            .with("diffusion", "650 um2/s");
    List<Moment> moments = new ArrayList<>();
    double seconds =
        Stopwatch.cpuSeconds(
            () -> {
              moments.clear();
              Dynamics dynamics = Dynamics.of(idae.predict(chip));
              if (step) {
                Transient after = dynamics.step(TIMES[0], TIMES[TIMES.length - 1]);
                Arrays.stream(TIMES).mapToObj(after::at).forEach(moments::add);
              } else {
                dynamics
                    .scan(-0.4, 0.4, 2, 1, 0)
                    .forEach(21, (cycle, volts, now) -> moments.add(now));
                moments.remove(0);
              }
            });
    moments.forEach(now -> System.out.println(now.currentA() + " " + now.currentB()));
    System.out.println(seconds);
  }
}
