package org.idae.internal.models.flow;

import java.util.Arrays;
import org.idae.internal.models.GaussRule;
import org.idae.internal.models.Vectors;

/**
 * The shapes of the composition across a band: polynomials in t, where 2x/w − 1 = tanh(μt)/tanh μ,
 * orthonormal in the mean over x. Beside a narrow gap or under a low roof they crowd towards the
 * edges. Both species share them, so they do not depend on the Péclet number.
 */
final class BandPolynomials {
  private static final GaussRule RULE = new GaussRule(48);

  private final double mu;

  /** The b of t p_n = b_(n+1) p_(n+1) + b_n p_(n−1), by Stieltjes' procedure. */
  private final double[] recurrence;

  BandPolynomials(double mu, int count) {
    this.mu = mu;
    recurrence = new double[count + 1];
    double[] before = new double[RULE.size()];
    double[] current = new double[RULE.size()];
    // Each value carries the root of its weight in the mean.
    Arrays.setAll(
        current,
        i ->
            Math.sqrt(RULE.weight(i) * mu / Math.tanh(mu))
                / Math.cosh(mu * (2 * RULE.node(i) - 1)));
    for (int n = 0; n < count; n++) {
      for (int i = 0; i < current.length; i++) {
        double next = (2 * RULE.node(i) - 1) * current[i] - recurrence[n] * before[i];
        before[i] = current[i];
        current[i] = next;
      }
      recurrence[n + 1] = Math.sqrt(Vectors.dot(current, current));
      for (int i = 0; i < current.length; i++) {
        current[i] /= recurrence[n + 1];
      }
    }
  }

  int size() {
    return recurrence.length - 1;
  }

  /** Their values at a share of the band's width. */
  double[] at(double share) {
    double y = (2 * share - 1) * Math.tanh(mu);
    double t = (Math.log1p(y) - Math.log1p(-y)) / (2 * mu);
    double[] values = new double[size()];
    values[0] = 1;
    for (int n = 1; n < values.length; n++) {
      values[n] =
          (t * values[n - 1] - (n > 1 ? recurrence[n - 1] * values[n - 2] : 0)) / recurrence[n];
    }
    return values;
  }
}
