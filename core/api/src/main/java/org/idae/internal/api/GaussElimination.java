package org.idae.internal.api;

/** Gauss's elimination with partial pivoting, for the small dense systems of a response. */
public final class GaussElimination {
  private GaussElimination() {}

  /** Solves a x = b for each column of b. It uses up a, and leaves the solutions in b. */
  public static double[][] solve(double[][] a, double[][] b) {
    int size = a.length;
    for (int k = 0; k < size; k++) {
      int largest = k;
      for (int i = k + 1; i < size; i++) {
        largest = Math.abs(a[i][k]) > Math.abs(a[largest][k]) ? i : largest;
      }
      swap(a, k, largest);
      swap(b, k, largest);
      for (int i = k + 1; i < size; i++) {
        double factor = a[i][k] / a[k][k];
        subtract(a[i], factor, a[k], k + 1);
        subtract(b[i], factor, b[k], 0);
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int j = 0; j < b[k].length; j++) {
        b[k][j] /= a[k][k];
      }
      for (int i = 0; i < k; i++) {
        subtract(b[i], a[i][k], b[k], 0);
      }
    }
    return b;
  }

  /** The inverse of a matrix, which is used up. */
  public static double[][] inverse(double[][] a) {
    double[][] identity = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      identity[i][i] = 1;
    }
    return solve(a, identity);
  }

  private static void subtract(double[] row, double factor, double[] other, int from) {
    for (int j = from; j < row.length; j++) {
      row[j] -= factor * other[j];
    }
  }

  private static void swap(double[][] rows, int one, int other) {
    double[] kept = rows[one];
    rows[one] = rows[other];
    rows[other] = kept;
  }
}
