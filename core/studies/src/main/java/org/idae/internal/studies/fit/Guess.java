package org.idae.internal.studies.fit;

/** An immutable value for every {@link Unknown}. */
@SuppressWarnings("EnumOrdinal") // The ordinal is only an index, and is never stored.
final class Guess {
  static final Guess ZERO = new Guess(new double[Unknown.values().length]);

  private final double[] values;

  private Guess(double[] values) {
    this.values = values;
  }

  double get(Unknown unknown) {
    return values[unknown.ordinal()];
  }

  Guess with(Unknown unknown, double value) {
    double[] changed = values.clone();
    changed[unknown.ordinal()] = value;
    return new Guess(changed);
  }

  Guess moved(Unknown unknown, double step) {
    return with(unknown, get(unknown) + step);
  }
}
