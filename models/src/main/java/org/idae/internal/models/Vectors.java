package org.idae.internal.models;

/** The sums over arrays from which the models' matrices are made. */
public final class Vectors {
  private Vectors() {}

  /** The scalar product, over the length of the first. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Of the first entries. Four partial sums let the processor overlap the additions. */
  public static double dot(double[] a, double[] b, int count) {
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
  public static void add(double[] vector, double factor, double[] other) {
    int count = factor == 0 ? 0 : Math.min(vector.length, other.length);
    for (int i = 0; i < count; i++) {
      vector[i] += factor * other[i];
    }
  }

  /** A multiple of a vector. */
  public static double[] scaled(double[] vector, double factor) {
    double[] scaled = new double[vector.length];
    add(scaled, factor, vector);
    return scaled;
  }

  /** The sum of the rows, each times its factor. */
  public static double[] combination(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < factors.length; i++) {
      add(sum, factors[i], rows[i]);
    }
    return sum;
  }

  /** The lower triangle of a square matrix of zeros. */
  public static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
    }
    return rows;
  }

  /** A symmetric matrix M in the basis of some rows R, which is R M Rᵀ. */
  public static double[][] project(double[][] matrix, double[][] rows) {
    double[][] projected = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] image = combination(rows[i], matrix);
      for (int j = 0; j <= i; j++) {
        projected[i][j] = dot(image, rows[j]);
        projected[j][i] = projected[i][j];
      }
    }
    return projected;
  }

  /** The block-diagonal matrix of two others, of which one may be empty. */
  public static double[][] diagonal(double[][] first, double[][] second) {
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
