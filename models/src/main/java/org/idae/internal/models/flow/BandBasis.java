package org.idae.internal.models.flow;

import org.idae.internal.models.Vectors;

/**
 * The shapes of the flux across one band: cos(jθ) dθ, with x/w = (1 − tanh(μ cos θ)/tanh μ)/2. For
 * small μ they are Chebyshev's, which have the inverse square root of an edge. A larger μ crowds
 * them into the layers that a thin channel, a narrow gap or a fast flow makes at the edges.
 *
 * <p>Each is taken as constant on each of many cells, even in θ. Its integrals with an exponential
 * are then exact, however steep that is.
 */
final class BandBasis {
  private static final int CELLS_PER_SHAPE = 8;

  private final double width;
  private final double[] cells;

  /** For each cell, the part of each shape's flux that it holds. */
  private final double[][] charges;

  /** The basis for a band whose thinnest layer is about so thick. */
  BandBasis(double width, double layer, int detail) {
    this.width = width;
    double mu = crowding(width, layer);
    int size = 6 + 2 * detail + (int) (mu * (1.25 + 0.25 * detail));
    int count = (CELLS_PER_SHAPE + 4 * detail) * size;
    cells = new double[count];
    charges = new double[count][size];
    double before = 0;
    for (int c = 0; c < count / 2; c++) {
      double cosine = Math.cos(Math.PI * (c + 1) / count);
      double x = Math.sinh(mu * (1 - cosine)) / (2 * Math.sinh(mu) * Math.cosh(mu * cosine));
      cells[c] = width * (x - before);
      cells[count - 1 - c] = cells[c];
      before = x;
    }
    for (int c = 0; c < count; c++) {
      for (int j = 0; j < size; j++) {
        charges[c][j] = Math.cos(Math.PI * j * (c + 0.5) / count) / count;
      }
    }
  }

  /** The μ that resolves a layer at the edges of a band. */
  static double crowding(double width, double layer) {
    return 0.5 * Math.log1p(0.2 * width / layer);
  }

  int size() {
    return charges[0].length;
  }

  /** The widths of the cells. */
  double[] cells() {
    return cells;
  }

  /** The flux from each cell, for these amounts of the shapes. */
  double[] cellFluxes(double[] amounts) {
    double[] fluxes = new double[cells.length];
    for (int c = 0; c < cells.length; c++) {
      fluxes[c] = Vectors.dot(charges[c], amounts);
    }
    return fluxes;
  }

  /** For each polynomial, its moment with each shape. */
  double[][] moments(BandPolynomials polynomials) {
    double[][] moments = new double[polynomials.size()][size()];
    double left = 0;
    for (int c = 0; c < cells.length; c++) {
      double[] values = polynomials.at((left + cells[c] / 2) / width);
      for (int n = 0; n < values.length; n++) {
        Vectors.add(moments[n], values[n], charges[c]);
      }
      left += cells[c];
    }
    return moments;
  }

  /**
   * Sweeps a wake across the band, towards larger x.
   *
   * @param leaving is filled, for each mode, with what each shape leaves at the far edge
   * @return in row i and column j, what shape i sees of the wake of shape j
   */
  double[][] sweep(Wake wake, double[][] leaving) {
    double[][] seen = new double[size()][size()];
    for (int c = 0; c < cells.length; c++) {
      double[] onCell = new double[size()];
      double own = 0;
      for (int m = 0; m < leaving.length; m++) {
        double t = wake.rates()[m] * cells[c];
        double mean = Wake.meanDecay(t);
        double onFloor = wake.shapes()[m][0];
        own +=
            onFloor * (t < 1e-3 ? 0.5 - t * (1.0 / 6 - t * (1.0 / 24 - t / 120)) : (1 - mean) / t);
        pass(leaving[m], 1 - t * mean, mean, charges[c], onFloor * mean, onCell);
      }
      Vectors.add(onCell, own, charges[c]);
      for (int i = 0; i < seen.length; i++) {
        Vectors.add(seen[i], charges[c][i], onCell);
      }
    }
    return seen;
  }

  private static void pass(
      double[] carried, double decay, double mean, double[] charge, double felt, double[] onCell) {
    for (int j = 0; j < carried.length; j++) {
      onCell[j] += felt * carried[j];
      carried[j] = decay * carried[j] + mean * charge[j];
    }
  }
}
