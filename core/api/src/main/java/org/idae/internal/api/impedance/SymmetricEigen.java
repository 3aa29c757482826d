package org.idae.internal.api.impedance;

/**
 * The eigenvalues of a small symmetric matrix by Jacobi's rotations, which keep small ones
 * accurate.
 */
final class SymmetricEigen {
  private static final int MOST_SWEEPS = 60;

  private final double[][] matrix;
  private final double[][] vectors;

  /** Uses up the matrix. */
  SymmetricEigen(double[][] matrix) {
    this.matrix = matrix;
    vectors = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      vectors[i][i] = 1;
    }
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int p = 0; p < matrix.length; p++) {
        for (int q = 0; q < p; q++) {
          turned |= rotate(p, q);
        }
      }
    }
  }

  double value(int index) {
    return matrix[index][index];
  }

  /** It has the length 1. */
  double[] vector(int index) {
    return vectors[index].clone();
  }

  private boolean rotate(int p, int q) {
    double off = matrix[p][q];
    if (!(off * off > 1e-30 * Math.abs(value(p) * value(q)))) {
      return false;
    }
    double half = (value(q) - value(p)) / (2 * off);
    double tangent = Math.copySign(1, half) / (Math.abs(half) + Math.sqrt(1 + half * half));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double first = value(p) - tangent * off;
    double second = value(q) + tangent * off;
    mix(matrix[p], matrix[q], cosine, tangent * cosine);
    mix(vectors[p], vectors[q], cosine, tangent * cosine);
    matrix[p][p] = first;
    matrix[q][q] = second;
    matrix[p][q] = 0;
    matrix[q][p] = 0;
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][p] = matrix[p][i];
      matrix[i][q] = matrix[q][i];
    }
    return true;
  }

  private static void mix(double[] one, double[] other, double cosine, double sine) {
    for (int i = 0; i < one.length; i++) {
      double kept = one[i];
      one[i] = cosine * kept - sine * other[i];
      other[i] = sine * kept + cosine * other[i];
    }
  }
}
