package org.idae.internal.api;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Finds the level at which a balance holds. This module has no library to call for that. */
public final class Roots {
  private static final double FARTHEST = 1e8;
  private static final double TOLERANCE = 1e-12;

  /** A last step this small leaves a far smaller error, as convergence is faster than linear. */
  private static final double LAST_STEP = 1e-10;

  /** After so many steps, every other one halves the bracket. */
  private static final int PATIENCE = 10;

  private Roots() {}

  /**
   * Where f(x, c(x)) rises through zero, if f is cheap and c is smooth but costly. Each step solves
   * the equation with c replaced by the parabola through its last three values, at first by a
   * guess.
   */
  public static double withCostlyPart(
      DoubleBinaryOperator f, DoubleUnaryOperator costly, double guess, double start) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double reach = 2;
    Parabola known = new Parabola(Double.NaN, Double.NaN, guess, 0, 0);
    double x = ofIncreasing(y -> f.applyAsDouble(y, guess), start);
    x = Double.isFinite(x) ? x : start;
    for (int step = 0; Math.abs(x) < FARTHEST; step++) {
      double value = costly.applyAsDouble(x);
      if (f.applyAsDouble(x, value) > 0) {
        high = x;
      } else {
        low = x;
      }
      Parabola model = known.through(x, value);
      known = model;
      double next = ofIncreasing(y -> f.applyAsDouble(y, model.at(y)), x);
      double enough = LAST_STEP * (1 + Math.abs(x));
      if (Math.abs(next - x) <= enough) {
        return next;
      }
      if (high - low <= enough) {
        return x;
      }
      if (next > low && next < high && (step < PATIENCE || step % 2 == 0)) {
        x = next;
      } else if (Double.isFinite(high - low)) {
        x = (low + high) / 2;
      } else {
        x += Double.isFinite(low) ? reach : -reach;
        reach *= 2;
      }
    }
    return Math.copySign(Double.POSITIVE_INFINITY, x);
  }

  /** Newton's form through the last three points, or fewer. An x not yet seen is NaN. */
  private record Parabola(double last, double before, double value, double slope, double bend) {
    Parabola through(double x, double y) {
      double newSlope = Double.isNaN(last) ? 0 : (y - value) / (x - last);
      double newBend = Double.isNaN(before) ? 0 : (newSlope - slope) / (x - before);
      return new Parabola(x, last, y, newSlope, newBend);
    }

    double at(double x) {
      return Double.isNaN(before) ? value : value + (x - last) * (slope + (x - before) * bend);
    }
  }

  /** Where a function rises through zero; infinite if it keeps its sign in that direction. */
  public static double ofIncreasing(DoubleUnaryOperator f, double start) {
    double root = within(f, start, 2, FARTHEST, TOLERANCE);
    return Math.abs(root) < FARTHEST ? root : root * Double.POSITIVE_INFINITY;
  }

  /**
   * Where a function rises through zero, or else the end of the range from −bound to bound that
   * comes nearest.
   *
   * @param firstStep how far from the start to look at first; each further step is twice as long
   */
  public static double within(
      DoubleUnaryOperator f, double start, double firstStep, double bound, double tolerance) {
    double near = Math.max(-bound, Math.min(bound, start));
    double atNear = f.applyAsDouble(near);
    if (atNear == 0) {
      return near;
    }
    double end = atNear > 0 ? -bound : bound;
    for (double step = Math.copySign(firstStep, end); near != end; step *= 2) {
      double far = Math.max(-bound, Math.min(bound, near + step));
      double atFar = f.applyAsDouble(far);
      if (Math.signum(atFar) != Math.signum(atNear)) {
        return between(f, near, atNear, far, atFar, tolerance);
      }
      near = far;
      atNear = atFar;
    }
    return end;
  }

  /** Ridders' method, which at least halves the bracket in each step. */
  private static double between(
      DoubleUnaryOperator f, double a, double fa, double b, double fb, double tolerance) {
    double previous = Double.POSITIVE_INFINITY;
    while (fb != 0 && Math.abs(b - previous) > tolerance * (1 + Math.abs(b))) {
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
