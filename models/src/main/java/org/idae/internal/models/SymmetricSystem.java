package org.idae.internal.models;

import org.idae.internal.api.Interruption;
import org.idae.internal.api.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * A complex symmetric system of equations, solved as L D Lᵀ. That needs no pivoting while the real
 * and imaginary parts are definite, as they are for any passive medium.
 */
public final class SymmetricSystem {
  private final double[][] re;
  private final double @Nullable [][] im;

  /**
   * Factors a matrix, of which it reads the lower triangle and uses it up.
   *
   * @param im null for a real matrix
   */
  public SymmetricSystem(double[][] re, double @Nullable [][] im) {
    this.re = re;
    this.im = im;
    Interruption.check();
    double[] columnRe = new double[re.length];
    double[] columnIm = new double[re.length];
    for (int k = 0; k < re.length; k++) {
      Phasor inverse = entry(k, k).inverse();
      for (int i = k + 1; i < re.length; i++) {
        Phasor below = entry(i, k);
        columnRe[i] = below.re();
        columnIm[i] = below.im();
        Phasor factor = below.times(inverse);
        re[i][k] = factor.re();
        subtract(re[i], factor.re(), columnRe, k + 1, i);
        if (im != null) {
          im[i][k] = factor.im();
          subtract(re[i], -factor.im(), columnIm, k + 1, i);
          subtract(im[i], factor.re(), columnIm, k + 1, i);
          subtract(im[i], factor.im(), columnRe, k + 1, i);
        }
      }
    }
  }

  /** What the matrix is to its last unknown when the others are free: its Schur complement. */
  public Phasor lastPivot() {
    return entry(re.length - 1, re.length - 1);
  }

  /** The unknowns of a real system when the last is 1 and only its equation has a right side. */
  public double[] freeUnknowns() {
    double[] x = new double[re.length];
    x[x.length - 1] = 1;
    for (int i = x.length - 1; i > 0; i--) {
      subtract(x, x[i], re[i], 0, i - 1);
    }
    return x;
  }

  private Phasor entry(int row, int column) {
    return new Phasor(re[row][column], im == null ? 0 : im[row][column]);
  }

  private static void subtract(double[] row, double factor, double[] other, int first, int last) {
    for (int j = first; j <= last; j++) {
      row[j] -= factor * other[j];
    }
  }
}
