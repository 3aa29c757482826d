package org.idae.internal.studies.fit;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The points that a regression iterates on. A long trace is averaged over narrow ranges of
 * potential, each direction of sweep apart; weighted by their counts, the means have the same
 * least-squares solution, but for the curvature of the wave across one range.
 */
final class Bins {
  private static final int MOST = 4096;

  final Trace source;
  final double[] potential;
  final double[] current;

  /** +1 on a rising sweep and −1 on a falling one. */
  final double[] direction;

  /** The square root of the number of points in each bin. */
  final double[] weight;

  private final BitSet rising;
  private final double lowest;
  private final double perVolt;

  /** The bin of each slot. Slots that no point falls in have none. */
  private final int[] binOfSlot;

  Bins(Trace trace) {
    source = trace;
    rising = ChargingLoop.rising(trace);
    lowest = trace.lowest();
    perVolt = MOST / (trace.highest() - lowest);
    int slots = areSinglePoints() ? trace.size() : 2 * MOST;
    double[] volts = new double[slots];
    double[] amperes = new double[slots];
    double[] signs = new double[slots];
    int[] counts = new int[slots];
    for (int i = 0; i < trace.size(); i++) {
      int slot = slotOf(i);
      volts[slot] += trace.potential(i);
      amperes[slot] += trace.current(i);
      signs[slot] = rising.get(i) ? 1 : -1;
      counts[slot]++;
    }
    int[] used = IntStream.range(0, slots).filter(slot -> counts[slot] > 0).toArray();
    binOfSlot = new int[slots];
    IntStream.range(0, used.length).forEach(bin -> binOfSlot[used[bin]] = bin);
    potential = IntStream.of(used).mapToDouble(slot -> volts[slot] / counts[slot]).toArray();
    current = IntStream.of(used).mapToDouble(slot -> amperes[slot] / counts[slot]).toArray();
    direction = IntStream.of(used).mapToDouble(slot -> signs[slot]).toArray();
    weight = IntStream.of(used).mapToDouble(slot -> Math.sqrt(counts[slot])).toArray();
  }

  int size() {
    return potential.length;
  }

  /** Whether the bins are the source's own points, in their order. */
  boolean areSinglePoints() {
    return source.size() <= MOST;
  }

  /** The bin that holds a point of the source. */
  int binOf(int point) {
    return binOfSlot[slotOf(point)];
  }

  private int slotOf(int point) {
    if (areSinglePoints()) {
      return point;
    }
    int range = Math.min(MOST - 1, (int) ((source.potential(point) - lowest) * perVolt));
    return rising.get(point) ? range : MOST + range;
  }
}
