package org.idae.api.electrochemistry;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;

/**
 * The balance for Nernstian electrodes, in closed form. It is "The three modes" of docs/theory.md,
 * where the mean of y stays P: (1 − ξ̄) y_A + ξ̄ y_B = P. In units of P + R:
 *
 * <pre>
 * p = P/(P + R),  r = R/(P + R)      the bulk's shares of O and R
 * w = ξ̄,  w′ = 1 − ξ̄                 the weights of B and A (w and w1 in the code)
 * u = (y_A − y_B)/(P + R)            the drop
 * oxA = p + wu,   redA = r − wu      the shares at A
 * oxB = p − w′u,  redB = r + w′u     the shares at B
 * </pre>
 *
 * <p>Each formula is written for an anodic A; the cathodic one is its mirror image.
 */
final class ReversibleBalance implements Balance {
  private final Composition bulk;
  private final Real w;
  private final Real w1;

  /** w p − w′r: positive if A runs out of R before B runs out of O. */
  private final Real surplus;

  ReversibleBalance(Composition bulk, Real weightOfB) {
    EllipticBackend backend = weightOfB.backend();
    this.bulk = bulk;
    this.w = weightOfB;
    this.w1 = backend.of(1).minus(w);
    Real supply = w.times(bulk.ox());
    Real difference = supply.minus(w1.times(bulk.red()));
    // In a balanced cell, rounding must not decide which electrode takes up the voltage.
    boolean balanced = difference.abs().compareTo(backend.epsilon().times(supply).times(8)) <= 0;
    this.surplus = balanced ? backend.of(0) : difference;
  }

  @Override
  public Compositions holdingA(Composition a) {
    // u = (oxA − p)/w
    Real u = a.above(bulk).over(w);
    return u.signum() < 0 ? mirror().anodic(a.mirror(), u.negate()).mirror() : anodic(a, u);
  }

  private Compositions anodic(Composition a, Real u) {
    // w oxB = p − w′ oxA = surplus + w′ redA. The form with the smaller share of A cancels less.
    boolean nearPlateau = a.ox().compareTo(a.red()) > 0;
    Real oxB =
        (nearPlateau ? surplus.plus(w1.times(a.red())) : bulk.ox().minus(w1.times(a.ox()))).over(w);
    if (oxB.signum() < 0) {
      return limit(true).depleted();
    }
    Real redB = bulk.red().plus(w1.times(u));
    Real level = null;
    if (surplus.signum() == 0 && nearPlateau) {
      // Here oxB = w′ redA/w, which may underflow although B's potential is finite.
      level = w1.times(a.ox()).over(w.times(redB)).log().minus(a.level());
    }
    return new Compositions(a, new Composition(oxB, redB, level), u, false);
  }

  @Override
  public Compositions across(Real voltage) {
    if (voltage.signum() < 0) {
      return mirror().across(voltage.negate()).mirror();
    }
    // Nernst at both gives t (p + wu)(r + w′u) = (r − wu)(p − w′u), with the voltage
    // nF (E_A − E_B)/RT and t = exp(−voltage). That is the quadratic
    //   w w′ (1 − t) u² − b u + p r (1 − t) = 0,   b = (wp + w′r) + t (w′p + wr),
    // in which b = straight + crossed. Its smaller root is u = 2 p r (1 − t)/(b + √Δ), where
    //   Δ = b² − 4 w w′ p r (1 − t)²
    //     = surplus² + crossed (2 straight + crossed) + 4 w w′ p r t (2 − t),
    // a sum of positive terms.
    Real t = voltage.negate().exp();
    Real rest = voltage.negate().expm1().negate();
    Real pr = bulk.ox().times(bulk.red());
    Real ww4 = w.times(w1).times(4);
    Real straight = bulk.ox().times(w).plus(bulk.red().times(w1));
    Real crossed = bulk.ox().times(w1).plus(bulk.red().times(w)).times(t);
    Real discriminant =
        surplus
            .square()
            .plus(crossed.times(straight.times(2).plus(crossed)))
            .plus(ww4.times(pr).times(t).times(rest.plus(1)));
    Real u = pr.times(rest).times(2).over(straight.plus(crossed).plus(discriminant.sqrt()));

    // The scarce shares follow from redA oxB = t oxA redB and w oxB − w′ redA = surplus:
    // the larger of w oxB and w′ redA is root/2, with
    //   root = |surplus| + √(surplus² + 4 w w′ t oxA redB).
    // It gives that electrode's level, ln(ox/red), and the other's is a voltage away.
    Real oxA = bulk.ox().plus(w.times(u));
    Real redB = bulk.red().plus(w1.times(u));
    Real root =
        surplus.abs().plus(surplus.square().plus(ww4.times(t).times(oxA).times(redB)).sqrt());
    Real levelA;
    Real levelB;
    if (surplus.signum() < 0) {
      levelA = oxA.times(w1).times(2).over(root).log();
      levelB = levelA.minus(voltage);
    } else {
      levelB =
          surplus.signum() > 0
              ? root.over(redB.times(w).times(2)).log()
              : w1.times(oxA).over(w.times(redB)).log().minus(voltage).over(2);
      levelA = levelB.plus(voltage);
    }
    return new Compositions(Composition.atLevel(levelA), Composition.atLevel(levelB), u, false);
  }

  @Override
  public Compositions limit(boolean anodic) {
    if (!anodic) {
      return mirror().limit(true).mirror();
    }
    // The plateau y_A − y_B = min(R/ξ̄, P/(1 − ξ̄)): R runs out at A, or O at B.
    if (surplus.signum() >= 0) {
      Real u = bulk.red().over(w);
      return new Compositions(
          Composition.pure(true, w.backend()), new Composition(surplus.over(w), u), u, false);
    }
    Real u = bulk.ox().over(w1);
    return new Compositions(
        new Composition(u, surplus.negate().over(w1)),
        Composition.pure(false, w.backend()),
        u,
        false);
  }

  private ReversibleBalance mirror() {
    return new ReversibleBalance(bulk.mirror(), w);
  }
}
