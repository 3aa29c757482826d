package org.idae.internal.studies.fit;

import java.util.stream.IntStream;

/**
 * The points that a regression iterates on. A long trace is averaged over narrow ranges of
 * potential; weighted by their counts, the means have the same least-squares solution, but for the
 * curvature of the wave across one range.
 */
final class Bins {
  private static final int MOST = 4096;

  final Trace source;
  final double[] potential;
  final double[] current;

  /** The square root of the number of points in each bin. */
  final double[] weight;

  Bins(Trace trace) {
    int size = Math.min(MOST, trace.size());
    double lowest = trace.lowest();
    double perVolt = size / (trace.highest() - lowest);
    double[] volts = new double[size];
    double[] amperes = new double[size];
    int[] counts = new int[size];
    for (int i = 0; i < trace.size(); i++) {
      int bin =
          trace.size() == size
              ? i
              : Math.min(size - 1, (int) ((trace.potential(i) - lowest) * perVolt));
      volts[bin] += trace.potential(i);
      amperes[bin] += trace.current(i);
      counts[bin]++;
    }
    int[] used = IntStream.range(0, size).filter(bin -> counts[bin] > 0).toArray();
    source = trace;
    potential = IntStream.of(used).mapToDouble(bin -> volts[bin] / counts[bin]).toArray();
    current = IntStream.of(used).mapToDouble(bin -> amperes[bin] / counts[bin]).toArray();
    weight = IntStream.of(used).mapToDouble(bin -> Math.sqrt(counts[bin])).toArray();
  }

  int size() {
    return potential.length;
  }
}
