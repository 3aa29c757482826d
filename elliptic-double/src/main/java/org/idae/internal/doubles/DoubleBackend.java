package org.idae.internal.doubles;

import static org.idae.internal.doubles.DoubleReal.unwrap;

import java.math.BigDecimal;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.api.units.Quantity;
import org.idae.internal.api.bulk.LaneBackend;

/** The backend whose numbers are IEEE doubles. */
public final class DoubleBackend implements EllipticBackend, LaneBackend.Source {
  static final DoubleBackend INSTANCE = new DoubleBackend();

  @Override
  public String id() {
    return "double";
  }

  @Override
  public String description() {
    return "IEEE double precision: about 15 digits, and the fastest";
  }

  @Override
  public int digits() {
    return 15;
  }

  @Override
  public Real epsilon() {
    return new DoubleReal(Math.ulp(1.0));
  }

  @Override
  public Real of(BigDecimal value) {
    return new DoubleReal(value.doubleValue());
  }

  @Override
  public Real of(double value) {
    return new DoubleReal(value);
  }

  @Override
  public Real of(long value) {
    return new DoubleReal((double) value);
  }

  @Override
  public Real of(Quantity quantity) {
    return new DoubleReal(quantity.value());
  }

  @Override
  public Real pi() {
    return new DoubleReal(Math.PI);
  }

  @Override
  public Modulus fromModulus(Real k) {
    return DoubleModulus.ofModulus(fraction(k, "a modulus k lies between 0 and 1"));
  }

  @Override
  public Modulus fromParameter(Real m) {
    return DoubleModulus.ofParameter(fraction(m, "a parameter m lies between 0 and 1"));
  }

  @Override
  public Modulus fromLogParameter(Real logM) {
    if (!(unwrap(logM) <= 0)) {
      throw new InputException("the logarithm of a parameter m is zero or negative");
    }
    return DoubleModulus.ofLogParameter(unwrap(logM));
  }

  @Override
  public Modulus fromPeriodRatio(Real ratio) {
    if (!(unwrap(ratio) >= 0)) {
      throw new InputException("a period ratio K'/K is zero or positive");
    }
    return DoubleModulus.ofPeriodRatio(Math.abs(unwrap(ratio)));
  }

  @Override
  public Theta theta(Real width, Real height) {
    double w = unwrap(width);
    double h = unwrap(height);
    if (!(w > 0 && w < Double.POSITIVE_INFINITY && h > 0)) {
      throw new InputException("a rectangle has a positive, finite width and a positive height");
    }
    return 2 * h >= w ? new TallTheta(w, h) : new ShallowTheta(w, h);
  }

  @Override
  public LaneBackend inLanes(int count) {
    return new LanePass(count);
  }

  private static double fraction(Real number, String rule) {
    double value = unwrap(number);
    if (!(value >= 0 && value <= 1)) {
      throw new InputException(rule);
    }
    return value;
  }
}
