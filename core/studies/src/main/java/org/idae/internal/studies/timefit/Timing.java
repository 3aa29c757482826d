package org.idae.internal.studies.timefit;

import java.util.OptionalDouble;

/**
 * What the user says of an experiment's course, in place of its file or beside it.
 *
 * @param scanRate in V/s
 * @param quietTime the wait at the first potential of a scan, in seconds
 * @param potential that of a step, in volts
 */
public record Timing(OptionalDouble scanRate, OptionalDouble quietTime, OptionalDouble potential) {
  /** Nothing: the file tells it all. */
  public static final Timing OF_THE_FILE =
      new Timing(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
}
