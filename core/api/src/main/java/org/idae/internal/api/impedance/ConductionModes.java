package org.idae.internal.api.impedance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.dynamics.Relaxations;
import org.idae.internal.api.dynamics.ResponseSamples;

/**
 * The patterns of potential on the electrodes that drive a current of their own shape: Y(0) v = μ w
 * v, with w the patches' widths. A double layer is diagonal in them too, so without a couple the
 * cell is a set of branches in parallel, each a resistor in series with a capacitor. No digits
 * cancel in that sum, however small the real part.
 *
 * <p>Mode 0 is the uniform potential, which drives nothing: there is no ground, so a bulk floats.
 */
final class ConductionModes {
  /** The ends of a window of γ² are rounded outwards to powers of this, so that a fit reuses it. */
  private static final double WINDOW_RATIO = 10;

  private final ResponseSamples samples;
  private final double[][] shapes;
  private final double[] conductances;
  private final double[] drives;
  private final Map<List<Double>, Relaxations> windows = new ConcurrentHashMap<>();

  ConductionModes(SolvedCell cell, int detail) {
    samples = new ResponseSamples(cell, detail, false);
    List<Response.Patch> patches = samples.patches();
    int size = patches.size();
    double[][] steady = samples.steady();
    if (cell.bulkExchange().isPresent()) {
      floatBulk(steady);
    }
    double[] roots = new double[size];
    for (int i = 0; i < size; i++) {
      roots[i] = Math.sqrt(patches.get(i).width());
      for (int j = 0; j <= i; j++) {
        steady[i][j] /= roots[i] * roots[j];
        steady[j][i] = steady[i][j];
      }
    }
    SymmetricEigen eigen = new SymmetricEigen(steady);
    int uniform = 0;
    for (int k = 0; k < size; k++) {
      uniform = eigen.value(k) < eigen.value(uniform) ? k : uniform;
    }
    shapes = new double[size][];
    conductances = new double[size];
    drives = new double[size];
    for (int k = 0; k < size; k++) {
      int index = (uniform + k) % size;
      shapes[k] = eigen.vector(index);
      conductances[k] = k == 0 ? 0 : eigen.value(index);
      for (int i = 0; i < size; i++) {
        drives[k] += patches.get(i).isA() ? shapes[k][i] * roots[i] : 0;
        shapes[k][i] /= roots[i];
      }
    }
  }

  int size() {
    return shapes.length;
  }

  /** μ, in 1/m. */
  double conductance(int mode) {
    return conductances[mode];
  }

  /** How much of a mode is in 1 V on A and none on B. Σ μ drive² is the shape factor. */
  double drive(int mode) {
    return drives[mode];
  }

  /** The response on the modes, for sizes of γ² between two. */
  Relaxations diffusion(double lowest, double highest) {
    double step = Math.log(WINDOW_RATIO);
    return windows.computeIfAbsent(
        List.of(Math.floor(Math.log(lowest) / step), Math.ceil(Math.log(highest) / step)),
        ends ->
            samples.between(Math.exp(step * ends.get(0)), Math.exp(step * ends.get(1))).on(shapes));
  }

  /** The bound on the relative error of {@link #diffusion}. */
  double interpolationError() {
    return samples.interpolationError();
  }

  /** The bulk takes the potential at which no current reaches it. */
  private static void floatBulk(double[][] steady) {
    double[] leaks = Arrays.stream(steady).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(leaks).sum();
    for (int i = 0; i < leaks.length; i++) {
      for (int j = 0; j < leaks.length; j++) {
        steady[i][j] -= leaks[i] * leaks[j] / total;
      }
    }
  }
}
