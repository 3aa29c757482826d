package org.idae.internal.mpfr;

/**
 * Solves sn(u + iv, k) = s = x + iy in the first quadrant, as two real problems.
 *
 * <p>Let α and β be the semi-major axes of the ellipses with foci ±1 through s and through ks. The
 * addition theorems give sn(u, k) = x/αβ and dn(v, k′) = β/α. Below, the squares of the other
 * functions of u and v are written as sums of positive terms, so each part of the result is
 * accurate relative to its own size. DLMF 19.25.5 turns them into u and v.
 */
final class InverseSn {
  private final BigFloat x;
  private final BigFloat y;
  private final BigFloat m;
  private final Ellipse outer;
  private final Ellipse inner;

  /**
   * The ellipse with foci ±1 through a point z = x + iy, with semi-axes a and b.
   *
   * @param major a²
   * @param minor b² = a² − 1
   * @param clearance a² − x²
   * @param focal the product of the distances to the foci, |1 − z²|
   */
  private record Ellipse(BigFloat major, BigFloat minor, BigFloat clearance, BigFloat focal) {
    /** Takes x², y² and 1 − x². */
    static Ellipse through(BigFloat xx, BigFloat yy, BigFloat inside) {
      BigFloat focal = inside.plus(yy).square().plus(xx.times(yy).scaled(2)).sqrt();
      BigFloat minor = halfSum(focal, yy.minus(inside), yy);
      return new Ellipse(
          minor.plus(1), minor, halfSum(focal, inside.plus(yy), xx.times(yy)), focal);
    }

    /** (root + term)/2, where root² = term² + 4 product. */
    private static BigFloat halfSum(BigFloat root, BigFloat term, BigFloat product) {
      return term.signum() >= 0
          ? root.plus(term).scaled(-1)
          : product.over(root.minus(term)).scaled(1);
    }
  }

  /** Takes k² and k′². The point s = 1 is left to the caller, as it is singular at k = 1. */
  InverseSn(BigFloat x, BigFloat y, BigFloat m, BigFloat m1) {
    this.x = x;
    this.y = y;
    this.m = m;
    BigFloat xx = x.square();
    BigFloat yy = y.square();
    BigFloat inside = x.oneMinus().times(x.plus(1));
    outer = Ellipse.through(xx, yy, inside);
    inner = Ellipse.through(m.times(xx), m.times(yy), m1.plus(m.times(inside)));
  }

  BigFloat re() {
    if (x.signum() == 0) {
      return x;
    }
    BigFloat cn = outer.major.times(inner.minor).plus(outer.clearance);
    BigFloat dn = inner.major.times(outer.minor).plus(inner.clearance);
    return x.times(Carlson.rf(cn, dn, outer.major.times(inner.major)));
  }

  BigFloat im() {
    BigFloat sn =
        x.square()
            .times(outer.minor.plus(inner.minor))
            .plus(y.square().times(outer.major.plus(inner.major)))
            .over(outer.focal.plus(inner.focal));
    if (sn.signum() == 0) {
      return sn;
    }
    BigFloat cn =
        inner.clearance.plus(m.times(outer.clearance)).over(inner.focal.plus(m.times(outer.focal)));
    return sn.sqrt().times(Carlson.rf(cn, inner.major, outer.major));
  }
}
