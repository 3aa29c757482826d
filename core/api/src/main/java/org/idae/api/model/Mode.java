package org.idae.api.model;

/**
 * How the two electrodes are wired. Its text is what the key {@code mode} takes. Later releases may
 * add constants.
 */
public enum Mode {
  /** Both potentials are set, with an external counter electrode. */
  BIPOTENTIOSTAT("bipotentiostat"),
  /** The potential of A is set against a reference, and B is the counter electrode. */
  INTERNAL_COUNTER("internal-counter"),
  /** Only the voltage of A against B is set. */
  TWO_ELECTRODE("two-electrode"),
  /**
   * The potential of A is set, with an external counter electrode. B is disconnected, and floats.
   */
  COLLECTOR_OFF("collector-off");

  private final String text;

  Mode(String text) {
    this.text = text;
  }

  /** Whether charge can leave for a counter electrode outside the cell. */
  public boolean hasExternalCounter() {
    return this == BIPOTENTIOSTAT || this == COLLECTOR_OFF;
  }

  @Override
  public String toString() {
    return text;
  }
}
