package org.idae.internal.io.instrument;

import org.idae.internal.studies.measurement.Measurement;

/** What one working electrode recorded, with the sign as stored, divided into cycles. */
public final class Channel {
  private final Measurement measurement;
  private final Cycles cycles;

  Channel(Measurement measurement, Cycles cycles) {
    this.measurement = measurement;
    this.cycles = cycles;
  }

  /**
   * All points, with time if the file has it. For a collector, the potential is the generator's.
   */
  public Measurement measurement() {
    return measurement;
  }

  /** The cycle of a point. Cycles count from 1, whatever the file calls them. */
  public int cycle(int index) {
    return cycles.of(index);
  }

  /** The number of cycles. */
  public int cycles() {
    return cycles.count();
  }
}
