package org.idae.internal.models.interdigitated;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.internal.api.PairedTheta;
import org.idae.internal.api.bulk.LaneBackend;
import org.idae.internal.api.bulk.Lanes;

/**
 * The modulus k of the map from a cell to parallel plates. With D = S(a + g) S(b + g):
 *
 * <pre>
 * k²  = S(g) S(g + 2 min(a, b)) S(W)² / D²
 * k′² = exp(−cg) (S(a) S(b) / D)²
 * </pre>
 */
final class CellModulus {
  /** Beyond this cg, k′² comes near the end of a double's range, and its logarithm is used. */
  private static final double UNDERFLOW = 400;

  private CellModulus() {}

  /** The shape factor G = 2 K(k′)/K(k). */
  static Real shapeFactor(Real a, Real b, Real gap, Real height) {
    Theta theta = gap.backend().theta(a.plus(b).plus(gap), height);
    return of(theta, a, b, gap).periodRatio().times(2);
  }

  /** Made from the smaller of k² and k′², which alone fixes both without loss. */
  static Modulus of(Theta theta, Real a, Real b, Real gap) {
    EllipticBackend backend = gap.backend();
    Theta edges = theta instanceof PairedTheta paired ? paired.knowingEdges(a, b, gap) : theta;
    Real d = edges.at(a.plus(gap)).times(edges.at(b.plus(gap)));
    Real bands = edges.at(a).times(edges.at(b)).over(d).square();
    Real exponent = theta.decay().times(gap);
    if (Lanes.compare(exponent, UNDERFLOW) > 0) {
      return backend.fromLogParameter(bands.log().minus(exponent)).complement();
    }
    Real complementary = bands.times(exponent.negate().exp());
    if (Lanes.allAtMost(complementary, 0.5)) {
      return backend.fromComplementaryParameter(complementary);
    }
    Real gaps = theta.at(gap).times(theta.at(a.min(b).times(2).plus(gap)));
    Real parameter = gaps.times(theta.at(a.plus(b).plus(gap)).over(d).square());
    return inEachLane(complementary, backend.fromParameter(parameter));
  }

  /** Lanes often differ in which is the smaller, and a second pass would repeat all the work. */
  private static Modulus inEachLane(Real complementary, Modulus byParameter) {
    return complementary.backend() instanceof LaneBackend pass
        ? pass.either(
            complementary, 0.5, pass.fromComplementaryParameter(complementary), byParameter)
        : byParameter;
  }
}
