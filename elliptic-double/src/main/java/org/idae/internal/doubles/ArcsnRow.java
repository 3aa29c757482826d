package org.idae.internal.doubles;

/**
 * The imaginary part of {@link Arcsn} for many points. It keeps the squares that Arcsn avoids, and
 * so needs few roots and no branches; a point whose squares would leave the range goes to Arcsn.
 * Each loop is short enough for the compiler to turn into vector instructions.
 */
final class ArcsnRow {
  private static final double SMALLEST = 1e-60;
  private static final double LARGEST = 1e30;

  private ArcsnRow() {}

  static double[] imaginaryParts(double[] re, double[] im, DoubleModulus modulus) {
    double m = modulus.m();
    Squares one = new Squares(re, im, 1, 0);
    Squares two = new Squares(re, im, m, modulus.complement().m());
    double[] parts = new double[re.length];
    for (int i = 0; i < parts.length; i++) {
      double cn = (1 + two.sinh[i]) * two.cos[i] + m * (1 + one.sinh[i]) * one.cos[i];
      parts[i] = cn / (two.size[i] + m * one.size[i]);
    }
    for (int i = 0; i < parts.length; i++) {
      double y2 = im[i] * im[i];
      double sn = (re[i] * re[i] + y2) * (one.sinh[i] + two.sinh[i]) + 2 * y2;
      parts[i] = Math.sqrt(parts[i] * (one.size[i] + two.size[i]) / sn);
    }
    new InverseCs(modulus.complement()).replaceAll(parts);
    for (int i = 0; i < parts.length; i++) {
      double y = Math.abs(im[i]);
      parts[i] =
          y > SMALLEST && y + Math.abs(re[i]) < LARGEST
              ? Math.copySign(parts[i], im[i])
              : Arcsn.of(re[i], im[i], modulus).im().toDouble();
    }
    return parts;
  }

  /** For k s = sin(φ + iψ) at each point: cos²φ, sinh²ψ, and their sum |1 − k²s²|. */
  private static final class Squares {
    private final double[] cos;
    private final double[] sinh;
    private final double[] size;

    Squares(double[] re, double[] im, double m, double m1) {
      double[] balance = new double[re.length];
      double[] sum = new double[re.length];
      double[] smaller = new double[re.length];
      // sinh²ψ − cos²φ = k²|s|² − 1, and their product is k²y².
      for (int i = 0; i < re.length; i++) {
        balance[i] = m * ((re[i] - 1) * (re[i] + 1) + im[i] * im[i]) - m1;
      }
      for (int i = 0; i < re.length; i++) {
        double product = 2 * m * (im[i] * im[i]);
        sum[i] = Math.sqrt(balance[i] * balance[i] + 2 * product);
        smaller[i] = product / (sum[i] + Math.abs(balance[i]));
      }
      for (int i = 0; i < re.length; i++) {
        double difference = balance[i];
        balance[i] = smaller[i] + (Math.abs(difference) + difference) * 0.5;
        smaller[i] += (Math.abs(difference) - difference) * 0.5;
      }
      this.cos = smaller;
      this.sinh = balance;
      this.size = sum;
    }
  }
}
