package org.idae.internal.doubles;

import java.math.BigDecimal;
import java.util.Arrays;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.api.units.Quantity;
import org.idae.internal.api.bulk.LaneBackend;

/** The backend {@code double} for many cases side by side, and which of them are still there. */
final class LanePass extends LaneBackend {
  private final boolean[] gone;

  LanePass(int count) {
    this.gone = new boolean[count];
  }

  static UnsupportedOperationException oneByOne() {
    return new UnsupportedOperationException("this is computed one case at a time");
  }

  int count() {
    return gone.length;
  }

  /** The lanes in which x is at most a limit, and the others. */
  int[][] split(double[] x, double limit) {
    int[] atMost = new int[gone.length];
    int[] others = new int[gone.length];
    int count = 0;
    for (int i = 0; i < atMost.length; i++) {
      atMost[count] = i;
      others[i - count] = i;
      count += x[i] <= limit ? 1 : 0;
    }
    return new int[][] {Arrays.copyOf(atMost, count), Arrays.copyOf(others, gone.length - count)};
  }

  @Override
  public Modulus either(Real x, double limit, Modulus atMost, Modulus above) {
    return ((LaneModulus) atMost).replacing(split(own(x).toArray(), limit)[1], (LaneModulus) above);
  }

  /** A number of this pass. */
  DoubleLanes own(Real number) {
    if (number instanceof DoubleLanes lanes && lanes.backend().equals(this)) {
      return lanes;
    }
    throw oneByOne();
  }

  @Override
  public boolean holds(int lane) {
    return !gone[lane];
  }

  void dismiss(int lane) {
    gone[lane] = true;
  }

  /** The first lane that is still there. */
  int first() {
    for (int i = 0; i < gone.length; i++) {
      if (!gone[i]) {
        return i;
      }
    }
    throw oneByOne();
  }

  /** The order of two numbers in most lanes. The other lanes leave, as do those with no order. */
  int order(DoubleLanes x, DoubleLanes y) {
    if (x.isShared() && y.isShared()) {
      return Double.compare(x.at(0) + 0.0, y.at(0) + 0.0);
    }
    return order(x.toArray(), y.toArray());
  }

  private int order(double[] x, double[] y) {
    int below = 0;
    int above = 0;
    int equal = 0;
    for (int i = 0; i < x.length; i++) {
      int vote = gone[i] ? 0 : 1;
      below += x[i] < y[i] ? vote : 0;
      above += x[i] > y[i] ? vote : 0;
      equal += x[i] == y[i] ? vote : 0;
    }
    int most = Math.max(equal, Math.max(below, above));
    int order = most == below ? -1 : most == above ? 1 : 0;
    if (most < x.length) {
      keepOrdered(x, y, order);
    }
    return order;
  }

  private void keepOrdered(double[] x, double[] y, int order) {
    for (int i = 0; i < x.length; i++) {
      gone[i] |= !(order < 0 ? x[i] < y[i] : order > 0 ? x[i] > y[i] : x[i] == y[i]);
    }
  }

  @Override
  public String id() {
    return DoubleBackend.INSTANCE.id();
  }

  @Override
  public String description() {
    return DoubleBackend.INSTANCE.description();
  }

  @Override
  public int digits() {
    return DoubleBackend.INSTANCE.digits();
  }

  @Override
  public Real epsilon() {
    return of(Math.ulp(1.0));
  }

  @Override
  public DoubleLanes of(double[] values) {
    return new DoubleLanes(this, values);
  }

  @Override
  public Real of(BigDecimal value) {
    return of(value.doubleValue());
  }

  @Override
  public DoubleLanes of(double value) {
    return new DoubleLanes(this, value);
  }

  @Override
  public Real of(long value) {
    return of((double) value);
  }

  @Override
  public Real of(Quantity quantity) {
    return of(quantity.value());
  }

  @Override
  public Real pi() {
    return of(Math.PI);
  }

  @Override
  public Modulus fromParameter(Real m) {
    return new LaneModulus(own(m), false);
  }

  @Override
  public Modulus fromLogParameter(Real logM) {
    return new LaneModulus(own(logM), true);
  }

  @Override
  public Modulus fromModulus(Real k) {
    throw oneByOne();
  }

  @Override
  public Modulus fromPeriodRatio(Real ratio) {
    throw oneByOne();
  }

  @Override
  public Theta theta(Real width, Real height) {
    return new LaneTheta(own(width), own(height));
  }
}
