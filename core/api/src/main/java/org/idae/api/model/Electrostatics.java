package org.idae.api.model;

import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.Real;

/**
 * The electric field of a cell's electrodes between flat layers of dielectric, with no ground.
 * Capacitances, each layer's share and the sensing depth all follow from it.
 *
 * <p>Permittivities are relative, and may be complex: ε′ − iε″. A conductor has ε″ = σ/(ωε₀). The
 * share of a layer is found by giving it a small ε″, so a small loss must keep its digits.
 */
public interface Electrostatics {
  /**
   * A layer that is uniform along the floor.
   *
   * @param thickness in metres, above zero; infinite for the last layer of a side
   * @param permittivity ε′
   * @param loss ε″, from zero up
   */
  record Layer(double thickness, double permittivity, double loss) {}

  /** The field in one stack of layers. */
  interface StackField {
    /**
     * The real part of the capacitance between A and B, over ε₀, per band and unit length. With ε
     * above flat bands and nothing below them it would be ε times the shape factor of an open cell.
     */
    double capacitance();

    /**
     * Minus its imaginary part. The admittance per band and length is ωε₀ (loss + i capacitance).
     */
    double loss();

    /** The estimated error of the complex capacitance, relative to its magnitude. */
    double errorEstimate();

    /**
     * The potential for a drawing, 0 on A and 1 on B, with one row for each z. Only the real parts
     * of the permittivities count.
     *
     * @param x within the section, in metres
     * @param z from the floor, in metres; negative below it
     */
    double[][] potential(double[] x, double[] z);
  }

  /** The unit cell. Its width is the distance between the middles of neighbouring bands. */
  Section section();

  /** The exact capacitance that each side of flat bands adds, over its permittivity. */
  default Optional<Real> halfSpace() {
    return Optional.empty();
  }

  /**
   * Solves one stack. It is asked for hundreds of them, so keep what they have in common. The
   * result must be smooth in the permittivities.
   *
   * @param above from the floor upwards, the roof included; thick bands displace what they stand in
   * @param below from the floor downwards
   * @throws org.idae.api.InputException if the cell is beyond what the method can solve
   */
  StackField solve(List<Layer> above, List<Layer> below);
}
