package org.idae.internal.doubles;

import static org.idae.internal.doubles.Elementary.hypot;

import org.idae.api.elliptic.Complex;

/**
 * The inverse of sn as two real integrals, so that each part is accurate relative to its own size.
 *
 * <p>Let sn(α + iβ) = s = x + iy, and write s = sin(φ + iψ) and ks = sin(φ₂ + iψ₂). The addition
 * theorem gives sn(α, k) = sin φ/cosh ψ₂ and dn(β, k′) = cosh ψ₂/cosh ψ. With P = |1 − s²| and Q =
 * |1 − k²s²|, these turn into sums of positive terms:
 *
 * <pre>
 * cs²(α, k)  = (sinh²ψ₂ + cos²φ) cosh²ψ / x²
 * cs²(β, k′) = (cosh²ψ₂ cos²φ₂ + k² cosh²ψ cos²φ)/(Q + k²P) · (P + Q)/(|s|² (sinh²ψ + sinh²ψ₂) + 2y²)
 * </pre>
 */
final class Arcsn {
  private Arcsn() {}

  static Complex of(double re, double im, DoubleModulus modulus) {
    double x = Math.abs(re);
    double y = Math.abs(im);
    if (x == 1 && y == 0) {
      return DoubleReal.complex(re * modulus.completeIntegral(), 0);
    }
    double k = modulus.k();
    // Near k = 1, the rounding of k would swamp kx − 1.
    double excess = modulus.nearOne() && x < 2 ? x - 1 - x * modulus.small() / (1 + k) : k * x - 1;
    Sine one = Sine.of(x, x - 1, y);
    Sine two = Sine.of(k * x, excess, k * y);
    double csAlpha = hypot(two.sinh, one.cos) * (one.cosh / x);
    double roots = hypot(one.root, two.root);
    double cn = hypot(two.cosh * two.cos, k * one.cosh * one.cos) / hypot(two.root, k * one.root);
    double sn = hypot(hypot(x, y) * (hypot(one.sinh, two.sinh) / roots), y / roots * Math.sqrt(2));
    double alpha = new InverseCs(modulus).at(csAlpha);
    double beta = new InverseCs(modulus.complement()).at(cn / sn);
    return DoubleReal.complex(re < 0 ? -alpha : alpha, im < 0 ? -beta : beta);
  }

  /** For x + iy = sin(φ + iψ) in the first quadrant: cos φ, sinh ψ, cosh ψ and |cos(φ + iψ)|. */
  private record Sine(double cos, double sinh, double cosh, double root) {
    /** From sinh²ψ ± cos²φ, which are |1 − s²| and |s|² − 1, and y = cos φ sinh ψ. */
    static Sine of(double x, double xMinusOne, double y) {
      double near = hypot(xMinusOne, y);
      if (near == 0) {
        return new Sine(0, 0, 1, 0);
      }
      double far = hypot(x + 1, y);
      double root = Math.sqrt(near) * Math.sqrt(far);
      double balance = xMinusOne / near * ((x + 1) / far) + y / near * (y / far);
      double larger = root * Math.sqrt((1 + Math.abs(balance)) / 2);
      double cosh = near / 2 + far / 2;
      return balance > 0
          ? new Sine(y / larger, larger, cosh, root)
          : new Sine(larger, y / larger, cosh, root);
    }
  }
}
