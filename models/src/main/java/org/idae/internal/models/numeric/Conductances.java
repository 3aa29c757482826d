package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;
import static org.idae.internal.models.numeric.ConductanceGraph.BULK;

/**
 * A cell reduced to its terminals, per pair of bands and unit length.
 *
 * @param between the conductance between the combs
 * @param bulkA that between comb A and the bulk
 * @param bulkB that between comb B and the bulk
 * @param meanXi the mean of ξ over the solution of an endless array, and otherwise zero
 * @param meanRest the mean of 1 − ξ likewise, which keeps its digits when it is small
 */
record Conductances(double between, double bulkA, double bulkB, double meanXi, double meanRest) {
  /** Below this, underflow may have taken a value's digits. */
  private static final double NEGLIGIBLE = 1e-290;

  /** Reads the network that is left of a whole cell. */
  static Conductances of(ConductanceGraph network, Layout layout) {
    if (layout.isFinite()) {
      return new Conductances(
          network.conductance(A, B) / layout.pairs(),
          network.conductance(A, BULK) / layout.pairs(),
          network.conductance(B, BULK) / layout.pairs(),
          0,
          0);
    }
    // A strip holds half of each band.
    double volume = network.volume(A) + network.volume(B);
    return new Conductances(
        2 * network.conductance(A, B),
        0,
        0,
        network.volume(B) / volume,
        network.volume(A) / volume);
  }

  /** The largest relative difference between any of these values and a better one. */
  double distanceTo(Conductances better) {
    double distance = relative(between, better.between);
    distance = Math.max(distance, relative(bulkA, better.bulkA));
    distance = Math.max(distance, relative(bulkB, better.bulkB));
    distance = Math.max(distance, relative(meanXi, better.meanXi));
    return Math.max(distance, relative(meanRest, better.meanRest));
  }

  private static double relative(double value, double better) {
    return Math.abs(value - better) / Math.max(Math.abs(better), NEGLIGIBLE);
  }
}
