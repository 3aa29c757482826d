package org.idae.internal.doubles;

import static org.idae.internal.doubles.DoubleReal.unwrap;

import java.util.function.DoubleFunction;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * The theta product, summed as a series by Jacobi's triple product (DLMF 20.5.9), which scales it
 * by a constant. Each term at x + iz separates into factors in x and factors in z.
 */
abstract sealed class DoubleTheta implements Theta permits TallTheta, ShallowTheta {
  /** One side of a term: two factors of its real part, and two of its imaginary part. */
  record Term(double re, double mixed, double im, double cross) {}

  final double width;

  /** The c of {@link Theta}. */
  final double rate;

  DoubleTheta(double width, double rate) {
    this.width = width;
    this.rate = rate;
  }

  /** S(s) for 0 ≤ s ≤ W. */
  abstract double real(double s);

  /** The number of terms that are above rounding anywhere on the rectangle. */
  abstract int terms();

  /** The factors of term n that depend on x. */
  abstract Term across(int n, double x);

  /** The factors of term n that depend on z. */
  abstract Term up(int n, double z);

  @Override
  public Real decay() {
    return new DoubleReal(rate);
  }

  @Override
  public Real at(Real s) {
    double x = unwrap(s);
    return new DoubleReal(real(x <= width ? x : 2 * width - x));
  }

  @Override
  public Complex at(Complex s) {
    double x = unwrap(s.re());
    double z = unwrap(s.im());
    double re = 0;
    double im = 0;
    for (int n = 0; n < terms(); n++) {
      Term across = across(n, x);
      Term up = up(n, z);
      re += across.re * up.re + across.mixed * up.mixed;
      im += across.im * up.im + across.cross * up.cross;
    }
    return DoubleReal.complex(re, im);
  }

  /** Tables the factors that depend on x, which leaves a few products for each point. */
  @Override
  public DoubleFunction<double[][]> rows(double[] x) {
    int count = x.length;
    double[][][] tables = new double[terms()][4][count];
    for (int n = 0; n < tables.length; n++) {
      for (int i = 0; i < count; i++) {
        Term across = across(n, x[i]);
        tables[n][0][i] = across.re;
        tables[n][1][i] = across.mixed;
        tables[n][2][i] = across.im;
        tables[n][3][i] = across.cross;
      }
    }
    return z -> {
      double[] re = new double[count];
      double[] im = new double[count];
      for (int n = 0; n < tables.length; n++) {
        Term up = up(n, z);
        add(re, tables[n][0], up.re);
        add(re, tables[n][1], up.mixed);
        add(im, tables[n][2], up.im);
        add(im, tables[n][3], up.cross);
      }
      return new double[][] {re, im};
    };
  }

  private static void add(double[] sum, double[] table, double factor) {
    if (factor != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += table[i] * factor;
      }
    }
  }
}
