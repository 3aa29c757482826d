package org.idae.internal.models.flow;

/** What a unit source on the floor leaves on one side of it: Σ shape(z) exp(−rate × distance). */
final class Wake {
  private final double[] rates;
  private final double[][] shapes;

  Wake(double[] rates, double[][] shapes) {
    this.rates = rates;
    this.shapes = shapes;
  }

  /** The rate of each mode, from the slowest up. */
  double[] rates() {
    return rates;
  }

  /** For each mode, its value on each node from the floor up. */
  double[][] shapes() {
    return shapes;
  }

  /** The mean of exp(−s) for s from 0 to t. */
  static double meanDecay(double t) {
    return t == 0 ? 1 : -Math.expm1(-t) / t;
  }
}
