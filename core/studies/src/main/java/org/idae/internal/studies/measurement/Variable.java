package org.idae.internal.studies.measurement;

import java.util.Locale;
import org.idae.api.units.Dimension;

/** The name and dimension of a column of a measurement. */
public enum Variable {
  /** The instrument's clock, which need not start at zero. */
  TIME("Time", Dimension.TIME),
  POTENTIAL("Potential", Dimension.POTENTIAL),
  /** With the sign that was stored. */
  CURRENT("Current", Dimension.CURRENT),
  FREQUENCY("Frequency", Dimension.FREQUENCY),
  Z_REAL("Z′", Dimension.RESISTANCE),
  /** Negative for a capacitor. */
  Z_IMAG("Z″", Dimension.RESISTANCE);

  private final String label;
  private final Dimension dimension;

  Variable(String label, Dimension dimension) {
    this.label = label;
    this.dimension = dimension;
  }

  /** The name in a table, before the suffix of its unit. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** What it measures. */
  public Dimension dimension() {
    return dimension;
  }
}
