package org.idae.internal.api.dynamics;

import java.util.Arrays;
import java.util.List;

/**
 * A response as Y(s) = Y(0) + s C + Σ R s/(s + λ), with s for γ². In time each term of the sum is a
 * decaying exponential, so a step costs the same however long the past is.
 *
 * <p>F = (Y − Y(0))/s is a Stieltjes function: a sum of terms 1/(s + μ) with μ > 0. It is
 * interpolated at real nodes, with a pole at the mirror image −λ of all but the last. The relative
 * error of each term is then B(s) B(μ), where B(z) = Π (z − λ)/(z + λ). That product has the size 1
 * on the imaginary axis and is tiny among the nodes, so real samples suffice for any frequency.
 */
public final class Relaxations {
  final int size;

  /** The matrices, row after row. */
  final double[] steady;

  final double[] storage;
  final double[][] residues;
  final double[] rates;

  Relaxations(double[][] atZero, double[] nodes, List<double[][]> samples) {
    size = atZero.length;
    steady = flat(atZero);
    rates = Arrays.copyOf(nodes, nodes.length - 1);
    storage = new double[size * size];
    residues = new double[rates.length][size * size];
    double last = nodes[rates.length];
    // The partial fractions of Lagrange's formula.
    double[] products = new double[nodes.length];
    Arrays.setAll(products, j -> product(nodes[j], j));
    for (int j = 0; j < nodes.length; j++) {
      double weight = j < rates.length ? products[j] * 2 / (nodes[j] - last) : products[j] / last;
      double[] rise = flat(samples.get(j));
      add(rise, -1, steady);
      add(storage, weight, rise);
      for (int k = 0; k < rates.length; k++) {
        double residue = 2 * rates[k] * (rates[k] + last) * products[k];
        add(residues[k], -weight * residue / (rates[k] + nodes[j]), rise);
      }
    }
  }

  private Relaxations(Relaxations other, double[][] basis) {
    size = other.size;
    rates = other.rates;
    steady = project(other.steady, basis);
    storage = project(other.storage, basis);
    residues = new double[rates.length][];
    Arrays.setAll(residues, k -> project(other.residues[k], basis));
  }

  /** The same response on as many other functions, each given by its values on the patches. */
  public Relaxations on(double[][] basis) {
    return new Relaxations(this, basis);
  }

  /** The real and the imaginary part of Y at γ² = iω/D, given ω/D in 1/m². */
  public double[][][] atImaginary(double size2) {
    double[] re = steady.clone();
    double[] im = new double[re.length];
    add(im, size2, storage);
    for (int k = 0; k < rates.length; k++) {
      double ratio = size2 / rates[k];
      add(re, ratio / (ratio + 1 / ratio), residues[k]);
      add(im, 1 / (ratio + 1 / ratio), residues[k]);
    }
    return new double[][][] {rows(re), rows(im)};
  }

  double[][] rows(double[] matrix) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(matrix, i * size, (i + 1) * size));
    return rows;
  }

  static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** Π (s + λ)/(s − λ) over all poles but the node's own. */
  private double product(double node, int own) {
    double product = 1;
    for (int k = 0; k < rates.length; k++) {
      product *= k == own ? 1 : (node + rates[k]) / (node - rates[k]);
    }
    return product;
  }

  /** B M Bᵀ, for a symmetric M. */
  private static double[] project(double[] matrix, double[][] basis) {
    int count = basis.length;
    double[] projected = new double[matrix.length];
    double[] half = new double[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        half[j] = dot(basis[i], matrix, j * count);
      }
      for (int j = 0; j <= i; j++) {
        projected[i * count + j] = dot(basis[j], half, 0);
        projected[j * count + i] = projected[i * count + j];
      }
    }
    return projected;
  }

  private static double dot(double[] row, double[] other, int from) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * other[from + i];
    }
    return sum;
  }

  private static double[] flat(double[][] rows) {
    double[] flat = new double[rows.length * rows.length];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, flat, i * rows.length, rows.length);
    }
    return flat;
  }
}
