package org.idae.api.electrochemistry;

/** The state of an experiment at one time, in SI units. Anodic currents are positive. */
public final class Moment {
  private final double time;
  private final double currentA;
  private final double currentB;
  private final double chargeA;
  private final double errorEstimate;

  Moment(double time, double currentA, double currentB, double chargeA, double errorEstimate) {
    this.time = time;
    this.currentA = currentA;
    this.currentB = currentB;
    this.chargeA = chargeA;
    this.errorEstimate = errorEstimate;
  }

  /** The time since the step, or since the start of the scan. */
  public double time() {
    return time;
  }

  /** The current of all of electrode A. */
  public double currentA() {
    return currentA;
  }

  /** The current of all of electrode B. */
  public double currentB() {
    return currentB;
  }

  /** The charge that the couple has passed through A since rest. */
  public double chargeA() {
    return chargeA;
  }

  /**
   * The estimated error of both currents: after a step relative to the larger of them, and in a
   * scan relative to its largest current.
   */
  public double errorEstimate() {
    return errorEstimate;
  }
}
