package org.idae.internal.studies.inverse;

import org.idae.api.Case;

/** How far the model of a case misses some data. */
@FunctionalInterface
public interface Misses {
  /**
   * The measured less the modelled values, in the order of measurement. Each is a share of the
   * signal's size, so that 0.01 is a miss of 1 %, and about as noisy as the others.
   *
   * @param extras the fitted numbers that are no key of a case, such as a baseline
   * @throws org.idae.api.InputException if the case is impossible; the search then keeps away from
   *     it
   */
  double[] at(Case trial, double[] extras);
}
