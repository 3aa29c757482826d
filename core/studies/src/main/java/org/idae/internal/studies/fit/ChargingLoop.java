package org.idae.internal.studies.fit;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The double layer's current C dE/dt, which lifts a rising sweep and lowers a falling one by the
 * same amount. Unlike the lag of diffusion, it parts the sweeps at both ends of the wave as well.
 */
final class ChargingLoop {
  private static final int FEWEST_IN_SWEEP = 5;

  /** A gap between the sweeps counts beyond this share of the height, and beyond chance. */
  private static final double SMALLEST = 2e-3;

  private static final double CHANCE = 3;

  private ChargingLoop() {}

  /** What a rising sweep has in addition, from the ends of the curve; zero if there is no loop. */
  static double of(Trace trace) {
    List<Profile> sweeps = sweeps(trace);
    if (sweeps.size() < 2) {
      return 0;
    }
    Profile up = sweeps.get(0);
    Profile down = sweeps.get(1);
    double[] gaps =
        DoubleStream.of(up.potential)
            .map(volts -> up.at(volts) - down.at(volts))
            .filter(Double::isFinite)
            .toArray();
    if (gaps.length < FEWEST_IN_SWEEP) {
      return 0;
    }
    int end = Math.max(2, gaps.length / 4);
    double low = StatUtils.percentile(gaps, 0, end, 50);
    double high = StatUtils.percentile(gaps, gaps.length - end, end, 50);
    double common = Math.min(Math.abs(low), Math.abs(high));
    double doubt = CHANCE * Math.hypot(up.noise, down.noise) / Math.sqrt(end);
    boolean loop = Math.signum(low) == Math.signum(high);
    return loop && common > Math.max(doubt, SMALLEST * up.height())
        ? Math.copySign(common / 2, low)
        : 0;
  }

  /** The trace without its loop. */
  static Trace removedFrom(Trace trace) {
    double charging = of(trace);
    if (charging == 0) {
      return trace;
    }
    BitSet rising = rising(trace);
    return trace.less(i -> rising.get(i) ? charging : -charging);
  }

  /** The outlines of the rising and the falling points, of those that there are enough of. */
  static List<Profile> sweeps(Trace trace) {
    BitSet rising = rising(trace);
    return Stream.of(trace.where(rising::get), trace.where(i -> !rising.get(i)))
        .filter(sweep -> sweep.size() >= FEWEST_IN_SWEEP)
        .map(Profile::new)
        .toList();
  }

  /**
   * The points of rising sweeps. Instruments sample a turning point before or after the turn, so it
   * goes with the neighbour whose current it shares.
   */
  static BitSet rising(Trace trace) {
    BitSet rising = trace.rising();
    int[] turns =
        IntStream.range(1, trace.size() - 1)
            .filter(i -> rising.get(i) != rising.get(i + 1))
            .toArray();
    for (int i : turns) {
      if (Math.abs(trace.current(i) - trace.current(i + 1))
          < Math.abs(trace.current(i) - trace.current(i - 1))) {
        rising.flip(i);
      }
    }
    return rising;
  }
}
