package org.idae.internal.api.impedance;

import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;

/** The limits of a spectrum, which hold in a library call and in a command. */
public final class Frequencies {
  /** The first frequency. */
  public static final Parameter FIRST = key("from", "The first frequency");

  /** The last one. */
  public static final Parameter LAST = key("to", "The last frequency");

  /** How many there are. */
  public static final Parameter POINTS =
      Parameter.count("points", "So many frequencies").atLeast("2").atMost("100000");

  private Frequencies() {}

  /** A frequency that may be left out. */
  public static Parameter key(String key, String help) {
    return Parameter.of(key, Dimension.FREQUENCY, help)
        .atLeast("1e-6 Hz")
        .atMost("1e9 Hz")
        .optional();
  }
}
