package org.idae.internal.models.interdigitated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.model.Response;
import org.idae.internal.api.GaussElimination;
import org.idae.internal.models.BandGeometry;
import org.idae.internal.models.GaussRule;

/**
 * The response of an endless array of flat bands, by {@link FloorModes} with Z = 1/(Γ tanh ΓH) and
 * Γ² = k² + γ². The patches of a band are the even Lagrange polynomials through Gauss's points,
 * which are orthogonal. With C the integrals of their products with the flux functions, Y = Cᵀ Z⁻¹
 * C.
 */
final class FloorResponse implements Response {
  /** The patches of each comb, by detail. */
  private static final int[] PATCHES = {2, 3, 5, 8, 12, 18, 26};

  /** Beyond this ΓH, tanh is 1. */
  private static final double OPEN = 19;

  private final BandGeometry geometry;
  private final double width;
  private final double height;
  private final FloorModes modes;
  private final List<Patch> patches = new ArrayList<>();

  /** C, and in its last column the integral of each flux function. */
  private final double[][] overlaps;

  FloorResponse(BandGeometry geometry, int detail) {
    this.geometry = geometry;
    width = geometry.cellWidth().toDouble();
    height = geometry.height().toDouble();
    double gap = geometry.gap().toDouble();
    double[] halves = {geometry.halfWidthA().toDouble(), geometry.halfWidthB().toDouble()};
    int count = PATCHES[Math.min(detail, PATCHES.length - 1)];
    int[] orders = new int[2];
    // Chebyshev terms resolve a length a/n² at an edge.
    Arrays.setAll(
        orders,
        comb ->
            count
                + 1
                + detail
                + (int)
                    Math.ceil(
                        (1.5 + 0.5 * detail) * Math.sqrt(halves[comb] / Math.min(gap, height))));
    modes = new FloorModes(halves, gap, orders, 30 + 10.0 * detail);
    overlaps = new double[modes.size()][2 * count + 1];
    GaussRule rule = new GaussRule(2 * count);
    for (int comb = 0; comb < 2; comb++) {
      for (int p = 0; p < count; p++) {
        patches.add(new Patch(comb == 0, 4 * halves[comb] * rule.weight(p)));
        overlaps[modes.first(comb)][comb * count + p] = 2 * rule.weight(p);
        addChebyshevOverlaps(comb, rule, p);
      }
      overlaps[modes.first(comb)][2 * count] = 1;
      overlaps[modes.first(comb) + 1][2 * count] = 1;
    }
  }

  @Override
  public List<Patch> patches() {
    return List.copyOf(patches);
  }

  @Override
  public double[][] at(double gammaSquared) {
    double[][] solved = Arrays.stream(overlaps).map(double[]::clone).toArray(double[][]::new);
    GaussElimination.solve(modes.matrix(k -> 1 / admittance(k * k + gammaSquared)), solved);
    int count = patches.size();
    double[][] bordered = new double[count + 1][count + 1];
    for (int n = 0; n < solved.length; n++) {
      for (int i = 0; i <= count; i++) {
        for (int j = 0; j <= i; j++) {
          bordered[i][j] += overlaps[n][i] * solved[n][j];
        }
      }
    }
    // The mode k = 0, whose Z is infinite in a steady state, by Sherman and Morrison's formula.
    double[] mean = bordered[count];
    double pivot = mean[count] + 2 * width * admittance(gammaSquared);
    double[][] response = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        response[i][j] = bordered[i][j] - mean[i] * mean[j] / pivot;
        response[j][i] = response[i][j];
      }
    }
    return response;
  }

  @Override
  public double reach() {
    return Math.max(width, height);
  }

  @Override
  public OptionalDouble distanceToEnds() {
    return geometry.distanceToEnds();
  }

  /** Γ tanh ΓH. */
  private double admittance(double square) {
    double root = Math.sqrt(square);
    return root == 0 || root * height > OPEN ? root : root * Math.tanh(root * height);
  }

  /** With x = a cos θ the integral is a mean over θ, which the midpoint rule gives exactly. */
  private void addChebyshevOverlaps(int comb, GaussRule rule, int patch) {
    int count = rule.size() / 2;
    int points = modes.orders(comb) + count;
    for (int q = 0; q < points; q++) {
      double cosine = Math.cos(Math.PI * (q + 0.5) / points);
      double value = 1.0 / points;
      for (int other = 0; other < count; other++) {
        if (other != patch) {
          value *=
              ((1 + cosine) / 2 - square(rule, other))
                  / (square(rule, patch) - square(rule, other));
        }
      }
      double previous = cosine;
      double chebyshev = 1;
      for (int n = 0; n < modes.orders(comb); n++) {
        overlaps[modes.first(comb) + 1 + n][comb * count + patch] += value * chebyshev;
        double next = 2 * cosine * chebyshev - previous;
        previous = chebyshev;
        chebyshev = next;
      }
    }
  }

  /** (x/a)² at a node. */
  private static double square(GaussRule rule, int node) {
    double x = 2 * rule.node(node) - 1;
    return x * x;
  }
}
