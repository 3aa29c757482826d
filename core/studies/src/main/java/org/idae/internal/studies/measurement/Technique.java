package org.idae.internal.studies.measurement;

import java.util.Locale;

/** How a measurement was made, which decides what its columns mean and what can be fitted to it. */
public enum Technique {
  /** Current against a swept potential. */
  VOLTAMMETRY,
  /** Current against potential by square-wave, differential or normal pulses. */
  PULSE,
  /** Current against time, at a potential that holds or steps. */
  CHRONOAMPEROMETRY,
  /** Impedance against frequency. */
  IMPEDANCE;

  /** The name in flags, tables and messages. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
