package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * The κ of the two combs' Robin conditions, in 1/m.
 *
 * @param a that of comb A, positive and perhaps infinite
 * @param b that of comb B
 */
record Kappas(double a, double b) {
  /** Reversible electrodes. */
  static final Kappas FAST = new Kappas(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  Kappas {
    if (!(a > 0 && b > 0)) {
      throw new IllegalArgumentException("κ must be positive, not " + a + " and " + b);
    }
  }

  /**
   * The values at which to judge a mesh that must serve a whole wave. A κ sets two lengths: 1/κ at
   * an edge, and √(h/κ) along a channel of height h. These take them from the largest feature to
   * the smallest.
   */
  static List<Kappas> acrossWave(Layout layout) {
    List<Kappas> probes = new ArrayList<>(List.of(FAST));
    double smallest = layout.smallestFeature();
    double largest = Math.max(layout.width(), layout.thickness());
    for (double kappa = smallest / (largest * largest); kappa < 10 / smallest; kappa *= 10) {
      probes.add(new Kappas(kappa, FAST.b));
      probes.add(new Kappas(FAST.a, kappa));
    }
    return probes;
  }
}
