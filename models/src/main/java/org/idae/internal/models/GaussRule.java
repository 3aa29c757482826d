package org.idae.internal.models;

/** The Gauss-Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  private static final int NEWTON_STEPS = 6;

  private final double[] nodes;
  private final double[] weights;

  /** The rule of so many nodes, found by Newton's method on the Legendre polynomial. */
  public GaussRule(int count) {
    nodes = new double[count];
    weights = new double[count];
    for (int i = 0; i < count; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
      double slope = 1;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double previous = 0;
        double value = 1;
        for (int n = 0; n < count; n++) {
          double next = ((2 * n + 1) * x * value - n * previous) / (n + 1);
          previous = value;
          value = next;
        }
        slope = count * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      nodes[i] = (x + 1) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** How many nodes it has. */
  public int size() {
    return nodes.length;
  }

  /** A node, in rising order. */
  public double node(int index) {
    return nodes[index];
  }

  /** Its weight. They add up to 1. */
  public double weight(int index) {
    return weights[index];
  }
}
