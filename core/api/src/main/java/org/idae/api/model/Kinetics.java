package org.idae.api.model;

/**
 * Butler-Volmer electron transfer. The flux that leaves an electrode is κ (y_eq − y), where κ =
 * k_ox/D_R + k_red/D_O depends on its potential and y_eq is the Nernstian value.
 */
public interface Kinetics {
  /** The standard rate constant in m/s. */
  double rateConstant();

  /** The cathodic transfer coefficient α, in k_red = k₀ exp(−α nF(E − E°′)/RT). */
  double transferCoefficient();

  /**
   * The cell at the given κ of each electrode, in 1/m, positive and perhaps infinite. Its
   * conductances, mean and field refer to the electrodes' y_eq. It is called thousands of times for
   * a voltammogram, and must vary smoothly with κ.
   */
  SolvedCell at(double kappaA, double kappaB);
}
