package org.idae.internal.doubles;

import static org.idae.internal.doubles.DoubleReal.unwrap;

import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;

/**
 * A modulus held as the smaller of k² and k′², from which the larger follows without loss.
 *
 * @param small the smaller of the two, at most about one half
 * @param tinyLog its logarithm; read only where it is below {@link #TINY}
 * @param nearOne whether the smaller is k′²
 */
record DoubleModulus(double small, double tinyLog, boolean nearOne) implements Modulus {
  /** A number below this may have lost digits to underflow. */
  static final double TINY = 1e-290;

  /** Up to this k², {@link #logNomeOfParameter} has every digit. */
  static final double SHORT_SERIES = 0.01;

  private static final double LN16 = Math.log(16);

  static DoubleModulus ofParameter(double m) {
    double tinyLog = m < TINY ? Math.log(m) : Double.NEGATIVE_INFINITY;
    return new DoubleModulus(Math.min(m, 1 - m), tinyLog, m > 0.5);
  }

  static DoubleModulus ofModulus(double k) {
    return k * k <= 0.5
        ? new DoubleModulus(k * k, 2 * Math.log(k), false)
        : ofParameter((1 - k) * (1 + k)).complement();
  }

  static DoubleModulus ofLogParameter(double logM) {
    return logM < -Elementary.LN2
        ? new DoubleModulus(Math.exp(logM), logM, false)
        : ofParameter(-Elementary.expm1(logM)).complement();
  }

  /** By k² = (θ₂/θ₃)⁴ (DLMF 22.2.2), in the smaller of the two nomes. */
  static DoubleModulus ofPeriodRatio(double ratio) {
    double logNome = -Math.PI * Math.max(ratio, 1 / ratio);
    double q = Math.exp(logNome);
    double q2 = q * q;
    double q4 = q2 * q2;
    double quotient = (1 + q2 * (1 + q4 * (1 + q4 * q2))) / (1 + 2 * (q + q4 * (1 + q4 * q)));
    double square = quotient * quotient;
    return new DoubleModulus(16 * q * square * square, LN16 + logNome, ratio < 1);
  }

  double m() {
    return nearOne ? 1 - small : small;
  }

  double k() {
    return !nearOne && small < TINY ? Math.exp(tinyLog / 2) : Math.sqrt(m());
  }

  /** K, from θ₃ + θ₄ = 2 (1 + 2q⁴ + …), K = πθ₃²/2 and θ₄ = √k′ θ₃ (DLMF 20.9.1, 20.9.2). */
  double completeIntegral() {
    double complement = Math.sqrt(1 - small);
    double root = 1 + Math.sqrt(complement);
    double lambda4 = fourthPower(lambda(small));
    double nome4 = lambda4 * (1 + lambda4 * (8 + 84 * lambda4));
    double series = 1 + 4 * nome4 * (1 + nome4);
    return (nearOne ? -logSmallNome() : Math.PI) * 2 * series / (root * root);
  }

  @Override
  public Real parameter() {
    return new DoubleReal(m());
  }

  @Override
  public Real logParameter() {
    return new DoubleReal(
        nearOne ? Elementary.log1p(-small) : small < TINY ? tinyLog : Math.log(small));
  }

  @Override
  public DoubleModulus complement() {
    return new DoubleModulus(small, tinyLog, !nearOne);
  }

  @Override
  public Real quarterPeriod() {
    return new DoubleReal(completeIntegral());
  }

  @Override
  public Real periodRatio() {
    return new DoubleReal(periodRatio(false));
  }

  /** K′/K of this modulus, or of its complement. */
  double periodRatio(boolean ofComplement) {
    return periodRatio(logSmallNome(), nearOne != ofComplement);
  }

  /** K′/K, given the logarithm of the nome of the smaller modulus, and whether that is k′. */
  static double periodRatio(double logSmallNome, boolean nearOne) {
    return (nearOne ? Math.PI : logSmallNome) / -(nearOne ? logSmallNome : Math.PI);
  }

  @Override
  public Real nome() {
    if (nearOne) {
      return new DoubleReal(Math.exp(Math.PI * Math.PI / logSmallNome()));
    }
    double lambda = lambda(small);
    double lambda4 = fourthPower(lambda);
    return new DoubleReal(lambda * (1 + lambda4 * (2 + lambda4 * (15 + 150 * lambda4))));
  }

  @Override
  public Jacobi<Real> jacobi(Real u) {
    RealJacobi at = RealJacobi.of(unwrap(u), this);
    return new Jacobi<>(new DoubleReal(at.sn()), new DoubleReal(at.cn()), new DoubleReal(at.dn()));
  }

  /** By the addition theorem and the imaginary transformation (DLMF 22.8.1-3, 22.6(iv)). */
  @Override
  public Jacobi<Complex> jacobi(Complex u) {
    RealJacobi x = RealJacobi.of(unwrap(u.re()), this);
    RealJacobi y = RealJacobi.of(unwrap(u.im()), complement());
    double k = k();
    // The common denominator is root², which may underflow where the results are still in range.
    double root = Elementary.hypot(y.cn(), k * x.sn() * y.sn());
    double c = y.cn() / root;
    double d = y.dn() / root;
    return new Jacobi<>(
        DoubleReal.complex(x.sn() * d / root, x.cn() * x.dn() * y.sn() * c / root),
        DoubleReal.complex(x.cn() * c / root, -x.sn() * x.dn() * y.sn() * d / root),
        DoubleReal.complex(x.dn() * c * d, -(k * x.sn() * y.sn() / root) * (k * x.cn() / root)));
  }

  @Override
  public Complex arcsn(Complex s) {
    return Arcsn.of(unwrap(s.re()), unwrap(s.im()), this);
  }

  @Override
  public double[] imaginaryArcsn(double[] re, double[] im) {
    return ArcsnRow.imaginaryParts(re, im, this);
  }

  /** The logarithm of the nome of the smaller modulus: that of the series DLMF 19.5.5. */
  private double logSmallNome() {
    if (small < TINY) {
      return tinyLog - LN16;
    }
    return small <= SHORT_SERIES ? logNomeOfParameter(small) : logNomeOfLambda(lambda(small));
  }

  /** The same series in k² itself, which spares two roots. */
  static double logNomeOfParameter(double m) {
    double tail =
        23.0 / 192 + m * (2701.0 / 32768 + m * (5057.0 / 81920 + m * (76715.0 / 1572864)));
    return Math.log(m / 16) + m * (0.5 + m * (13.0 / 64 + m * tail));
  }

  static double logNomeOfLambda(double lambda) {
    double lambda4 = fourthPower(lambda);
    return Math.log(lambda) + lambda4 * (2 + lambda4 * (13 + lambda4 * (368.0 / 3)));
  }

  /** (1 − √k′)/(2 + 2√k′) of the smaller modulus, without the subtraction. */
  static double lambda(double small) {
    double complement = Math.sqrt(1 - small);
    double root = 1 + Math.sqrt(complement);
    return small / (2 * (1 + complement) * (root * root));
  }

  private static double fourthPower(double x) {
    return (x * x) * (x * x);
  }
}
