package org.idae.api.model;

import org.idae.api.elliptic.Real;

/**
 * What a point's concentration takes from each boundary: y = a y_A + b y_B + bulk y_bulk. The three
 * sum to 1. Each is given, because a small one is lost in 1 minus the others.
 *
 * @param a the weight of electrode A
 * @param b the weight of electrode B, which is ξ
 * @param bulk the weight of the bulk; zero in a cell with no {@link BulkExchange}
 */
public record Weights(Real a, Real b, Real bulk) {
  /** The weights that leave the rest to A. */
  public static Weights of(Real b, Real bulk) {
    Real rest = b.backend().of(1).minus(b).minus(bulk);
    return new Weights(rest.max(b.backend().of(0)), b, bulk);
  }
}
