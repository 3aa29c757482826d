package org.idae.internal.mpfr;

import java.util.Arrays;
import org.idae.internal.api.Interruption;

/** Carlson's symmetric integral of the first kind. */
final class Carlson {
  private Carlson() {}

  /**
   * R_F(x, y, z) for arguments that are not negative, at most one of them zero. It is written as
   * R_F(t², t² + c², t² + a²), and quadratic transformations drive c to zero (DLMF 19.36.ii). Each
   * doubles the right digits, where the usual duplication adds a fixed number.
   */
  static BigFloat rf(BigFloat x, BigFloat y, BigFloat z) {
    BigFloat[] sorted = {x, y, z};
    Arrays.sort(sorted);
    BigFloat t = sorted[0].sqrt();
    BigFloat a = sorted[2].minus(sorted[0]).sqrt();
    BigFloat b = sorted[2].minus(sorted[1]).sqrt();
    if (b.signum() == 0) {
      // DLMF 19.2.18.
      return a.signum() == 0 ? t.reciprocal() : Rotation.angleOf(t, a).over(a);
    }
    BigFloat cc = sorted[1].minus(sorted[0]);
    while (cc.signum() > 0 && cc.magnitude() - 2 * t.magnitude() > -t.backend().bits()) {
      Interruption.check();
      BigFloat mean = a.plus(b).scaled(-1);
      t = t.plus(t.square().plus(cc).sqrt()).scaled(-1);
      cc = cc.over(mean).scaled(-2).square();
      b = a.times(b).sqrt();
      a = mean;
    }
    // DLMF 19.2.19.
    return Exponential.arsinh(a.over(t)).over(a);
  }
}
