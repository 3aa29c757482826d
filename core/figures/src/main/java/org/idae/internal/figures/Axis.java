package org.idae.internal.figures;

import org.idae.api.units.Dimension;

/**
 * What an axis or a colour bar shows. Values are in SI units; the axis picks the unit to print.
 *
 * @param name its label, without the unit
 * @param dimension what it measures
 * @param logarithmic whether it is logarithmic; values that are not positive are then left out
 * @param from its lower end, or NaN to follow the data
 * @param to its upper end, or NaN to follow the data
 * @param referenced whether it is a potential against a reference electrode
 */
public record Axis(
    String name,
    Dimension dimension,
    boolean logarithmic,
    double from,
    double to,
    boolean referenced) {
  /** A linear axis of pure numbers. */
  public static Axis of(String name) {
    return of(name, Dimension.NUMBER);
  }

  /** A linear axis that covers its data. */
  public static Axis of(String name, Dimension dimension) {
    return new Axis(name, dimension, false, Double.NaN, Double.NaN, false);
  }

  /** This axis made logarithmic. */
  public Axis log() {
    return log(true);
  }

  /** This axis made logarithmic or linear. */
  public Axis log(boolean on) {
    return new Axis(name, dimension, on, from, to, referenced);
  }

  /** This axis with fixed ends; an end that is NaN still follows the data. */
  public Axis range(double lower, double upper) {
    return new Axis(name, dimension, logarithmic, lower, upper, referenced);
  }

  /** This axis as a potential whose label can name the reference electrode, or as none. */
  public Axis againstReference(boolean on) {
    return new Axis(name, dimension, logarithmic, from, to, on);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }
}
