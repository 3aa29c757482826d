package org.idae.internal.models.flow;

import org.idae.internal.models.Vectors;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix, by Householder's reduction and QR steps
 * with Wilkinson's shift (Golub and Van Loan, Matrix Computations, section 8.3). The small
 * eigenvalues of a graded matrix keep their digits if its large entries come first. It is several
 * times faster than Jacobi's method, and takes much of a case's time even so.
 */
final class HouseholderEigen {
  private static final int MOST_STEPS_EACH = 60;

  private final double[] values;
  private final double[] beside;
  private final double[][] vectors;

  /** Decomposes a matrix, which is used up. */
  HouseholderEigen(double[][] a) {
    int size = a.length;
    values = new double[size];
    beside = new double[size];
    vectors = new double[size][size];
    for (int i = 0; i < size; i++) {
      vectors[i][i] = 1;
    }
    for (int k = 0; k < size; k++) {
      values[k] = a[k][k];
      beside[k] = k < size - 1 ? reflect(a, k) : 0;
    }
    int steps = 0;
    for (int last = size - 1; last > 0; ) {
      int first = last;
      while (first > 0 && !isNegligible(first - 1)) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (++steps > MOST_STEPS_EACH * size) {
        throw new IllegalStateException("the modes of the channel did not converge");
      } else {
        step(first, last);
      }
    }
  }

  double value(int index) {
    return values[index];
  }

  /** The vector of unit length that belongs to a value. */
  double[] vector(int index) {
    return vectors[index];
  }

  private boolean isNegligible(int index) {
    return Math.abs(beside[index])
        <= 1e-16 * (Math.abs(values[index]) + Math.abs(values[index + 1]));
  }

  /** Clears row k beyond the entry beside the diagonal, and returns that entry. */
  private double reflect(double[][] a, int k) {
    int size = a.length;
    double[] v = new double[size];
    System.arraycopy(a[k], k + 1, v, k + 1, size - k - 1);
    double norm = Math.copySign(Math.sqrt(Vectors.dot(v, v)), v[k + 1]);
    if (norm == 0) {
      return 0;
    }
    v[k + 1] += norm;
    double beta = 1 / (norm * v[k + 1]);
    double[] w = new double[size];
    double[] turned = new double[size];
    for (int i = k + 1; i < size; i++) {
      Vectors.add(w, beta * v[i], a[i]);
      Vectors.add(turned, beta * v[i], vectors[i]);
    }
    Vectors.add(w, -beta * Vectors.dot(w, v) / 2, v);
    for (int i = k + 1; i < size; i++) {
      Vectors.add(a[i], -v[i], w);
      Vectors.add(a[i], -w[i], v);
      Vectors.add(vectors[i], -v[i], turned);
    }
    return -norm;
  }

  /** One implicit QR step, which chases a bulge from the first row to the last. */
  private void step(int first, int last) {
    double half = (values[last - 1] - values[last]) / 2;
    double square = beside[last - 1] * beside[last - 1];
    double shift =
        values[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double x = values[first] - shift;
    double bulge = beside[first];
    for (int k = first; k < last; k++) {
      double radius = Math.sqrt(x * x + bulge * bulge);
      double c = radius == 0 ? 1 : x / radius;
      double s = radius == 0 ? 0 : bulge / radius;
      if (k > first) {
        beside[k - 1] = radius;
      }
      double upper = values[k];
      double lower = values[k + 1];
      double mixed = 2 * c * s * beside[k];
      values[k] = c * c * upper + mixed + s * s * lower;
      values[k + 1] = s * s * upper - mixed + c * c * lower;
      beside[k] = c * s * (lower - upper) + (c * c - s * s) * beside[k];
      x = beside[k];
      if (k + 1 < last) {
        bulge = s * beside[k + 1];
        beside[k + 1] *= c;
      }
      rotate(vectors[k], vectors[k + 1], c, s);
    }
  }

  private static void rotate(double[] one, double[] other, double c, double s) {
    for (int i = 0; i < one.length; i++) {
      double kept = one[i];
      one[i] = c * kept + s * other[i];
      other[i] = c * other[i] - s * kept;
    }
  }
}
