package org.idae.api.model;

/** How the two electrodes are wired. Its text is what {@code --mode} takes. */
public enum Mode {
  /** Both potentials are set, with an external counter electrode. */
  BIPOTENTIOSTAT("bipotentiostat"),
  /** The potential of A is set against a reference, and B is the counter electrode. */
  INTERNAL_COUNTER("internal-counter"),
  /** Only the voltage of A against B is set. */
  TWO_ELECTRODE("two-electrode");

  private final String text;

  Mode(String text) {
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }
}
