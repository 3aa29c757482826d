package org.idae.internal.doubles;

import java.util.Arrays;

/**
 * The u in [0, K] with a given cs(u, k), by ascending Landen transformations (DLMF 19.22(iii)).
 * They take k to 1, where cs is 1/sinh.
 */
final class InverseCs {
  /** The square of a smaller ratio is lost in rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MOST_STEPS = 12;

  private final DoubleModulus modulus;

  /** The c of each step of the arithmetic-geometric mean of 1 and k; c₀ is k′. */
  private final double[] gaps = new double[MOST_STEPS];

  private final int steps;
  private final double mean;

  InverseCs(DoubleModulus modulus) {
    this.modulus = modulus;
    double a = 1;
    double b = modulus.k();
    double c = modulus.complement().k();
    int n = 0;
    while (b > NEGLIGIBLE && (n == 0 || gaps[n - 1] > NEGLIGIBLE * a)) {
      gaps[n++] = c;
      double next = (a + b) / 2;
      b = Math.sqrt(a * b);
      a = next;
      c = c * c / (4 * a);
    }
    this.steps = n;
    this.mean = a;
  }

  double at(double cs) {
    if (cs == 0) {
      return modulus.completeIntegral();
    }
    if (steps == 0) {
      return Math.atan2(1, cs);
    }
    double t = cs;
    for (int n = 0; n < steps; n++) {
      t = t / 2 + Elementary.hypot(t, gaps[n]) / 2;
    }
    return Elementary.asinh(mean, t) / mean;
  }

  /** Replaces each cs by its u, one step at a time for all. No cs² may overflow or underflow. */
  void replaceAll(double[] cs) {
    if (steps == 0) {
      Arrays.setAll(cs, i -> at(cs[i]));
      return;
    }
    for (int n = 0; n < steps; n++) {
      double square = gaps[n] * gaps[n];
      for (int i = 0; i < cs.length; i++) {
        cs[i] = (cs[i] + Math.sqrt(cs[i] * cs[i] + square)) * 0.5;
      }
    }
    // asinh t = ln(1 + t + t²/(1 + √(1 + t²))), with t = mean/cs.
    for (int i = 0; i < cs.length; i++) {
      double t = mean / cs[i];
      cs[i] = t + t * t / (1 + Math.sqrt(1 + t * t));
    }
    double scale = 1 / mean;
    for (int i = 0; i < cs.length; i++) {
      cs[i] = Elementary.log1p(cs[i]) * scale;
    }
  }
}
