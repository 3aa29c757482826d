package org.idae.internal.benchmarks;

import java.util.HashMap;
import java.util.Map;
import org.idae.api.Case;
import org.idae.api.Idae;

/** Prints the seconds that every result of a case in a flow takes, and then its two currents. */
public final class FlowBenchmark {
  private FlowBenchmark() {}

  /** Takes keys and values in turn. */
  public static void main(String[] arguments) {
    Idae idae = Idae.load();
    Case given = idae.newCase("channel-flow");
    for (int i = 0; i < arguments.length; i += 2) {
      given = given.with(arguments[i], arguments[i + 1]);
    }
    Case input = given;
    Map<String, Double> results = new HashMap<>();
    double seconds =
        Stopwatch.cpuSeconds(
            () ->
                idae.predict(input)
                    .readings()
                    .forEach(reading -> results.put(reading.name(), reading.value().toDouble())));
    System.out.println(
        seconds + " " + results.get("limiting_current") + " " + results.get("collector_current"));
  }
}
