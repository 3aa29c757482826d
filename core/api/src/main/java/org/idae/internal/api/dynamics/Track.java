package org.idae.internal.api.dynamics;

import java.util.Arrays;

/** The currents during one {@link Leg}, at the times that were stepped to and between them. */
public final class Track {
  private static final int POINTS = 4;

  final double[] times;
  final double[] currentA;
  final double[] currentB;
  final double[] chargeA;
  boolean depleted;

  Track(double[] times) {
    this.times = times;
    currentA = new double[times.length];
    currentB = new double[times.length];
    chargeA = new double[times.length];
  }

  /** The current of A at a time after the leg's start, in amperes. */
  public double currentA(double time) {
    return at(currentA, time);
  }

  /** The current of B. */
  public double currentB(double time) {
    return at(currentB, time);
  }

  /** The faradaic charge that has passed A since rest, in coulombs. */
  public double chargeA(double time) {
    return at(chargeA, time);
  }

  /** Whether the counter electrode B ran out of its reactant at some time of interest. */
  public boolean wasCounterDepleted() {
    return depleted;
  }

  /** The cubic through the nearest points. */
  private double at(double[] values, double time) {
    if (time <= times[0]) {
      return values[0];
    }
    int found = Arrays.binarySearch(times, time);
    int first = Math.max(0, Math.min((found >= 0 ? found : -found - 2) - 1, times.length - POINTS));
    double sum = 0;
    for (int i = first; i < first + POINTS; i++) {
      double term = values[i];
      for (int j = first; j < first + POINTS; j++) {
        term *= j == i ? 1 : (time - times[j]) / (times[i] - times[j]);
      }
      sum += term;
    }
    return sum;
  }
}
