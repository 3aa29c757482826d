package org.idae.internal.io.instrument;

import java.util.Arrays;
import java.util.BitSet;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.studies.measurement.Measurement;

/** What one working electrode recorded, with the sign as stored, divided into cycles. */
public final class Channel {
  /** Fewer points than this at the end are the tail of the last cycle. */
  private static final int SHORTEST_CYCLE = 3;

  private final Measurement measurement;
  private final Trace trace;
  private final int[] cycles;

  Channel(Measurement measurement, Trace trace, int[] cycles) {
    this.measurement = measurement;
    this.trace = trace;
    this.cycles = cycles;
  }

  /** Starts a new cycle wherever the potential, after turning twice, passes its first value. */
  static Channel splitAtTurns(Measurement measurement, Trace trace) {
    BitSet rising = trace.rising();
    int forward = rising.get(0) ? 1 : -1;
    int[] cycles = new int[trace.size()];
    int cycle = 1;
    int turns = 0;
    for (int i = 0; i < cycles.length; i++) {
      turns += i > 0 && rising.get(i) != rising.get(i - 1) ? 1 : 0;
      boolean past = forward * (trace.potential(i) - trace.potential(0)) > 0;
      if ((turns > 2 || (turns == 2 && past)) && cycles.length - i >= SHORTEST_CYCLE) {
        cycle++;
        turns -= 2;
      }
      cycles[i] = cycle;
    }
    return new Channel(measurement, trace, cycles);
  }

  /**
   * All points, with time if the file has it. For a collector, the potential is the generator's.
   */
  public Measurement measurement() {
    return measurement;
  }

  /** All points. For a collector, the potential is the generator's. */
  public Trace trace() {
    return trace;
  }

  /** The cycle of a point. Cycles count from 1, whatever the file calls them. */
  public int cycle(int index) {
    return cycles[index];
  }

  /** The number of cycles. */
  public int cycles() {
    return Arrays.stream(cycles).max().orElse(0);
  }
}
