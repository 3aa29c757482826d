package org.idae.internal.api;

import org.idae.api.model.Electrostatics;
import org.jspecify.annotations.Nullable;

/**
 * A complex number in double.
 *
 * @param re its real part
 * @param im its imaginary part
 */
public record Phasor(double re, double im) {
  /** The complex permittivity ε′ − iε″ of a layer. */
  public static Phasor of(Electrostatics.Layer layer) {
    return new Phasor(layer.permittivity(), -layer.loss());
  }

  /** The sum. */
  public Phasor plus(Phasor other) {
    return new Phasor(re + other.re, im + other.im);
  }

  /** The product with a real number. */
  public Phasor times(double factor) {
    return new Phasor(re * factor, im * factor);
  }

  /** The product. */
  public Phasor times(Phasor other) {
    return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The reciprocal. */
  public Phasor inverse() {
    double square = re * re + im * im;
    return new Phasor(re / square, -im / square);
  }

  /** The magnitude. */
  public double abs() {
    return Math.sqrt(re * re + im * im);
  }

  /** The distance to another, relative to this one's magnitude. */
  public double relativeDistance(Phasor other) {
    return Math.hypot(re - other.re, im - other.im) / Math.hypot(re, im);
  }

  /**
   * Solves (re + i im) x = b for a real b, as a real system that is twice as large unless the
   * matrix is real.
   *
   * @return the real and the imaginary part of x
   */
  public static double[][] solve(double[][] re, double @Nullable [][] im, double[] b) {
    int size = b.length;
    int all = im == null ? size : 2 * size;
    double[][] matrix = new double[all][all];
    double[][] x = new double[all][1];
    for (int i = 0; i < size; i++) {
      x[i][0] = b[i];
      System.arraycopy(re[i], 0, matrix[i], 0, size);
      if (im != null) {
        System.arraycopy(im[i], 0, matrix[size + i], 0, size);
        System.arraycopy(re[i], 0, matrix[size + i], size, size);
        for (int j = 0; j < size; j++) {
          matrix[i][size + j] = -im[i][j];
        }
      }
    }
    GaussElimination.solve(matrix, x);
    double[][] parts = new double[2][size];
    for (int i = 0; i < all; i++) {
      parts[i / size][i % size] = x[i][0];
    }
    return parts;
  }
}
