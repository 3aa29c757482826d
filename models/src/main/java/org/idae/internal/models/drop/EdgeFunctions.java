package org.idae.internal.models.drop;

import java.util.ArrayList;
import java.util.List;
import org.idae.internal.models.Vectors;

/**
 * Orthonormal functions on an interval, made of the constant and of exponentials that decay from
 * its ends over ever shorter lengths. Their sums follow the flux both where it grows like
 * distance^(−1/2) at an edge and, at short times, where it is flat with a thin layer there. The
 * interval may also be a row of points, one for each band.
 *
 * <p>The constant comes first, and then for each decay length the even function and the odd one.
 */
final class EdgeFunctions {
  /** The slowest exponential decays over this share of the interval. */
  private static final double SLOWEST = 1.0 / 3;

  /** This decay from one band to the next sets the outermost band apart. */
  private static final double ONE_BAND = 2.5;

  /** A function is dropped if less than this share of its square is new. */
  private static final double DEPENDENT = 1e-6;

  private final double half;
  private final boolean discrete;

  /** The s of each exponential exp(s x − |s| half), with x from the middle. */
  private final double[] slopes;

  private final List<double[]> coefficients = new ArrayList<>();
  private final List<Boolean> even = new ArrayList<>();

  private EdgeFunctions(
      double extent, boolean discrete, double fastest, double ratio, boolean withOdd) {
    this.discrete = discrete;
    half = (discrete ? extent - 1 : extent) / 2;
    double slowest = Math.min(1 / (SLOWEST * extent), fastest / 2);
    int steps = (int) Math.ceil(Math.log(fastest / slowest) / Math.log(ratio));
    slopes = new double[2 * steps + 3];
    for (int k = 0; k <= steps; k++) {
      slopes[2 * k + 1] = slowest * Math.pow(fastest / slowest, (double) k / steps);
      slopes[2 * k + 2] = -slopes[2 * k + 1];
    }
    double[][] gram = exponentialOverlaps(this, 0);
    double[] constant = new double[slopes.length];
    constant[0] = 1;
    add(constant, true, gram);
    for (int k = 1; k < slopes.length; k += 2) {
      for (int sign = 1; sign >= (withOdd ? -1 : 1); sign -= 2) {
        double[] pair = new double[slopes.length];
        pair[k] = 1;
        pair[k + 1] = sign;
        add(pair, sign > 0, gram);
      }
    }
  }

  /** Across a band, whose edges also feel a gap that is narrower than it. */
  static EdgeFunctions across(double width, double gap, Resolution resolution) {
    double fastest = resolution.sharpness() / Math.min(width, 2 * gap);
    return new EdgeFunctions(width, false, fastest, resolution.ratio(), true);
  }

  /** Along a band, about whose middle the flux is even. */
  static EdgeFunctions along(double length, Resolution resolution) {
    double fastest = resolution.sharpness() / length;
    return new EdgeFunctions(length, false, fastest, resolution.ratio(), false);
  }

  /** From band to band of a comb. */
  static EdgeFunctions envelopes(int pairs, Resolution resolution) {
    return new EdgeFunctions(pairs, true, ONE_BAND, resolution.ratio(), true);
  }

  int size() {
    return coefficients.size();
  }

  boolean isEven(int function) {
    return even.get(function);
  }

  /** Half the distance between the ends. */
  double half() {
    return half;
  }

  /** One over the shortest decay length. */
  double fastest() {
    return slopes[slopes.length - 2];
  }

  /** The integral, or sum, over x of f(x) g(x + shift), for each f of these and g of the others. */
  double[][] overlaps(EdgeFunctions other, double shift) {
    double[][] raw = exponentialOverlaps(other, shift);
    double[][] overlaps = new double[size()][other.size()];
    for (int i = 0; i < size(); i++) {
      double[] row = Vectors.combination(coefficients.get(i), raw);
      for (int j = 0; j < other.size(); j++) {
        overlaps[i][j] = Vectors.dot(row, other.coefficients.get(j));
      }
    }
    return overlaps;
  }

  /** Gram and Schmidt's step. Functions of unlike parity are orthogonal already. */
  private void add(double[] function, boolean isEven, double[][] gram) {
    double before = Vectors.dot(function, Vectors.combination(function, gram));
    for (int i = 0; i < 2 * size(); i++) {
      if (isEven(i % size()) == isEven) {
        double[] earlier = coefficients.get(i % size());
        Vectors.add(function, -Vectors.dot(earlier, Vectors.combination(function, gram)), earlier);
      }
    }
    double after = Vectors.dot(function, Vectors.combination(function, gram));
    if (after > DEPENDENT * Math.max(before, discrete ? 1 : 0)) {
      coefficients.add(Vectors.scaled(function, 1 / Math.sqrt(after)));
      even.add(isEven);
    }
  }

  private double[][] exponentialOverlaps(EdgeFunctions other, double shift) {
    double from = Math.max(-half, -other.half - shift);
    double to = Math.min(half, other.half - shift);
    double[] first = exponentials(from);
    double[] last = exponentials(to);
    double[] otherFirst = other.exponentials(from + shift);
    double[] otherLast = other.exponentials(to + shift);
    double[][] overlaps = new double[slopes.length][other.slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < other.slopes.length; j++) {
        overlaps[i][j] =
            integral(
                first[i] * otherFirst[j],
                last[i] * otherLast[j],
                slopes[i] + other.slopes[j],
                to - from);
      }
    }
    return overlaps;
  }

  /** Of one exponential, from its values at the two ends. */
  private double integral(double first, double last, double slope, double span) {
    double endPoint = discrete ? last : 0;
    if (slope == 0) {
      return first * span + endPoint;
    }
    double rise = Math.abs(slope * span) < 0.01 ? first * Math.expm1(slope * span) : last - first;
    return rise / (discrete ? Math.expm1(slope) : slope) + endPoint;
  }

  private double[] exponentials(double x) {
    double[] values = new double[slopes.length];
    for (int k = 0; k < slopes.length; k++) {
      values[k] = Math.exp(-Math.abs(slopes[k]) * (slopes[k] > 0 ? half - x : half + x));
    }
    return values;
  }
}
