package org.idae.internal.models.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A spectral element: a polynomial through the Gauss-Lobatto points, integrated by their rule. In a
 * product of two such elements a node is linked only along its own grid lines, so a needle-shaped
 * element costs no digits.
 */
public final class LobattoStencil implements Stencil {
  private static final Map<Integer, LobattoStencil> BY_DEGREE = new ConcurrentHashMap<>();
  private static final int NEWTON_STEPS = 12;

  private final double[] positions;
  private final double[] weights;
  private final double[][] links;

  /** The element of a degree. */
  public static Stencil ofDegree(int degree) {
    return BY_DEGREE.computeIfAbsent(degree, LobattoStencil::new);
  }

  private LobattoStencil(int degree) {
    int count = degree + 1;
    positions = new double[count];
    weights = new double[count];
    double[] legendre = new double[count];
    for (int i = 0; i < count; i++) {
      // The points are the roots of x P_n − P_(n−1), whose derivative is (n + 1) P_n.
      double x = -Math.cos(Math.PI * i / degree);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = legendre(degree, x);
        x -= (x * value - legendre(degree - 1, x)) / (count * value);
      }
      legendre[i] = legendre(degree, x);
      positions[i] = (x + 1) / 2;
      weights[i] = 1 / (degree * count * legendre[i] * legendre[i]);
    }
    links = new double[count][count];
    for (int k = 0; k < count; k++) {
      double[] slopes = new double[count];
      for (int i = 0; i < count; i++) {
        if (i != k) {
          slopes[i] = legendre[k] / (legendre[i] * (positions[k] - positions[i]));
          slopes[k] -= slopes[i];
        }
      }
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          links[i][j] -= weights[k] * slopes[i] * slopes[j];
        }
      }
    }
  }

  private static double legendre(int degree, double x) {
    double previous = 0;
    double value = 1;
    for (int n = 0; n < degree; n++) {
      double next = ((2 * n + 1) * x * value - n * previous) / (n + 1);
      previous = value;
      value = next;
    }
    return value;
  }

  @Override
  public int nodes() {
    return positions.length;
  }

  @Override
  public double position(int node) {
    return positions[node];
  }

  @Override
  public double weight(int node) {
    return weights[node];
  }

  @Override
  public double link(int first, int second) {
    return links[first][second];
  }

  @Override
  public double[] basis(double position) {
    return lagrange(positions, position);
  }

  /** The weights of the values at some points in the value of their polynomial at another. */
  static double[] lagrange(double[] positions, double position) {
    double[] basis = new double[positions.length];
    for (int i = 0; i < basis.length; i++) {
      basis[i] = 1;
      for (int j = 0; j < basis.length; j++) {
        if (j != i) {
          basis[i] *= (position - positions[j]) / (positions[i] - positions[j]);
        }
      }
    }
    return basis;
  }

  @Override
  public Stencil mirrored() {
    return this;
  }

  @Override
  public double[] lines() {
    return new double[] {0};
  }
}
