package org.idae.internal.models.numeric;

/** The few operations on dense vectors that the choice of patches needs. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** Adds a multiple of a vector to a sum, which may be shorter. */
  static void add(double[] sum, double factor, double[] vector) {
    if (factor != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * vector[i];
      }
    }
  }

  static double[] scaled(double factor, double[] vector) {
    double[] scaled = new double[vector.length];
    add(scaled, factor, vector);
    return scaled;
  }

  /** The sum of some rows, each times its weight. */
  static double[] combine(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      add(sum, weights[i], rows[i]);
    }
    return sum;
  }

  /** A symmetric matrix M in the basis of some rows R, which is R M Rᵀ. */
  static double[][] project(double[][] matrix, double[][] rows) {
    double[][] projected = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] image = combine(rows[i], matrix);
      for (int j = 0; j <= i; j++) {
        projected[i][j] = dot(image, rows[j]);
        projected[j][i] = projected[i][j];
      }
    }
    return projected;
  }

  /** The block-diagonal matrix of two others, of which one may be empty. */
  static double[][] diagonal(double[][] first, double[][] second) {
    int offset = first.length == 0 ? 0 : first[0].length;
    int columns = offset + (second.length == 0 ? 0 : second[0].length);
    double[][] both = new double[first.length + second.length][columns];
    for (int i = 0; i < first.length; i++) {
      System.arraycopy(first[i], 0, both[i], 0, offset);
    }
    for (int i = 0; i < second.length; i++) {
      System.arraycopy(second[i], 0, both[first.length + i], offset, columns - offset);
    }
    return both;
  }
}
