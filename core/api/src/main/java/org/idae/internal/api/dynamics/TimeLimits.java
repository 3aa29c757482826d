package org.idae.internal.api.dynamics;

import java.util.List;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;

/**
 * The inputs of an experiment in time, with the limits that hold in a library call and a command.
 */
public final class TimeLimits {
  /** The first time after a step. */
  public static final Parameter FIRST = time("from", "The first time after the step");

  /** The last one. */
  public static final Parameter LAST = time("to", "The last time");

  /** The rate of a scan. */
  public static final Parameter SCAN_RATE =
      Parameter.of(
              "scan-rate",
              Dimension.SCAN_RATE,
              "Scan at this rate, there and back, in place of the steady wave")
          .atLeast("1e-9 V/s")
          .atMost("1e7 V/s")
          .optional()
          .withExample("50 mV/s");

  /** The cycles of a scan. */
  public static final Parameter CYCLES =
      Parameter.count("cycles", "Cycles of the scan").atMost("1e6").withDefault("1");

  /** The wait before a scan. */
  public static final Parameter QUIET_TIME =
      Parameter.of("quiet-time", Dimension.TIME, "Wait at the first potential before the scan")
          .atLeast("0 s")
          .atMost("1e7 s")
          .withDefault("0 s");

  /** The points of one sweep, or after a step. */
  public static final Parameter POINTS =
      Parameter.count("points", "So many points").atLeast("2").atMost("1e6");

  /** How near to its limit a current counts as settled. */
  public static final Parameter WITHIN =
      Parameter.of(
              "within",
              Dimension.NUMBER,
              "Also give how long to wait, and how slowly to scan, to be this near the steady current")
          .atLeast("0.1 %")
          .atMost("50 %")
          .optional()
          .withExample("5 %");

  /** The least span of a sweep, in volts. */
  public static final double SHORTEST_SWEEP = 1e-6;

  private TimeLimits() {}

  /** A time after a step. */
  public static Parameter time(String key, String help) {
    return Parameter.of(key, Dimension.TIME, help).atLeast("1 ns").atMost("1e7 s").optional();
  }

  /**
   * Checks a value in SI units.
   *
   * @throws org.idae.api.InputException if it is outside the parameter's limits
   */
  public static void check(Parameter parameter, double value) {
    Values.of(List.of(parameter)).with(parameter.key(), value);
  }

  /** A potential in volts, if it is within the limits. */
  public static double potential(String key, double volts) {
    check(Parameter.of(key, Dimension.POTENTIAL, "").atLeast("-100 V").atMost("100 V"), volts);
    return volts;
  }
}
