package org.idae.internal.mpfr;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.elliptic.Jacobi;
import org.idae.internal.api.Interruption;

/**
 * The descending Landen sequence of a modulus with k² up to about 1/2 (DLMF 22.7.1). Each step
 * squares the nome, until the functions are circular. It serves the complement too.
 */
final class Landen {
  private final MpfrBackend work;
  private final List<BigFloat> moduli = new ArrayList<>();

  /** The product of all 1 + kₙ, which is 2K/π (DLMF 19.8.12). */
  private final BigFloat stretch;

  Landen(BigFloat parameter) {
    work = parameter.backend();
    BigFloat product = work.of(1);
    // The complement's functions feel k, not only k², at half a quarter period.
    for (BigFloat m = parameter; m.magnitude() > -2L * work.bits(); ) {
      Interruption.check();
      BigFloat next = m.over(m.oneMinus().sqrt().plus(1).square());
      moduli.add(next);
      product = product.times(next.plus(1));
      m = next.square();
    }
    stretch = product;
  }

  BigFloat quarterPeriod() {
    return stretch.times(work.pi()).scaled(-1);
  }

  /** The functions of this modulus, for |u| ≤ K/2. */
  Jacobi<BigFloat> jacobi(BigFloat u) {
    Rotation start = Rotation.byAcute(u.over(stretch));
    return ascend(start.sin(), start.cos(), 1);
  }

  /** The functions of the complement, for |u| ≤ K′/2, through those of iu (DLMF 22.6.iv). */
  Jacobi<BigFloat> complementaryJacobi(BigFloat u) {
    BigFloat sinh = Exponential.sinh(u.over(stretch));
    if (!sinh.isFinite()) {
      return new Jacobi<>(work.of(u.signum()), work.of(0), work.of(0));
    }
    Jacobi<BigFloat> turned = ascend(sinh, Exponential.coshFromSinh(sinh), -1);
    BigFloat cn = turned.cn().reciprocal();
    return new Jacobi<>(turned.sn().times(cn), cn, turned.dn().times(cn));
  }

  /** DLMF 22.7.2-4. The sign is that of sn²: −1 where {@code sin} stands for an imaginary value. */
  private Jacobi<BigFloat> ascend(BigFloat sin, BigFloat cos, int sign) {
    BigFloat sn = sin;
    BigFloat cn = cos;
    BigFloat dn = work.of(1);
    for (int n = moduli.size() - 1; n >= 0; n--) {
      Interruption.check();
      BigFloat ksn = moduli.get(n).times(sn);
      BigFloat t = ksn.times(sn).times(sign);
      BigFloat scale = t.plus(1).reciprocal();
      sn = sn.plus(ksn).times(scale);
      cn = cn.times(dn).times(scale);
      dn = t.oneMinus().times(scale);
    }
    return new Jacobi<>(sn, cn, dn);
  }
}
