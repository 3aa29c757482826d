package org.idae.internal.models.drop;

import org.idae.internal.models.Vectors;

/** Cholesky's factor L of a positive definite matrix L Lᵀ. */
final class TriangularFactor {
  private final double[][] rows;

  /** Factors the lower triangle of a matrix, which it uses up. */
  TriangularFactor(double[][] lower) {
    rows = lower;
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      substitute(row, i);
      double pivot = row[i] - Vectors.dot(row, row, i);
      if (!(pivot > 0)) {
        throw new IllegalStateException("the open drop's matrix is not positive definite");
      }
      row[i] = Math.sqrt(pivot);
    }
  }

  /** L⁻¹ b. */
  double[] forward(double[] b) {
    double[] x = b.clone();
    substitute(x, x.length);
    return x;
  }

  /** L⁻ᵀ b. */
  double[] backward(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      double value = x[i] / rows[i][i];
      Vectors.add(x, -value, rows[i]);
      x[i] = value;
    }
    return x;
  }

  /** Lᵀ x, whose square is the energy of x. */
  double[] transposedTimes(double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Vectors.add(product, x[i], rows[i]);
    }
    return product;
  }

  private void substitute(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = (x[i] - Vectors.dot(rows[i], x, i)) / rows[i][i];
    }
  }
}
