package org.idae.internal.io.instrument;

import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.idae.internal.studies.measurement.Technique;

/** Tells the technique from the course of the potential, where the file does not name it. */
final class Waveform {
  /** The noise and drift of a potential that is held, in volts. */
  private static final double DRIFT = 0.005;

  /** A range of this many volts is still a hold if the potential only jitters within it. */
  private static final double JITTER = 0.02;

  /** A change between neighbours below this many volts, or this share of the range, is no jump. */
  private static final double CREEP = 0.002;

  private static final double CREEP_SHARE = 1.0 / 40;
  private static final int LEVELS = 200;
  private static final int FEWEST_PULSES = 20;

  private Waveform() {}

  static Technique of(DoubleBuffer potential) {
    int size = potential.limit();
    DoubleSummaryStatistics all =
        IntStream.range(0, size).mapToDouble(potential::get).summaryStatistics();
    double range = all.getMax() - all.getMin();
    if (range <= DRIFT
        || (range <= JITTER && jitters(potential, all.getAverage()))
        || steps(potential, all.getMin(), range)) {
      return Technique.CHRONOAMPEROMETRY;
    }
    return zigzags(potential) ? Technique.PULSE : Technique.VOLTAMMETRY;
  }

  /** Von Neumann's ratio of successive differences to variance: 2 for noise, near 0 for a ramp. */
  private static boolean jitters(DoubleBuffer potential, double mean) {
    double successive = 0;
    double spread = Math.pow(potential.get(0) - mean, 2);
    for (int i = 1; i < potential.limit(); i++) {
      successive += Math.pow(potential.get(i) - potential.get(i - 1), 2);
      spread += Math.pow(potential.get(i) - mean, 2);
    }
    return successive > spread;
  }

  /** Whether most points lie beside their neighbours, and yet most of the range is jumped over. */
  private static boolean steps(DoubleBuffer potential, double lowest, double range) {
    double creep = Math.max(CREEP, CREEP_SHARE * range);
    BitSet visited = new BitSet();
    long resting = 0;
    for (int i = 1; i < potential.limit(); i++) {
      double low = Math.min(potential.get(i - 1), potential.get(i));
      double high = Math.max(potential.get(i - 1), potential.get(i));
      if (high - low <= creep) {
        resting++;
        visited.set(
            (int) ((low - lowest) / range * LEVELS), (int) ((high - lowest) / range * LEVELS) + 1);
      }
    }
    return 3 * resting >= 2L * potential.limit() && 2 * visited.cardinality() < LEVELS;
  }

  /** Whether the potential turns at every point, as when both sides of each pulse are stored. */
  private static boolean zigzags(DoubleBuffer potential) {
    long turns = 0;
    for (int i = 2; i < potential.limit(); i++) {
      double before = potential.get(i - 1) - potential.get(i - 2);
      double after = potential.get(i) - potential.get(i - 1);
      turns += before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > DRIFT ? 1 : 0;
    }
    return turns >= FEWEST_PULSES && turns >= 0.9 * potential.limit();
  }
}
