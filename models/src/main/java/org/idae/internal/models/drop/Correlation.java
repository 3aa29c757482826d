package org.idae.internal.models.drop;

import java.util.ArrayList;
import java.util.List;
import org.idae.internal.models.GaussRule;
import org.idae.internal.models.Vectors;

/**
 * The overlaps C(u) of two sets of {@link EdgeFunctions} at the nodes of a quadrature in their
 * shift u. It makes the double integral of f(x) k(x′ − x) g(x′) the single one of C(u) k(u). Only u
 * ≥ 0 is kept, since C is even where f and g have the same parity, and odd elsewhere.
 */
final class Correlation {
  /** exp(−x²) is below 1e-15 beyond this. */
  static final double GAUSSIAN_REACH = 6;

  /** The ratio of the lengths of successive panels, on which the rule keeps nine digits. */
  private static final double GRADING = 3;

  private static final GaussRule RULE = new GaussRule(10);

  private final EdgeFunctions left;
  private final EdgeFunctions right;
  private final double[] shifts;

  /** C times the weight of the node, by left function, right function and node. */
  private final double[][][] table;

  private Correlation(EdgeFunctions left, EdgeFunctions right, List<Node> nodes) {
    this.left = left;
    this.right = right;
    shifts = new double[nodes.size()];
    table = new double[left.size()][right.size()][shifts.length];
    for (int q = 0; q < shifts.length; q++) {
      shifts[q] = nodes.get(q).shift();
      double weight = nodes.get(q).weight();
      double[][] overlaps = left.overlaps(right, shifts[q]);
      for (int i = 0; i < overlaps.length; i++) {
        for (int j = 0; j < overlaps[i].length; j++) {
          table[i][j][q] = weight * overlaps[i][j];
        }
      }
    }
  }

  /** Of an interval with itself, for kernels as narrow as {@code finest}. */
  static Correlation within(EdgeFunctions functions, double finest) {
    List<Node> nodes = new ArrayList<>();
    grade(nodes, 0, functions.half(), finest);
    grade(nodes, 2 * functions.half(), functions.half(), 2 / functions.fastest());
    return new Correlation(functions, functions, nodes);
  }

  /** Of two intervals that lie apart. C has layers wherever two of their ends meet. */
  static Correlation between(EdgeFunctions left, EdgeFunctions right) {
    double finest = 2 / Math.max(left.fastest(), right.fastest());
    double inner = Math.abs(left.half() - right.half());
    double outer = left.half() + right.half();
    List<Node> nodes = new ArrayList<>();
    grade(nodes, inner, 0, finest);
    grade(nodes, inner, (inner + outer) / 2, finest);
    grade(nodes, outer, (inner + outer) / 2, finest);
    return new Correlation(left, right, nodes);
  }

  /** Of a row of points with itself. The shift 0 is met from both sides, so it counts half. */
  static Correlation ofRow(EdgeFunctions functions, int points) {
    List<Node> nodes = new ArrayList<>();
    for (int shift = 0; shift < points; shift++) {
      nodes.add(new Node(shift, shift == 0 ? 0.5 : 1));
    }
    return new Correlation(functions, functions, nodes);
  }

  /** The largest shift at which the functions overlap. */
  double reach() {
    return left.half() + right.half();
  }

  /** C of a row at a shift. Its zeros at the shift 0 are exact, which spares most of the work. */
  double[][] ofRowAt(int shift) {
    double[][] overlaps = new double[left.size()][right.size()];
    for (int i = 0; i < left.size(); i++) {
      overlaps[i][i] = 1;
      for (int j = 0; shift != 0 && j < right.size(); j++) {
        double value = table[i][j][Math.abs(shift)];
        overlaps[i][j] = shift > 0 || left.isEven(i) == right.isEven(j) ? value : -value;
      }
    }
    return overlaps;
  }

  /** The integral with exp(−t² (distance + u)²). */
  double[][] gaussian(double t, double distance) {
    double[] forward = new double[shifts.length];
    double[] backward = new double[shifts.length];
    for (int q = 0; q < shifts.length; q++) {
      forward[q] = bell(t * (distance + shifts[q]));
      backward[q] = distance == 0 ? forward[q] : bell(t * (distance - shifts[q]));
    }
    return integral(forward, backward);
  }

  /** The integral with a power of u. */
  double[][] moment(int power) {
    double[] forward = new double[shifts.length];
    for (int q = 0; q < shifts.length; q++) {
      forward[q] = Math.pow(shifts[q], power);
    }
    return integral(forward, Vectors.scaled(forward, power % 2 == 0 ? 1 : -1));
  }

  /** The integral with a kernel, given at the first nodes u and at −u, and zero at the others. */
  double[][] integral(double[] forward, double[] backward) {
    double[] even = forward.clone();
    double[] odd = forward.clone();
    Vectors.add(even, 1, backward);
    Vectors.add(odd, -1, backward);
    double[][] integral = new double[left.size()][right.size()];
    for (int i = 0; i < integral.length; i++) {
      for (int j = 0; j < integral[i].length; j++) {
        integral[i][j] = Vectors.dot(left.isEven(i) == right.isEven(j) ? even : odd, table[i][j]);
      }
    }
    return integral;
  }

  /** exp(−x²). */
  static double bell(double x) {
    return Math.abs(x) < GAUSSIAN_REACH ? Math.exp(-x * x) : 0;
  }

  /** Adds panels between two shifts, which shrink towards the first. */
  private static void grade(List<Node> nodes, double from, double to, double finest) {
    double outer = to - from;
    while (outer != 0) {
      double inner = Math.abs(outer) > finest ? outer / GRADING : 0;
      for (int q = 0; q < RULE.size(); q++) {
        nodes.add(
            new Node(
                from + inner + (outer - inner) * RULE.node(q),
                Math.abs(outer - inner) * RULE.weight(q)));
      }
      outer = inner;
    }
  }

  private record Node(double shift, double weight) {}
}
