package org.idae.api.elliptic;

import java.util.function.DoubleFunction;

/**
 * Jacobi's θ₁ for a rectangle of width W and height H, as a product S that stays accurate however
 * shallow the rectangle is. It is safe to share between threads. With n running from 1:
 *
 * <pre>
 * H ≥ W/2:  S(s) = sin(πs/2W) ∏ (1 − 2qⁿ cos(πs/W) + q²ⁿ),            q = exp(−2πH/W),   c = 0
 * H &lt; W/2:  S(s) = (1 − E(s)) ∏ (1 − E(2nW − s))(1 − E(2nW + s)),    E(s) = exp(−πs/H),  c = π/H
 * </pre>
 *
 * <p>A backend may scale S by any positive constant, so only ratios of its values have a meaning.
 * In both rows S(s) exp(c s (2W − s)/4W) is proportional to θ₁(πs/2W) of nome exp(−πH/W).
 */
public interface Theta {
  /** The rate c. */
  Real decay();

  /** The derivative of S at zero. */
  Real slopeAtZero();

  /** S(s) for 0 ≤ s ≤ 2W, accurate relative to its size for s ≤ W. */
  Real at(Real s);

  /**
   * S(s) for 0 ≤ Re s ≤ W and |Im s| ≤ H. In the first row it grows like exp(π |Im s|/2W), and so
   * may leave the backend's range far above the floor.
   */
  Complex at(Complex s);

  /**
   * S(x + iz) along the rows of a grid, in double. For a given z the function returns two new
   * arrays: the real parts and the imaginary parts. A value does not depend on the other x.
   */
  default DoubleFunction<double[][]> rows(double[] x) {
    EllipticBackend backend = decay().backend();
    double[] columns = x.clone();
    return z -> {
      double[][] parts = new double[2][columns.length];
      for (int i = 0; i < columns.length; i++) {
        Complex value = at(new Complex(backend.of(columns[i]), backend.of(z)));
        parts[0][i] = value.re().toDouble();
        parts[1][i] = value.im().toDouble();
      }
      return parts;
    };
  }
}
