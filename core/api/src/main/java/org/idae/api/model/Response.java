package org.idae.api.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a cell answers in time and in frequency. Potential steps, scans and settling times all follow
 * from it, in every mode.
 *
 * <p>Let u be the departure of a concentration from its value at rest. Its Laplace transform obeys
 * ∇²u = γ²u, with γ² = s/D. The response Y(γ²) is the matrix of the fluxes, over D, that leave the
 * patches of the electrodes when u is 1 on one patch and 0 on the others and in any bulk. Like the
 * shape factor G it is per band and unit length, and is a pure number.
 *
 * <p>One patch for each electrode is exact for a reversible couple with equal diffusion
 * coefficients. With unequal ones or slow kinetics the composition varies along an electrode, which
 * more patches resolve. A patch need not be a piece of the surface: any functions on an electrode
 * will do that are orthogonal and add up to 1, each with its integral as its width.
 */
public interface Response {
  /**
   * A part of an electrode.
   *
   * @param isA whether it belongs to electrode A, and not to B
   * @param width its area per band and unit length, in metres
   */
  record Patch(boolean isA, double width) {}

  /** The patches, in the order of the matrix. Each electrode has at least one. */
  List<Patch> patches();

  /**
   * The symmetric matrix Y. With one patch on each electrode and no bulk, Y(0) is G [[1, −1], [−1,
   * 1]].
   *
   * <p>It is asked for at some fifty values, and continued from them to the imaginary axis. It must
   * therefore be smooth to about 1e-10: use the same mesh or the same number of terms for every γ².
   *
   * @param gammaSquared from zero up, in 1/m²
   */
  double[][] at(double gammaSquared);

  /**
   * The longest way that anything must diffuse to fill the cell or to reach its bulk, in metres. It
   * may be a few times too long, but not too short. It is infinite if the solution is unbounded.
   */
  double reach();

  /**
   * The distance in metres from the middle of the real electrodes to the nearest of their ends that
   * the model leaves out. Results say when diffusion from there begins to matter.
   */
  default OptionalDouble distanceToEnds() {
    return OptionalDouble.empty();
  }
}
