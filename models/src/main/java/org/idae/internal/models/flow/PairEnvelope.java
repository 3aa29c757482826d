package org.idae.internal.models.flow;

import java.util.Arrays;
import org.idae.internal.models.Vectors;

/**
 * How the flux varies from pair to pair: orthonormal polynomials in the logarithm of the ratio of a
 * pair's distances from the two ends. They tell the end pairs apart and are smooth between them, so
 * their number grows only with the logarithm of the array's size. The first is constant.
 */
final class PairEnvelope {
  private static final double END_OFFSET = 1;

  /** For each pair, the value of each function. */
  private final double[][] values;

  PairEnvelope(int pairs, int detail) {
    int size = Math.min(pairs, 2 + 2 * detail + (int) (Math.log(pairs) * (1.4 + 0.5 * detail)));
    double[][] functions = new double[size][pairs];
    Arrays.fill(functions[0], 1 / Math.sqrt(pairs));
    for (int n = 1; n < size; n++) {
      double[] next = functions[n];
      for (int k = 0; k < pairs; k++) {
        next[k] = functions[n - 1][k] * Math.log((k + END_OFFSET) / (pairs - 1 - k + END_OFFSET));
      }
      // Twice, because one pass loses digits once the end pairs are resolved.
      for (int pass = 0; pass < 2 * n; pass++) {
        Vectors.add(next, -Vectors.dot(next, functions[pass % n]), functions[pass % n]);
      }
      double norm = Math.sqrt(Vectors.dot(next, next));
      for (int k = 0; k < pairs; k++) {
        next[k] /= norm;
      }
    }
    values = new double[pairs][size];
    for (int k = 0; k < pairs; k++) {
      for (int n = 0; n < size; n++) {
        values[k][n] = functions[n][k];
      }
    }
  }

  int size() {
    return values[0].length;
  }

  /** The value of each function on a pair. */
  double[] on(int pair) {
    return values[pair];
  }

  /** In row α and column β, the sum over all k > l of E_α(k) E_β(l) ratio^(k − l − 1). */
  double[][] coupling(double ratio) {
    double[][] sums = new double[size()][size()];
    double[] carried = new double[size()];
    for (double[] here : values) {
      for (int n = 0; n < carried.length; n++) {
        Vectors.add(sums[n], here[n], carried);
      }
      for (int n = 0; n < carried.length; n++) {
        carried[n] = ratio * carried[n] + here[n];
      }
    }
    return sums;
  }
}
