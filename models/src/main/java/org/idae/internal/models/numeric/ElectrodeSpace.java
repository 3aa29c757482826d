package org.idae.internal.models.numeric;

/** The functions that a concentration on the electrodes is made of: those of A, then those of B. */
interface ElectrodeSpace {
  /** The coefficients of a comb's functions in the constant 1; none if the comb is absent. */
  double[] unit(int comb);

  /** The integrals over a comb of the products of its functions, in metres. */
  double[][] overlaps(int comb);

  /** The flux that each function causes, weighted by each function. */
  double[][] fluxes(double gammaSquared);
}
