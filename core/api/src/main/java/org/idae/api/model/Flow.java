package org.idae.api.model;

import java.util.List;

/**
 * Steady transport in a cell through which the solution flows. It depends on a species' diffusion
 * coefficient D, which a model does not know when it is solved, so it is asked for species by
 * species. Currents and concentrations follow from it in every mode, for a reversible couple.
 *
 * <p>Let u be the departure of a concentration from its value in the inflow. The electrodes are cut
 * into patches, as in a {@link Response}, along which the composition may vary.
 */
public interface Flow {
  /** The volume that enters in a second, per band and unit length, in m²/s. */
  double supply();

  /** The Péclet number of a species: the mean velocity times the height, over its D. */
  double peclet(double diffusion);

  /** The stretch of the cell to show, with the solution flowing towards larger x. */
  Section section();

  /**
   * The transport of one species.
   *
   * @param diffusion its diffusion coefficient in m²/s
   * @param detail from 0 up. It is raised until two results agree, and their difference is the
   *     error estimate. So each must at least halve the error, unless the transport is exact.
   * @throws org.idae.api.InputException if the model does not reach this Péclet number
   */
  Transport of(double diffusion, int detail);

  /** How one species is carried between the patches and the stream. */
  interface Transport {
    /** The patches, in the order of the matrix. They depend on the detail, but not on D. */
    List<Response.Patch> patches();

    /**
     * Row i of column j is the flux, over D, that leaves patch i when u is 1 on patch j and 0 on
     * the others. It is per band and unit length, a pure number, and not symmetric.
     */
    double[][] matrix();

    /** The field of u that has these values on the patches. */
    Field field(double[] values);
  }

  /** A quantity in the section. It is safe to share between threads. */
  @FunctionalInterface
  interface Field {
    /** Its values at points in metres: one row for each z. */
    double[][] grid(double[] x, double[] z);
  }
}
