package org.idae.internal.studies.fit;

import java.util.Optional;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.leastsquares.Estimate;

/**
 * One named result of a fit.
 *
 * @param name words joined by underscores or hyphens; the output key adds the unit
 * @param label what a report calls it
 * @param dimension what it measures
 * @param value its value in SI units
 * @param estimate the value with its uncertainty; empty for a bound, or where none can be given
 * @param determined false if other values would fit the data as well
 */
public record Finding(
    String name,
    String label,
    Dimension dimension,
    double value,
    Optional<Estimate> estimate,
    boolean determined) {

  /** The key in JSON and the column in CSV. */
  public String key() {
    return dimension.outputKey(name);
  }

  static Finding of(String name, String label, Dimension dimension, Estimate estimate) {
    return new Finding(
        name,
        label,
        dimension,
        estimate.value(),
        Optional.of(estimate).filter(Estimate::isDetermined),
        estimate.isDetermined());
  }

  static Finding plain(String name, String label, Dimension dimension, double value) {
    return new Finding(name, label, dimension, value, Optional.empty(), true);
  }
}
