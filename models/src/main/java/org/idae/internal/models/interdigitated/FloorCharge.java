package org.idae.internal.models.interdigitated;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.idae.api.model.Electrostatics;
import org.idae.internal.api.Phasor;
import org.idae.internal.models.LayeredSide;
import org.idae.internal.models.SymmetricSystem;
import org.jspecify.annotations.Nullable;

/**
 * The charge on flat bands in one stack, where Z = 1/(k (ε↑ + ε↓)). With no ground the charges add
 * up to zero, and the multiplier of that condition is the mean potential of the floor.
 */
final class FloorCharge implements Electrostatics.StackField {
  /** What the faded sum of {@link FloorModes} is good to. */
  private static final double SUMMATION_ERROR = 2e-7;

  /** A drawing takes as many modes as its columns can show, within these limits. */
  private static final int FEWEST_DRAWN = 600;

  private static final int MOST_DRAWN = 20_000;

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
    double[] charge = system(modes.orders(0), modes.orders(1)).freeUnknowns();
    double[][] rows = new double[z.length][x.length];
    for (double[] row : rows) {
      Arrays.fill(row, charge[modes.size()]);
    }
    double[] wave = new double[x.length];
    double spacing = x.length > 1 ? Math.abs(x[1] - x[0]) : width;
    double drawn = Math.max(FEWEST_DRAWN, Math.min(MOST_DRAWN, 2 * width / spacing));
    for (int m = 1; m < drawn; m++) {
      double k = m * Math.PI / width;
      double[] shape = modes.shape(m);
      double amplitude = 0;
      for (int i = 0; i < shape.length; i++) {
        amplitude += shape[i] * charge[i];
      }
      // The last factor fades the series out, so that it does not ring at the edges.
      amplitude *= impedance(k).re() / width * (1 - Math.pow(m / drawn, 4));
      Arrays.setAll(wave, i -> Math.cos(k * x[i]));
      for (int j = 0; j < z.length; j++) {
        double there = amplitude * (z[j] < 0 ? below : above).decay(k, Math.abs(z[j]));
        for (int i = 0; Math.abs(there) > SUMMATION_ERROR && i < x.length; i++) {
          rows[j][i] += there * wave[i];
        }
      }
    }
    return rows;
  }

  private Phasor impedance(double k) {
    return above.permittivity(k).plus(below.permittivity(k)).times(k).inverse();
  }

  private Phasor chargeOfB(int ordersA, int ordersB) {
    return system(ordersA, ordersB).lastPivot().times(-1);
  }

  /**
   * The equations for so many terms of each comb, then for the mean potential, and last for the
   * voltage, whose pivot is minus the charge of B.
   */
  private SymmetricSystem system(int ordersA, int ordersB) {
    int[] used =
        IntStream.concat(
                IntStream.rangeClosed(0, ordersA),
                IntStream.rangeClosed(modes.first(1), modes.first(1) + ordersB))
            .toArray();
    double[][] bordered = part(real, used);
    // Only the first two functions of a comb carry a net charge.
    for (int i = 0; i < 2; i++) {
      bordered[used.length][i] = 1;
      bordered[used.length][ordersA + 1 + i] = 1;
      bordered[used.length + 1][ordersA + 1 + i] = -1;
    }
    return new SymmetricSystem(bordered, imaginary == null ? null : part(imaginary, used));
  }

  private static double[][] part(double[][] matrix, int[] used) {
    double[][] part = new double[used.length + 2][used.length + 2];
    for (int i = 0; i < used.length; i++) {
      for (int j = 0; j <= i; j++) {
        part[i][j] = matrix[used[i]][used[j]];
      }
    }
    return part;
  }
}
