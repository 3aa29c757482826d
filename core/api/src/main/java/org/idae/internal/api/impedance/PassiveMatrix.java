package org.idae.internal.api.impedance;

import org.idae.internal.api.Phasor;

/**
 * A complex symmetric matrix of admittances or impedances of a passive network. Its quadratic form
 * stays in one quadrant, so it is eliminated without pivoting. Only the lower triangle is kept up.
 */
final class PassiveMatrix {
  private final double[][] re;
  private final double[][] im;

  /** Takes over the real and the imaginary part. */
  PassiveMatrix(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
  }

  static PassiveMatrix zero(int size) {
    return new PassiveMatrix(new double[size][size], new double[size][size]);
  }

  void add(int index, Phasor term) {
    re[index][index] += term.re();
    im[index][index] += term.im();
  }

  /** Adds a multiple of the inverse of another, which is used up. */
  void addInverse(double factor, PassiveMatrix other) {
    for (int k = re.length - 1; k >= 0; k--) {
      other.sweep(k, re.length);
    }
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j <= i; j++) {
        re[i][j] -= factor * other.re[i][j];
        im[i][j] -= factor * other.im[i][j];
      }
    }
  }

  /** sᵀ M⁻¹ s on the indices from one on. It uses up the matrix and the vector. */
  Phasor inverseForm(Phasor[] s, int first) {
    Phasor sum = new Phasor(0, 0);
    for (int k = re.length - 1; k >= first; k--) {
      Phasor solved = s[k].times(new Phasor(re[k][k], im[k][k]).inverse());
      sum = sum.plus(solved.times(s[k]));
      for (int i = first; i < k; i++) {
        s[i] = s[i].plus(solved.times(new Phasor(-re[k][i], -im[k][i])));
      }
      sweep(k, k);
    }
    return sum;
  }

  /** Beaton's sweep of one index, on the first rows. All sweeps leave minus the inverse. */
  private void sweep(int k, int rows) {
    Phasor pivot = new Phasor(re[k][k], im[k][k]).inverse();
    double[] columnRe = new double[rows];
    double[] columnIm = new double[rows];
    for (int i = 0; i < rows; i++) {
      columnRe[i] = re[Math.max(i, k)][Math.min(i, k)];
      columnIm[i] = im[Math.max(i, k)][Math.min(i, k)];
    }
    for (int i = 0; i < rows; i++) {
      double x = columnRe[i] * pivot.re() - columnIm[i] * pivot.im();
      double y = columnRe[i] * pivot.im() + columnIm[i] * pivot.re();
      subtract(i, x, y, columnRe, columnIm);
    }
    for (int i = 0; i < rows; i++) {
      re[Math.max(i, k)][Math.min(i, k)] = columnRe[i] * pivot.re() - columnIm[i] * pivot.im();
      im[Math.max(i, k)][Math.min(i, k)] = columnRe[i] * pivot.im() + columnIm[i] * pivot.re();
    }
    re[k][k] = -pivot.re();
    im[k][k] = -pivot.im();
  }

  private void subtract(int row, double x, double y, double[] columnRe, double[] columnIm) {
    double[] real = re[row];
    double[] imaginary = im[row];
    for (int j = 0; j <= row; j++) {
      real[j] -= x * columnRe[j] - y * columnIm[j];
      imaginary[j] -= x * columnIm[j] + y * columnRe[j];
    }
  }
}
