package org.idae.internal.models.drop;

/** The sums over arrays from which the matrices of this package are made. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Of the first entries. Four partial sums let the processor overlap the additions. */
  static double dot(double[] a, double[] b, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < count; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of the other to a vector, as far as both reach. */
  static void add(double[] vector, double factor, double[] other) {
    int count = Math.min(vector.length, other.length);
    for (int i = 0; i < count; i++) {
      vector[i] += factor * other[i];
    }
  }

  static double[] scaled(double[] vector, double factor) {
    double[] scaled = new double[vector.length];
    add(scaled, factor, vector);
    return scaled;
  }

  /** The sum of the rows, each times its factor. */
  static double[] combination(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < factors.length; i++) {
      if (factors[i] != 0) {
        add(sum, factors[i], rows[i]);
      }
    }
    return sum;
  }

  /** The lower triangle of a square matrix of zeros. */
  static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
    }
    return rows;
  }
}
