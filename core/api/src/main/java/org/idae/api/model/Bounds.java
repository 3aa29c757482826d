package org.idae.api.model;

import org.idae.api.units.Dimension;

/** The interval of SI values that a parameter accepts. */
record Bounds(double minimum, boolean withMinimum, double maximum, boolean withMaximum) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Bounds usual(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> new Bounds(1e-12, true, 1e3, true);
      case CONCENTRATION -> new Bounds(0, true, INFINITY, false);
      case NUMBER, POTENTIAL, CURRENT, CURRENT_DENSITY, CHARGE ->
          new Bounds(-INFINITY, false, INFINITY, false);
      case AREA,
          INVERSE_LENGTH,
          DIFFUSIVITY,
          VELOCITY,
          TEMPERATURE,
          TIME,
          FREQUENCY,
          SCAN_RATE,
          FLOW_RATE,
          RESISTANCE,
          CONDUCTANCE,
          CONDUCTIVITY,
          CAPACITANCE,
          CAPACITANCE_DENSITY,
          INDUCTANCE ->
          new Bounds(0, false, INFINITY, false);
    };
  }

  Bounds from(double value, boolean included) {
    return new Bounds(value, included, maximum, withMaximum);
  }

  Bounds to(double value, boolean included) {
    return new Bounds(minimum, withMinimum, value, included);
  }

  boolean hold(double value) {
    return (withMinimum ? value >= minimum : value > minimum)
        && (withMaximum ? value <= maximum : value < maximum);
  }

  /** Why a value outside the interval is refused. */
  String breach(double value, Dimension dimension) {
    if (value == INFINITY) {
      return "must be finite";
    }
    if (value >= maximum) {
      return (withMaximum ? "is above the limit of " : "must be below ")
          + dimension.format(maximum, 10);
    }
    String lowest = dimension.format(minimum, 10);
    if (value <= 0 && minimum > 0 && dimension != Dimension.TEMPERATURE) {
      return "must be positive: at least " + lowest;
    }
    return (withMinimum ? "is below the limit of " : "must be above ") + lowest;
  }
}
