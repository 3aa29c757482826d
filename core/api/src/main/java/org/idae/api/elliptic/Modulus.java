package org.idae.api.elliptic;

/**
 * An elliptic modulus k in [0, 1] with its complement k′, where k² + k′² = 1. It keeps both without
 * loss, even when one of them is too small for the backend's numbers. Fix it once with a factory of
 * {@link EllipticBackend}, then evaluate many arguments. It is safe to share between threads.
 */
public interface Modulus {
  /** The parameter m = k². */
  Real parameter();

  /** ln k², which is finite even where k² underflows. */
  Real logParameter();

  /** The modulus with k and k′ exchanged. */
  Modulus complement();

  /** The complete integral K(k) (DLMF 19.2.8); infinite at m = 1. K′ is the complement's. */
  Real quarterPeriod();

  /** K′/K; infinite at m = 0, and zero at m = 1. */
  Real periodRatio();

  /** The nome exp(−πK′/K) (DLMF 22.2.1). */
  default Real nome() {
    Real ratio = periodRatio();
    return ratio.times(ratio.backend().pi()).negate().exp();
  }

  /** The functions sn, cn and dn of a real argument. */
  Jacobi<Real> jacobi(Real u);

  /** The functions sn, cn and dn of a complex argument. */
  Jacobi<Complex> jacobi(Complex u);

  /**
   * The inverse of sn, s R_F(1 − s², 1 − k²s², 1), with |Re| ≤ K and |Im| ≤ K′ (DLMF 22.15.12). On
   * the cuts, where s is real and |s| &gt; 1, it is the limit from the upper half-plane. Each part
   * is accurate relative to its own size. It is infinite at s = ±1 when m = 1.
   */
  Complex arcsn(Complex s);

  /**
   * The imaginary part of {@link #arcsn} at each re[i] + i im[i], in double, as a new array. A
   * value does not depend on the other points.
   */
  default double[] imaginaryArcsn(double[] re, double[] im) {
    EllipticBackend backend = parameter().backend();
    double[] parts = new double[re.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = arcsn(new Complex(backend.of(re[i]), backend.of(im[i]))).im().toDouble();
    }
    return parts;
  }
}
