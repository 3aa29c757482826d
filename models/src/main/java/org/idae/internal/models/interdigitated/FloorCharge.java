package org.idae.internal.models.interdigitated;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.idae.api.model.Electrostatics;
import org.idae.internal.api.Phasor;
import org.idae.internal.models.LayeredSide;
import org.jspecify.annotations.Nullable;

/**
 * The charge on flat bands in one stack, where Z = 1/(k (ε↑ + ε↓)). With no ground the charges add
 * up to zero, and the multiplier of that condition is the mean potential of the floor.
 */
final class FloorCharge implements Electrostatics.StackField {
  /** What the faded sum of {@link FloorModes} is good to. */
  private static final double SUMMATION_ERROR = 2e-7;

  private static final int DRAWN_MODES = 800;

  private final FloorModes modes;
  private final double width;
  private final LayeredSide above;
  private final LayeredSide below;
  private final double shortfall;
  private final double[][] real;
  private final double @Nullable [][] imaginary;
  private final Phasor capacitance;

  /**
   * Solves for the charge.
   *
   * @param shortfall how many times as many terms the thinnest layer would take; 1 if it has them
   */
  FloorCharge(
      FloorModes modes, double width, LayeredSide above, LayeredSide below, double shortfall) {
    this.modes = modes;
    this.width = width;
    this.above = above;
    this.below = below;
    this.shortfall = shortfall;
    real = modes.matrix(k -> impedance(k).re());
    imaginary = above.isLossy() || below.isLossy() ? modes.matrix(k -> impedance(k).im()) : null;
    capacitance = chargeOfB(modes.orders(0), modes.orders(1));
  }

  @Override
  public double capacitance() {
    return capacitance.re();
  }

  @Override
  public double loss() {
    return Math.max(0, -capacitance.im());
  }

  /**
   * The change from a third fewer terms. Until the terms resolve a thin layer, each such step may
   * gain as much again, so the steps that are missing count too.
   */
  @Override
  public double errorEstimate() {
    Phasor coarse = chargeOfB(2 * modes.orders(0) / 3, 2 * modes.orders(1) / 3);
    double steps = 1 + Math.log(shortfall) / Math.log(1.5);
    return SUMMATION_ERROR + steps * capacitance.relativeDistance(coarse);
  }

  @Override
  public double[][] potential(double[] x, double[] z) {
    if (imaginary != null) {
      return new FloorCharge(modes, width, above.lossless(), below.lossless(), shortfall)
          .potential(x, z);
    }
    double[] charge = solve(IntStream.range(0, modes.size()).toArray())[0];
    double[][] rows = new double[z.length][x.length];
    for (double[] row : rows) {
      Arrays.fill(row, charge[modes.size()]);
    }
    double[] wave = new double[x.length];
    for (int m = 1; m < DRAWN_MODES; m++) {
      double k = m * Math.PI / width;
      double[] shape = modes.shape(m);
      double amplitude = 0;
      for (int i = 0; i < shape.length; i++) {
        amplitude += shape[i] * charge[i];
      }
      // The last factor fades the series out, so that it does not ring at the edges.
      amplitude *= impedance(k).re() / width * (1 - Math.pow((double) m / DRAWN_MODES, 4));
      Arrays.setAll(wave, i -> Math.cos(k * x[i]));
      for (int j = 0; j < z.length; j++) {
        double there = amplitude * (z[j] < 0 ? below : above).decay(k, Math.abs(z[j]));
        for (int i = 0; i < x.length; i++) {
          rows[j][i] += there * wave[i];
        }
      }
    }
    return rows;
  }

  private Phasor impedance(double k) {
    return above.permittivity(k).plus(below.permittivity(k)).times(k).inverse();
  }

  /** Only the first two functions of a comb carry a net charge. */
  private Phasor chargeOfB(int ordersA, int ordersB) {
    int[] used =
        IntStream.concat(
                IntStream.rangeClosed(0, ordersA),
                IntStream.rangeClosed(modes.first(1), modes.first(1) + ordersB))
            .toArray();
    double[][] charge = solve(used);
    int b = ordersA + 1;
    return new Phasor(charge[0][b] + charge[0][b + 1], charge[1][b] + charge[1][b + 1]);
  }

  /** The coefficients of some of the functions with B at 1, and last the mean potential. */
  private double[][] solve(int[] used) {
    int size = used.length;
    double[][] bordered = part(real, used);
    double[] voltage = new double[size + 1];
    for (int i = 0; i < size; i++) {
      int comb = used[i] < modes.first(1) ? 0 : 1;
      if (used[i] - modes.first(comb) < 2) {
        bordered[i][size] = 1;
        bordered[size][i] = 1;
        voltage[i] = comb;
      }
    }
    return Phasor.solve(bordered, imaginary == null ? null : part(imaginary, used), voltage);
  }

  private static double[][] part(double[][] matrix, int[] used) {
    double[][] part = new double[used.length + 1][used.length + 1];
    for (int i = 0; i < used.length; i++) {
      for (int j = 0; j < used.length; j++) {
        part[i][j] = matrix[used[i]][used[j]];
      }
    }
    return part;
  }
}
