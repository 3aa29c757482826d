package org.idae.api.electrochemistry;

import java.util.function.DoubleUnaryOperator;

/** Finds the level at which a balance holds. This module has no library to call for that. */
final class Roots {
  private static final double FARTHEST = 1e8;
  private static final double TOLERANCE = 1e-12;

  private Roots() {}

  /** Where a function rises through zero; infinite if it keeps its sign in that direction. */
  static double ofIncreasing(DoubleUnaryOperator f, double start) {
    double near = start;
    double atNear = f.applyAsDouble(near);
    if (atNear == 0) {
      return near;
    }
    for (double step = atNear > 0 ? -2 : 2; Math.abs(step) < FARTHEST; step *= 2) {
      double far = near + step;
      double atFar = f.applyAsDouble(far);
      if (Math.signum(atFar) != Math.signum(atNear)) {
        return between(f, near, atNear, far, atFar);
      }
      near = far;
      atNear = atFar;
    }
    return Math.copySign(Double.POSITIVE_INFINITY, -atNear);
  }

  /** Ridders' method, which at least halves the bracket in each step. */
  private static double between(DoubleUnaryOperator f, double a, double fa, double b, double fb) {
    double previous = Double.POSITIVE_INFINITY;
    while (fb != 0 && Math.abs(b - previous) > TOLERANCE * (1 + Math.abs(b))) {
      previous = b;
      double middle = (a + b) / 2;
      double atMiddle = f.applyAsDouble(middle);
      double spread = Math.hypot(atMiddle, Math.sqrt(Math.abs(fa)) * Math.sqrt(Math.abs(fb)));
      double x = middle + (middle - a) * Math.signum(fa) * atMiddle / spread;
      double fx = f.applyAsDouble(x);
      if (Math.signum(fx) != Math.signum(atMiddle)) {
        a = middle;
        fa = atMiddle;
      } else if (Math.signum(fx) != Math.signum(fb)) {
        a = b;
        fa = fb;
      }
      b = x;
      fb = fx;
    }
    return b;
  }
}
