package org.idae.internal.doubles;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.bulk.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * The operations of {@link DoubleReal}, on arrays. The common ones each have a loop of their own,
 * because one that calls a function for each lane does not compile to vectors.
 */
final class DoubleLanes extends Lanes {
  private final LanePass pass;

  /** One for each lane, or one for all. */
  private final double[] values;

  DoubleLanes(LanePass pass, double... values) {
    this.pass = pass;
    this.values = values;
  }

  /** Whether one value serves all lanes. */
  boolean isShared() {
    return values.length == 1;
  }

  @Override
  public double at(int lane) {
    return values[isShared() ? 0 : lane];
  }

  @Override
  public void require(DoublePredicate test) {
    for (int i = 0; i < pass.count(); i++) {
      if (!test.test(at(i))) {
        pass.dismiss(i);
      }
    }
  }

  @Override
  public boolean liesBetween(double low, double high) {
    for (double value : values) {
      if (!(value > low && value < high)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public LanePass backend() {
    return pass;
  }

  @Override
  public Real plus(Real other) {
    double[] out = roomBeside(other);
    double[] x = valuesOr(out);
    double[] y = pass.own(other).valuesOr(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] + y[i];
    }
    return pass.of(out);
  }

  @Override
  public Real minus(Real other) {
    double[] out = roomBeside(other);
    double[] x = valuesOr(out);
    double[] y = pass.own(other).valuesOr(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] - y[i];
    }
    return pass.of(out);
  }

  @Override
  public Real times(Real other) {
    double[] out = roomBeside(other);
    double[] x = valuesOr(out);
    double[] y = pass.own(other).valuesOr(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] * y[i];
    }
    return pass.of(out);
  }

  @Override
  public Real over(Real other) {
    double[] out = roomBeside(other);
    double[] x = valuesOr(out);
    double[] y = pass.own(other).valuesOr(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] / (y[i] + 0.0);
    }
    return pass.of(out);
  }

  @Override
  public Real min(Real other) {
    double[] out = roomBeside(other);
    double[] x = valuesOr(out);
    double[] y = pass.own(other).valuesOr(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.min(x[i], y[i]);
    }
    return pass.of(out);
  }

  @Override
  public Real max(Real other) {
    return negate().min(other.negate()).negate();
  }

  @Override
  public Real negate() {
    return times(-1);
  }

  @Override
  public Real exp() {
    return pass.of(Elementary.exp(values));
  }

  @Override
  public Real abs() {
    return each(Math::abs);
  }

  @Override
  public Real sqrt() {
    return each(Math::sqrt);
  }

  @Override
  public Real expm1() {
    return each(Elementary::expm1);
  }

  @Override
  public Real log() {
    return each(Math::log);
  }

  @Override
  public Real log1p() {
    return each(Elementary::log1p);
  }

  @Override
  public Real sin() {
    return each(Math::sin);
  }

  @Override
  public Real cos() {
    return each(Math::cos);
  }

  @Override
  public Real atan2(Real abscissa) {
    DoubleLanes x = pass.own(abscissa);
    double[] out = roomBeside(x);
    Arrays.setAll(out, i -> Math.atan2(at(i) + 0.0, x.at(i) + 0.0));
    return pass.of(out);
  }

  @Override
  public int signum() {
    if (isShared()) {
      return new DoubleReal(values[0]).signum();
    }
    return liesBetween(0, Double.POSITIVE_INFINITY) ? 1 : compareTo(pass.of(0));
  }

  @Override
  public int compareTo(Real other) {
    return pass.order(this, pass.own(other));
  }

  @Override
  public boolean isFinite() {
    if (isShared()) {
      return Double.isFinite(values[0]);
    }
    if (liesBetween(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)) {
      return true;
    }
    boolean finite = Double.isFinite(at(pass.first()));
    require(value -> Double.isFinite(value) == finite);
    return finite;
  }

  @Override
  public double toDouble() {
    if (isShared()) {
      return values[0] + 0.0;
    }
    double kept = at(pass.first());
    require(value -> value == kept);
    return kept + 0.0;
  }

  @Override
  public BigDecimal toDecimal(int digits) {
    return new DoubleReal(toDouble()).toDecimal(digits);
  }

  /** Two numbers are equal as {@link DoubleReal}s are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(toDouble());
  }

  @Override
  public String toString() {
    return Double.toString(toDouble());
  }

  /** The value of each lane, in an array that must not be changed. */
  double[] toArray() {
    return isShared() ? valuesOr(new double[pass.count()]) : values;
  }

  private double[] roomBeside(Real other) {
    return new double[Math.max(values.length, pass.own(other).values.length)];
  }

  /** The values, if they are as many as the room holds; else that room, filled with the one. */
  private double[] valuesOr(double[] room) {
    if (values.length == room.length) {
      return values;
    }
    Arrays.fill(room, values[0]);
    return room;
  }

  private Real each(DoubleUnaryOperator function) {
    double[] out = new double[values.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = function.applyAsDouble(values[i]);
    }
    return pass.of(out);
  }
}
