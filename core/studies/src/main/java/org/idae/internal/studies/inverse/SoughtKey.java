package org.idae.internal.studies.inverse;

import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.fit.Inputs;
import org.idae.internal.studies.leastsquares.Adjustable;

/**
 * A key as a coordinate of a search: the logarithm of a positive quantity, and otherwise the value
 * in steps that change a result about as much as a factor of e does. It is zero at the start.
 *
 * @param home the value at the start
 * @param unit the change of a value for each unit of the coordinate; zero for a logarithm
 * @param span how far to each side the coarse search looks
 */
record SoughtKey(Parameter parameter, double home, double unit, double span) {
  private static final double DECADE = Math.log(10);

  /** Keeps a value off a bound that is not itself allowed. */
  private static final double INSIDE = 1e-9;

  static SoughtKey of(Case input, Parameter parameter) {
    double home = Inputs.typical(input, parameter);
    if (parameter.dimension() == Dimension.POTENTIAL) {
      return new SoughtKey(parameter, home, 0.1, 6);
    }
    if (parameter.dimension() == Dimension.NUMBER && parameter.maximum() <= 1) {
      return new SoughtKey(parameter, home, 0.25, 2);
    }
    if (parameter.minimum() < 0) {
      double own = Inputs.value(input, parameter.key());
      return new SoughtKey(parameter, own, home == 0 ? 1 : Math.abs(home), 3);
    }
    double decades =
        switch (parameter.dimension()) {
          case TEMPERATURE -> 0.1;
          case LENGTH, NUMBER -> 1.5;
          case DIFFUSIVITY, VELOCITY -> 3;
          default -> 6;
        };
    return new SoughtKey(
        parameter,
        parameter.dimension() == Dimension.CAPACITANCE
            ? statedOr(input, parameter, 1e-12)
            : parameter.dimension() == Dimension.INDUCTANCE
                ? statedOr(input, parameter, 1e-7)
                : home,
        0,
        decades * DECADE);
  }

  String key() {
    return parameter.key();
  }

  /** The value at a coordinate, within the key's limits. */
  double value(double coordinate) {
    double free = unit == 0 ? home * Math.exp(coordinate) : home + unit * coordinate;
    double low = parameter.minimum();
    double high = parameter.maximum();
    double margin = INSIDE * (unit == 0 ? free : unit);
    return Math.max(
        low + Math.min(margin, INSIDE * Math.abs(home)),
        Math.min(high - Math.min(margin, INSIDE * Math.abs(high)), free));
  }

  /** The change of the value for each unit of the coordinate. */
  double slope(double coordinate) {
    return unit == 0 ? value(coordinate) : unit;
  }

  /** The farthest coordinate that a search may take, to either side. */
  double reach() {
    return 2 * span;
  }

  /** The coordinate nearest to one at which the key is within its limits. */
  double allowed(double coordinate) {
    double value = value(coordinate);
    return unit == 0 ? Math.log(value / home) : (value - home) / unit;
  }

  /** A mesh changes in small jumps with a length, so that takes a longer step. */
  Adjustable from(double coordinate) {
    return new Adjustable(
        allowed(coordinate), parameter.dimension() == Dimension.LENGTH ? 1e-2 : 1e-3, reach());
  }

  private static double statedOr(Case input, Parameter parameter, double usual) {
    double own = Inputs.value(input, parameter.key());
    return own > 0 ? own : usual;
  }
}
