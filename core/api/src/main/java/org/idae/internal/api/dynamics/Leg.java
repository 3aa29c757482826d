package org.idae.internal.api.dynamics;

/**
 * A stretch of a potential programme: a hold, or a sweep at a steady rate. If it starts elsewhere
 * than the last one ended, the potential jumps.
 *
 * @param from the set potential at its start, in volts; infinite for a hold on a plateau
 * @param to that at its end
 * @param duration in seconds
 * @param earliest the first time after its start at which the currents must be right
 */
public record Leg(double from, double to, double duration, double earliest) {
  /** A hold. */
  public static Leg hold(double potential, double duration, double earliest) {
    return new Leg(potential, potential, duration, earliest);
  }

  /** A sweep at a rate in V/s. */
  public static Leg sweep(double from, double to, double rate) {
    double duration = Math.abs(to - from) / rate;
    return new Leg(from, to, duration, duration / 1000);
  }

  /** The set potential at a time after its start. */
  public double potential(double time) {
    return from == to ? from : from + (to - from) * (time / duration);
  }
}
