package org.idae.api;

import java.math.BigDecimal;
import java.math.MathContext;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/** Arithmetic without elliptic functions. The real backends depend on this module. */
public class PlainDoubles implements EllipticBackend {
  @Override
  public String id() {
    return "plain";
  }

  @Override
  public String description() {
    return "Arithmetic only";
  }

  @Override
  public int digits() {
    return 15;
  }

  @Override
  public Real epsilon() {
    return of(Math.ulp(1.0));
  }

  @Override
  public Real of(BigDecimal value) {
    return of(value.doubleValue());
  }

  @Override
  public Real of(double value) {
    return new Plain(value);
  }

  @Override
  public Real pi() {
    return of(Math.PI);
  }

  @Override
  public Modulus fromModulus(Real value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Modulus fromParameter(Real value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Modulus fromLogParameter(Real value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Modulus fromPeriodRatio(Real value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Theta theta(Real width, Real height) {
    throw new UnsupportedOperationException();
  }

  private record Plain(double value) implements Real {
    @Override
    public EllipticBackend backend() {
      return new PlainDoubles();
    }

    @Override
    public Real plus(Real other) {
      return new Plain(value + ((Plain) other).value);
    }

    @Override
    public Real minus(Real other) {
      return new Plain(value - ((Plain) other).value);
    }

    @Override
    public Real times(Real other) {
      return new Plain(value * ((Plain) other).value);
    }

    @Override
    public Real over(Real other) {
      return new Plain(value / ((Plain) other).value);
    }

    @Override
    public Real negate() {
      return new Plain(-value);
    }

    @Override
    public Real sqrt() {
      return new Plain(Math.sqrt(value));
    }

    @Override
    public Real exp() {
      return new Plain(Math.exp(value));
    }

    @Override
    public Real expm1() {
      return new Plain(Math.expm1(value));
    }

    @Override
    public Real log() {
      return new Plain(Math.log(value));
    }

    @Override
    public Real log1p() {
      return new Plain(Math.log1p(value));
    }

    @Override
    public Real sin() {
      return new Plain(Math.sin(value));
    }

    @Override
    public Real cos() {
      return new Plain(Math.cos(value));
    }

    @Override
    public Real atan2(Real abscissa) {
      return new Plain(Math.atan2(value, abscissa.toDouble()));
    }

    @Override
    public int compareTo(Real other) {
      return Double.compare(value + 0.0, ((Plain) other).value + 0.0);
    }

    @Override
    public int signum() {
      return (int) Math.signum(value);
    }

    @Override
    public boolean isFinite() {
      return Double.isFinite(value);
    }

    @Override
    public double toDouble() {
      return value;
    }

    @Override
    public BigDecimal toDecimal(int digits) {
      return new BigDecimal(value, new MathContext(digits));
    }
  }
}
