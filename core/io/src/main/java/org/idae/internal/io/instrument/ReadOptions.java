package org.idae.internal.io.instrument;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a user says about a table whose header does not say it. A column is given by its heading or
 * by its number from 1.
 *
 * @param potentialColumn the column of potentials
 * @param currentColumn the column of the generator's currents
 * @param collectorColumn the column of the collector's currents
 * @param potentialUnit such as {@code mV}
 * @param currentUnit such as {@code uA} or {@code mA/cm2}
 * @param area the electrode's area in m², which turns a current density into a current
 */
public record ReadOptions(
    Optional<String> potentialColumn,
    Optional<String> currentColumn,
    Optional<String> collectorColumn,
    Optional<String> potentialUnit,
    Optional<String> currentUnit,
    OptionalDouble area) {

  /** Everything comes from the file. */
  public static final ReadOptions NONE =
      new ReadOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalDouble.empty());
}
