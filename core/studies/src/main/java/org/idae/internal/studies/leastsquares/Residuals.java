package org.idae.internal.studies.leastsquares;

/** How far a model misses its data. */
@FunctionalInterface
public interface Residuals {
  /**
   * The measured less the modelled values at some parameters, weighted so that each is as noisy as
   * the others. They come in the order of measurement, one channel after the other, as neighbours
   * are taken to share their noise.
   */
  double[] at(double[] parameters);
}
