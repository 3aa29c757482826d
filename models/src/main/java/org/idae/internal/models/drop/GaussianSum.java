package org.idae.internal.models.drop;

/**
 * The floor's Green function as a sum of Gaussians, by the trapezoidal rule in ln t on
 *
 * <pre>exp(−γr)/(2πr) = π^(−3/2) ∫ exp(−γ²/4t²) exp(−t²r²) dt.</pre>
 *
 * <p>The rule's relative error is 3 exp(−π²/(2 step)). Only the weights depend on γ.
 */
final class GaussianSum {
  /** The sums over the tails run over this many powers of e. */
  private static final double TAIL = 32;

  private final double step;
  private final double[] nodes;

  /** From the largest t down to the smallest or just below. */
  GaussianSum(double smallest, double largest, double step) {
    this.step = step;
    nodes = new double[2 + (int) (Math.log(largest / smallest) / step)];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = largest * Math.exp(step * (i + 1 - nodes.length));
    }
  }

  int size() {
    return nodes.length;
  }

  /** The t of a term, in rising order. */
  double node(int index) {
    return nodes[index];
  }

  /**
   * The weight of each term. The two outermost at either end also carry the rest of the endless
   * sum: a Gaussian's matrix K is linear in t² for small t, and t² K is linear in 1/t for large t.
   */
  double[] weights(double gammaSquared) {
    int last = nodes.length - 1;
    double[] weights = new double[nodes.length];
    for (int i = 0; i <= last; i++) {
      weights[i] = weight(nodes[i], gammaSquared);
    }
    double ratio = Math.exp(step);
    double shrink = 1;
    double decades = TAIL + Math.log1p(Math.sqrt(gammaSquared) / nodes[last]);
    for (int i = 0; i * step < decades; i++) {
      shrink /= ratio;
      double low = weight(nodes[0] * shrink, gammaSquared);
      double below = (shrink * shrink - 1) / (ratio * ratio - 1);
      weights[0] += low * (1 - below);
      weights[1] += low * below;
      double high = weight(nodes[last] / shrink, gammaSquared) * shrink * shrink;
      double above = (shrink - 1) / (ratio - 1);
      weights[last] += high * (1 - above);
      weights[last - 1] += high * above / (ratio * ratio);
    }
    return weights;
  }

  private double weight(double t, double gammaSquared) {
    return step * t * Math.exp(-gammaSquared / (4 * t * t)) / (Math.PI * Math.sqrt(Math.PI));
  }
}
