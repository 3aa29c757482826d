package org.idae.internal.benchmarks;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.idae.api.Case;
import org.idae.api.Idae;

/**
 * Reads one case a line, as keys and values in turn. For each it prints the seconds that a
 * capacitance takes with nothing kept from the last, and the capacitance.
 */
public final class CapacitanceBenchmark {
  /** One capacitance is too short for the processor clock. */
  private static final int BATCH = 200;

  private CapacitanceBenchmark() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Idae idae = Idae.load();
    for (String line :
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .toList()) {
      String[] words = line.split(" ", -1);
      Case input = idae.newCase("interdigitated");
      for (int i = 0; i < words.length; i += 2) {
        input = input.with(words[i], words[i + 1]);
      }
      Case stack = input;
      double[] results = new double[BATCH];
      double seconds =
          Stopwatch.cpuSeconds(
              () ->
                  Arrays.setAll(
                      results, i -> idae.predict(stack).capacitance().farads().toDouble()));
      System.out.println(seconds / BATCH + " " + results[0]);
    }
  }
}
