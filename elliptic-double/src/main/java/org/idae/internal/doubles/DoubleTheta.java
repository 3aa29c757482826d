package org.idae.internal.doubles;

import static org.idae.internal.doubles.DoubleReal.unwrap;

import java.util.function.DoubleFunction;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * The theta product, summed as a series by Jacobi's triple product (DLMF 20.5.9). That scales it by
 * a constant. The terms left out are below rounding on the whole rectangle.
 *
 * <pre>
 * tall:     Σ (−1)ⁿ q^(n(n+1)/2) sin((2n + 1) v),              n = 0 … 4,  v = πs/2W
 * shallow:  Σ (−1)ⁿ E(n(n+1)W − ns) (1 − E((2n + 1) s)),       n = 0 … 2
 * </pre>
 */
final class DoubleTheta implements Theta {
  private static final int TALL_TERMS = 5;
  private static final int SHALLOW_TERMS = 3;

  /** Beyond this πW/H, only the first term of the shallow series counts. */
  private static final double ONE_TERM = 40;

  private final double width;
  private final boolean tall;

  /** 1/W in a tall cell, and c in a shallow one. */
  private final double rate;

  /** q in a tall cell, and E(2W) in a shallow one. */
  private final double nome;

  DoubleTheta(double width, double height) {
    this.width = width;
    this.tall = 2 * height >= width;
    this.rate = tall ? 1 / width : Math.PI / height;
    this.nome = Math.exp(tall ? -2 * Math.PI * height * rate : -2 * width * rate);
  }

  @Override
  public Real decay() {
    return new DoubleReal(tall ? 0 : rate);
  }

  @Override
  public Real slopeAtZero() {
    return new DoubleReal(tall ? Math.PI / 2 * rate * tallFactor(0) : rate * shallowFactor(1));
  }

  @Override
  public Real at(Real s) {
    return new DoubleReal(at(unwrap(s)));
  }

  private double at(double s) {
    double folded = Math.min(s, 2 * width - s);
    if (tall) {
      double sine = Elementary.quarterSine(folded * rate);
      return sine * tallFactor(sine * sine);
    }
    double exponent = -folded * rate;
    double e = Math.exp(exponent);
    return (exponent < -0.5 ? 1 - e : -Elementary.expm1(exponent)) * shallowFactor(e);
  }

  /** The series over sin v, as a polynomial in y = sin²v. */
  private double tallFactor(double y) {
    double q3 = nome * nome * nome;
    double q6 = q3 * q3;
    double q10 = q6 * q3 * nome;
    double c0 = 1 + (-3 * nome + (5 * q3 + (-7 * q6 + 9 * q10)));
    double c1 = 4 * nome - 20 * q3 + 56 * q6 - 120 * q10;
    double c2 = 16 * q3 - 112 * q6 + 432 * q10;
    double c3 = 64 * q6 - 576 * q10;
    return c0 + y * (c1 + y * (c2 + y * (c3 + y * (256 * q10))));
  }

  /** The series over 1 − E(s), given e = E(s). */
  private double shallowFactor(double e) {
    if (rate * width > ONE_TERM) {
      return 1;
    }
    double mirror = nome / e;
    double three = 1 + e * (1 + e);
    return 1 - mirror * (three - mirror * nome * (1 + e * (1 + e * three)));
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

  private int terms() {
    if (tall) {
      return nome == 0 ? 1 : TALL_TERMS;
    }
    return rate * width > ONE_TERM ? 1 : SHALLOW_TERMS;
  }

  /** The factors of term n that depend on x. */
  private Term across(int n, double x) {
    double sign = n % 2 == 0 ? 1 : -1;
    int odd = 2 * n + 1;
    if (tall) {
      // The cosine is taken from the far wall, where it must vanish.
      double cosine = sign * Math.sin(odd * Math.PI / 2 * ((width - x) * rate));
      return new Term(sign * Math.sin(odd * Math.PI / 2 * (x * rate)), 0, sign * cosine, 0);
    }
    double rising = sign * Math.exp(-n * rate * ((n + 1) * width - x));
    double falling = rising * Math.exp(-odd * rate * x);
    return new Term(-rising * Elementary.expm1(-odd * rate * x), falling, rising, falling);
  }

  /** The factors of term n that depend on z. */
  private Term up(int n, double z) {
    int odd = 2 * n + 1;
    if (tall) {
      double weight = Math.pow(nome, n * (n + 1) / 2.0);
      double angle = weight == 0 ? 0 : odd * Math.PI / 2 * (z * rate);
      return new Term(weight * Math.cosh(angle), 0, weight * Math.sinh(angle), 0);
    }
    double angle = rate * z;
    // cos nθ − cos (n + 1)θ as a product.
    double difference = 2 * Math.sin(odd * angle / 2) * Math.sin(angle / 2);
    return new Term(
        Math.cos(n * angle), difference, Math.sin(n * angle), Math.sin((n + 1) * angle));
  }

  /** One side of a term that separates: two factors of its real part, two of its imaginary. */
  private record Term(double re, double mixed, double im, double cross) {}
}
