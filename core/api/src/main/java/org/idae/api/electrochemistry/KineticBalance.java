package org.idae.api.electrochemistry;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.Roots;

/**
 * The balance under slow electron transfer, where the weights depend on both potentials. It works
 * on {@linkplain Composition#level levels} ℓ = nF (E − E½)/RT, in double.
 *
 * <p>In the symbols of docs/theory.md, the flux from a band is κ (y_eq − y), Nernst's value is y_eq
 * = (P + R)/(1 + exp(−ℓ)), and the mean of y stays P:
 *
 * <pre>
 * excess(ℓ_A, ℓ_B) = ((1 − ξ̄) y_eq,A + ξ̄ y_eq,B − P)/(P + R) = 0,    ξ̄ = ξ̄(κ_A, κ_B)
 * </pre>
 *
 * <p>The mode fixes ℓ_A or ℓ_A − ℓ_B, and the other level is the root. Each ξ̄ costs a solution of
 * the cell.
 */
final class KineticBalance implements Balance {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** An excess below this, relative to the scarcer species, may be the rounding of the weights. */
  private static final double ROUNDING = 1e-12;

  private final FilledCell network;

  /** The level of the bulk, ln(P/R). */
  private final double rest;

  private final double rounding;

  /** The weight of B with fast transfer. */
  private final double fastWeight;

  private final Map<Boolean, Compositions> limits = new ConcurrentHashMap<>();

  KineticBalance(FilledCell network) {
    this.network = network;
    this.rest = network.bulk().level().toDouble();
    this.rounding = ROUNDING * Math.exp(-Math.abs(rest));
    this.fastWeight = FilledCell.weightOfB(network.cell()).toDouble();
  }

  @Override
  public Compositions holdingA(Composition a) {
    double level = a.level().toDouble();
    boolean anodic = level >= rest;
    Compositions limit = limit(anodic);
    double utmost = limit.a().level().toDouble();
    if (anodic ? level > utmost : level < utmost) {
      return limit.depleted();
    }
    if (isBalanced(anodic) && isSpent(level, anodic ? -INFINITY : INFINITY)) {
      return new Compositions(a, limit.b());
    }
    return new Compositions(a, at(root(unused -> level, b -> b)));
  }

  @Override
  public Compositions across(Real voltage) {
    double v = voltage.toDouble();
    boolean anodic = v >= 0;
    if (!isBalanced(anodic)) {
      // The unknown is the level that stays finite, which a large voltage would round away.
      boolean staysAtA = limit(anodic).a().level().isFinite();
      DoubleUnaryOperator a = x -> staysAtA ? x : x + v;
      DoubleUnaryOperator b = x -> staysAtA ? x - v : x;
      double x = root(a, b);
      return new Compositions(at(a.applyAsDouble(x)), at(b.applyAsDouble(x)));
    }
    double middle =
        isSpent(rest + v / 2, rest - v / 2) ? rest : root(x -> x + v / 2, x -> x - v / 2);
    return isSpent(middle + v / 2, middle - v / 2)
        ? limit(anodic)
        : new Compositions(at(middle + v / 2), at(middle - v / 2));
  }

  @Override
  public Compositions limit(boolean anodic) {
    return limits.computeIfAbsent(anodic, this::findLimit);
  }

  /** The electrode that runs out first has an infinite level, and the balance gives the other's. */
  private Compositions findLimit(boolean anodic) {
    double far = anodic ? INFINITY : -INFINITY;
    double surplus = Math.signum(far) * excess(far, -far, fastWeight);
    if (Math.abs(surplus) < rounding) {
      return new Compositions(at(far), at(-far));
    }
    return surplus > 0
        ? new Compositions(at(root(a -> a, unused -> -far)), at(-far))
        : new Compositions(at(far), at(root(unused -> far, b -> b)));
  }

  /** Whether both reactants run out together on a plateau. */
  private boolean isBalanced(boolean anodic) {
    return !limit(anodic).a().level().isFinite() && !limit(anodic).b().level().isFinite();
  }

  /**
   * Whether both electrodes of a balanced cell are so far on the plateau that rounding, and not the
   * balance, would decide their potentials.
   */
  private boolean isSpent(double a, double b) {
    double far = Math.copySign(INFINITY, a - b);
    double least = 10 * rounding;
    return Math.abs(excess(a, -far, fastWeight)) < least
        && Math.abs(excess(far, b, fastWeight)) < least
        && Math.abs(excess(a, -far, weight(a, -far))) < least
        && Math.abs(excess(far, b, weight(far, b))) < least;
  }

  /** Where the excess vanishes, on a path along which neither level falls. */
  private double root(DoubleUnaryOperator a, DoubleUnaryOperator b) {
    // The log-odds of the weight are nearly linear in a level, where the weight is exponential.
    return Roots.withCostlyPart(
        (x, odds) -> excess(a.applyAsDouble(x), b.applyAsDouble(x), share(odds)),
        x -> logOdds(weight(a.applyAsDouble(x), b.applyAsDouble(x))),
        logOdds(fastWeight),
        rest);
  }

  private double weight(double a, double b) {
    return FilledCell.weightOfB(network.cellAt(at(a), at(b))).toDouble();
  }

  /** The weighted mean share of O, less the bulk's. */
  private double excess(double a, double b, double weightOfB) {
    return (1 - weightOfB) * aboveBulk(a) + weightOfB * aboveBulk(b);
  }

  /** (y_eq − P)/(P + R), as ox r − red p, which does not cancel where both shares are near 1. */
  private double aboveBulk(double level) {
    return share(level) * share(-rest) - share(-level) * share(rest);
  }

  private static double share(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static double logOdds(double share) {
    return Math.log(Math.max(share, Double.MIN_NORMAL)) - Math.log(Math.max(1 - share, 0x1p-54));
  }

  private Composition at(double level) {
    return Composition.atLevel(network.backend().of(level));
  }
}
