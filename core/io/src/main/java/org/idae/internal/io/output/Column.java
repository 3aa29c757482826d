package org.idae.internal.io.output;

import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;

/**
 * What a value is called.
 *
 * @param key its name in CSV and JSON, with the unit
 * @param label its name for people, without the unit
 * @param dimension what it measures; a pure number for text and flags
 */
public record Column(String key, String label, Dimension dimension) {
  /** A column whose key is the name with the dimension's unit: {@code gap} gives {@code gap_m}. */
  public static Column of(String name, String label, Dimension dimension) {
    return new Column(dimension.outputKey(name), label, dimension);
  }

  /** The column of a reading. */
  public static Column of(Reading reading) {
    return new Column(reading.key(), reading.label(), reading.dimension());
  }

  /** A column of pure numbers, text or flags, with its key as it stands. */
  public static Column plain(String key, String label) {
    return new Column(key, label, Dimension.NUMBER);
  }
}
