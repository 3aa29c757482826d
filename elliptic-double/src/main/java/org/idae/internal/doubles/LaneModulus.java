package org.idae.internal.doubles;

import java.util.Arrays;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;

/** A {@link DoubleModulus} for each lane, as far as a shape factor needs it. */
final class LaneModulus implements Modulus {
  private final LanePass pass;

  /** For each lane, the parameter that it was made from, or its logarithm. */
  private final double[] given;

  private final boolean logarithmic;

  /** For each lane, whether the modulus is the complement of the given one. */
  private final boolean[] exchanged;

  LaneModulus(DoubleLanes given, boolean logarithmic) {
    this(given.backend(), given.toArray(), logarithmic, new boolean[given.backend().count()]);
  }

  private LaneModulus(LanePass pass, double[] given, boolean logarithmic, boolean[] exchanged) {
    this.pass = pass;
    this.given = given;
    this.logarithmic = logarithmic;
    this.exchanged = exchanged;
  }

  /** With some lanes taken from another. */
  LaneModulus replacing(int[] lanes, LaneModulus other) {
    if (other.logarithmic != logarithmic) {
      throw LanePass.oneByOne();
    }
    LaneModulus joined = new LaneModulus(pass, given.clone(), logarithmic, exchanged.clone());
    for (int i : lanes) {
      joined.given[i] = other.given[i];
      joined.exchanged[i] = other.exchanged[i];
    }
    return joined;
  }

  @Override
  public Modulus complement() {
    boolean[] opposite = new boolean[exchanged.length];
    for (int i = 0; i < opposite.length; i++) {
      opposite[i] = !exchanged[i];
    }
    return new LaneModulus(pass, given, logarithmic, opposite);
  }

  /** The range is checked only here, because a lane that is replaced may hold anything. */
  @Override
  public Real periodRatio() {
    double[] out = new double[given.length];
    if (logarithmic) {
      pass.of(given).require(logM -> logM <= 0);
      Arrays.setAll(out, i -> DoubleModulus.ofLogParameter(given[i]).periodRatio(exchanged[i]));
      return pass.of(out);
    }
    if (!pass.of(given).liesBetween(DoubleModulus.TINY, 1)) {
      pass.of(given).require(m -> m > DoubleModulus.TINY && m < 1);
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.min(given[i], 1 - given[i]);
    }
    int[][] series = pass.split(out, DoubleModulus.SHORT_SERIES);
    for (int i : series[0]) {
      out[i] = DoubleModulus.logNomeOfParameter(out[i]);
    }
    for (int i : series[1]) {
      out[i] = DoubleModulus.lambda(out[i]);
    }
    for (int i : series[1]) {
      out[i] = DoubleModulus.logNomeOfLambda(out[i]);
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = DoubleModulus.periodRatio(out[i], (given[i] > 0.5) != exchanged[i]);
    }
    return pass.of(out);
  }

  @Override
  public Real parameter() {
    throw LanePass.oneByOne();
  }

  @Override
  public Real logParameter() {
    throw LanePass.oneByOne();
  }

  @Override
  public Real quarterPeriod() {
    throw LanePass.oneByOne();
  }

  @Override
  public Jacobi<Real> jacobi(Real u) {
    throw LanePass.oneByOne();
  }

  @Override
  public Jacobi<Complex> jacobi(Complex u) {
    throw LanePass.oneByOne();
  }

  @Override
  public Complex arcsn(Complex s) {
    throw LanePass.oneByOne();
  }
}
