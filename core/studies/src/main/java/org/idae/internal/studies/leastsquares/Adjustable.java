package org.idae.internal.studies.leastsquares;

/**
 * A parameter that a fit may vary. A positive quantity is best fitted as its logarithm.
 *
 * @param start where the search begins
 * @param step the step of a numerical derivative: well above the model's own rounding, and so small
 *     that the model is nearly linear across it
 * @param reach the model is not asked for a value larger than this in size; may be infinite
 */
public record Adjustable(double start, double step, double reach) {
  double confine(double value) {
    return Double.isFinite(value) ? Math.max(-reach, Math.min(reach, value)) : start;
  }
}
