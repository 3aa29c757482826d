package org.idae.api.model;

import org.idae.api.elliptic.Real;
import org.idae.api.units.Dimension;

/**
 * One named result.
 *
 * @param name words joined by underscores; the output key adds the unit to it
 * @param label what a report calls it
 * @param dimension what it measures
 * @param value its value in SI units
 */
public record Reading(String name, String label, Dimension dimension, Real value) {
  /** The key in JSON and the column in CSV, such as {@code limiting_current_A}. */
  public String key() {
    return dimension.outputKey(name);
  }
}
