package org.idae.internal.doubles;

import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * A {@link DoubleTheta} for each lane, on the real axis. Tall and shallow rectangles are gathered
 * into arrays of their own, and each step is a loop that is short enough to compile to vectors.
 */
final class LaneTheta implements Theta {
  private final LanePass pass;
  private final Tall tall;
  private final Shallow shallow;

  LaneTheta(DoubleLanes width, DoubleLanes height) {
    this.pass = width.backend();
    if (width.signum() <= 0 || !width.isFinite() || height.signum() <= 0) {
      throw LanePass.oneByOne();
    }
    double[] w = width.toArray();
    double[] h = height.toArray();
    int[][] kinds = pass.split(pass.own(width.minus(height.times(2))).toArray(), 0);
    this.tall = new Tall(kinds[0], gather(w, kinds[0]), gather(h, kinds[0]));
    this.shallow = new Shallow(kinds[1], gather(w, kinds[1]), gather(h, kinds[1]));
  }

  @Override
  public Real decay() {
    return pass.of(scatter(shallow.rate, shallow.lanes, new double[pass.count()]));
  }

  @Override
  public Real at(Real s) {
    double[] x = pass.own(s).toArray();
    double[] out = new double[pass.count()];
    scatter(tall.at(gather(x, tall.lanes)), tall.lanes, out);
    scatter(shallow.at(gather(x, shallow.lanes)), shallow.lanes, out);
    return pass.of(out);
  }

  /** S is even about W. */
  private static double folded(double s, double width) {
    return Math.min(s, 2 * width - s);
  }

  private static double[] gather(double[] values, int[] lanes) {
    double[] out = new double[lanes.length];
    for (int i = 0; i < lanes.length; i++) {
      out[i] = values[lanes[i]];
    }
    return out;
  }

  private static double[] scatter(double[] values, int[] lanes, double[] out) {
    for (int i = 0; i < lanes.length; i++) {
      out[lanes[i]] = values[i];
    }
    return out;
  }

  @Override
  public Real slopeAtZero() {
    throw LanePass.oneByOne();
  }

  @Override
  public Complex at(Complex s) {
    throw LanePass.oneByOne();
  }

  /** The lanes that have a {@link TallTheta}. */
  private static final class Tall {
    private final int[] lanes;
    private final double[] width;
    private final double[] perWidth;
    private final double[] nome;

    Tall(int[] lanes, double[] width, double[] height) {
      this.lanes = lanes;
      this.width = width;
      this.perWidth = new double[lanes.length];
      for (int i = 0; i < perWidth.length; i++) {
        perWidth[i] = 1 / width[i];
        height[i] = TallTheta.logNome(perWidth[i], height[i]);
      }
      this.nome = Elementary.exp(height);
    }

    /** Overwrites each s with S(s). */
    double[] at(double[] s) {
      for (int i = 0; i < s.length; i++) {
        s[i] = Elementary.quarterSine(folded(s[i], width[i]) * perWidth[i]);
      }
      for (int i = 0; i < s.length; i++) {
        s[i] *= TallTheta.factor(nome[i], s[i]);
      }
      return s;
    }
  }

  /** The lanes that have a {@link ShallowTheta}. */
  private static final class Shallow {
    private final int[] lanes;
    private final double[] width;
    private final double[] rate;
    private final double[] nome;

    Shallow(int[] lanes, double[] width, double[] height) {
      this.lanes = lanes;
      this.width = width;
      this.rate = new double[lanes.length];
      this.nome = new double[lanes.length];
      for (int i = 0; i < rate.length; i++) {
        rate[i] = Math.PI / height[i];
        nome[i] = ShallowTheta.nome(width[i], rate[i]);
      }
    }

    /** Overwrites each s with S(s). */
    double[] at(double[] s) {
      for (int i = 0; i < s.length; i++) {
        // Beyond the range, E(s) is lost beside 1 all the same.
        s[i] = Math.max(-rate[i] * folded(s[i], width[i]), -Elementary.RANGE);
      }
      double[] e = Elementary.remainders(s);
      for (int i = 0; i < s.length; i++) {
        s[i] = Elementary.powerOfTwo(s[i]);
      }
      for (int i = 0; i < s.length; i++) {
        double power = s[i];
        double remainder = e[i];
        s[i] = -Elementary.expm1(power, remainder);
        e[i] = power * (1 + remainder);
      }
      for (int i = 0; i < s.length; i++) {
        s[i] *= ShallowTheta.factor(nome[i], e[i]);
      }
      return s;
    }
  }
}
