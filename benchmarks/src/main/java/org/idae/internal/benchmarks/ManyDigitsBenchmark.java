package org.idae.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Values;

/** Reads a geometry a line, and prints the seconds for one of them, then each shape factor. */
public final class ManyDigitsBenchmark {
  private ManyDigitsBenchmark() {}

  /** Takes the digits and the guard digits. */
  public static void main(String[] arguments) throws IOException {
    int digits = Integer.parseInt(arguments[0]);
    int guard = Integer.parseInt(arguments[1]);
    Idae idae = Idae.load();
    CellModel model = idae.model("interdigitated");
    EllipticBackend backend = idae.backend("mpfr").withPrecision(digits, guard).orElseThrow();
    Values[] cells =
        new String(System.in.readAllBytes(), UTF_8)
            .lines()
            .map(line -> cell(model, line.split(" ", -1)))
            .toArray(Values[]::new);
    Real[] results = new Real[cells.length];
    Runnable work = () -> Arrays.setAll(results, i -> model.solve(cells[i], backend).shapeFactor());
    System.out.println(Stopwatch.cpuSeconds(work) / cells.length);
    for (Real result : results) {
      System.out.println(result.toDecimal(digits + guard));
    }
  }

  private static Values cell(CellModel model, String[] metres) {
    return Values.of(model.parameters())
        .with("width-a", metres[0] + " m")
        .with("width-b", metres[1] + " m")
        .with("gap", metres[2] + " m")
        .with("height", metres[3] + " m");
  }
}
