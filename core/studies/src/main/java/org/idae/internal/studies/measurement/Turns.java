package org.idae.internal.studies.measurement;

import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Finds where a swept potential turns, whatever noise it carries. */
public final class Turns {
  /** The share of the whole range by which the potential must come back to count as turning. */
  private static final double TURN = 0.1;

  private Turns() {}

  /** The points reached by a rising potential. The first point goes with the sweep it starts. */
  public static BitSet rising(DoubleBuffer potential) {
    int size = potential.limit();
    DoubleSummaryStatistics all =
        IntStream.range(0, size).mapToDouble(potential::get).summaryStatistics();
    double turn = TURN * (all.getMax() - all.getMin());
    BitSet rising = new BitSet(size);
    int direction = 0;
    int start = 0;
    int extreme = 0;
    for (int i = 1; i < size; i++) {
      double step = potential.get(i) - potential.get(extreme);
      if (direction * step > 0) {
        extreme = i;
      } else if (Math.abs(step) > turn) {
        if (direction != 0) {
          rising.set(start, extreme + 1, direction > 0);
          start = extreme + 1;
        }
        direction = step > 0 ? 1 : -1;
        extreme = i;
      }
    }
    rising.set(start, size, direction >= 0);
    return rising;
  }
}
