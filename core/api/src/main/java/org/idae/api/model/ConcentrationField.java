package org.idae.api.model;

import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;

/**
 * The steady concentration in a cell, as {@link Weights} of its boundary values. Inside a thick
 * band the weights are those of the band itself.
 */
public interface ConcentrationField {
  /** Where the field is defined. */
  Section section();

  /**
   * The normalised concentration ξ at a point, in metres.
   *
   * @throws InputException if the point is outside the section
   */
  Real xi(Real x, Real z);

  /**
   * All three weights at a point. Override this in a cell with a {@link BulkExchange}, or where 1 −
   * ξ can be too small to be found by subtraction.
   *
   * @throws InputException if the point is outside the section
   */
  default Weights weights(Real x, Real z) {
    return Weights.of(xi(x, z), x.backend().of(0));
  }

  /**
   * The values of ξ on a grid, in double: one row for each z. A value does not depend on which
   * other points are asked for, so threads may share out the rows.
   */
  default double[][] grid(double[] x, double[] z) {
    EllipticBackend backend = section().width().backend();
    double[][] rows = new double[z.length][x.length];
    for (int j = 0; j < z.length; j++) {
      for (int i = 0; i < x.length; i++) {
        rows[j][i] = xi(backend.of(x[i]), backend.of(z[j])).toDouble();
      }
    }
    return rows;
  }

  /** The conformal map that solves the cell, if it has one. */
  default Optional<ConformalMap> conformalMap() {
    return Optional.empty();
  }

  /** The mesh on which the field was computed, if it has one to show. */
  default Optional<Mesh> mesh() {
    return Optional.empty();
  }
}
