package org.idae.internal.models.numeric;

import java.util.Arrays;
import java.util.List;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.Vectors;

/**
 * A {@link Span} whose electrodes follow given functions, each a shape on a band times an {@link
 * Envelope}. Its matrix has the bulk, the functions, the left port and the right port, in this
 * order. A port's first node is the middle of its band.
 *
 * <p>As in a {@link ConductanceGraph}, a node's pivot is the sum of its links to the other nodes.
 */
final class DrivenSpan {
  private final List<Envelope> envelopes;
  private final int functions;
  private final int leftPort;
  private final int rightPort;

  /** The first function that is constant on the band at the right port. */
  private final int rightConstant;

  /** How many pairs further on the right port is than the left. */
  private final long steps;

  /** The lower triangle. The diagonal counts only for the functions. */
  private final double[][] matrix;

  /** A span with nothing in it yet. Function i has the envelope i modulo their number. */
  DrivenSpan(
      List<Envelope> envelopes,
      int functions,
      int leftPort,
      int rightPort,
      int rightConstant,
      long steps) {
    this.envelopes = envelopes;
    this.functions = functions;
    this.leftPort = leftPort;
    this.rightPort = rightPort;
    this.rightConstant = rightConstant;
    this.steps = steps;
    matrix = triangle(1 + functions + leftPort + rightPort);
  }

  private static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    return rows;
  }

  /** Fills the matrix with a smaller one: entry i is factors[i] times its entry sources[i]. */
  void fill(double[][] small, int[] sources, double[] factors) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i && factors[i] != 0; j++) {
        matrix[i][j] = factors[i] * factors[j] * small[sources[i]][sources[j]];
      }
    }
  }

  /** The matrix of the functions, once no port is left. */
  double[][] fluxes() {
    double[][] fluxes = new double[functions][functions];
    for (int i = 0; i < functions; i++) {
      for (int j = 0; j <= i; j++) {
        fluxes[i][j] = matrix[i + 1][j + 1];
        fluxes[j][i] = fluxes[i][j];
      }
    }
    return fluxes;
  }

  /** This span with copies of another on its right. */
  DrivenSpan then(DrivenSpan repeated, long copies) {
    if (copies == 0) {
      return this;
    }
    DrivenSpan whole = copies % 2 == 1 ? then(repeated) : this;
    return copies == 1 ? whole : whole.then(repeated.then(repeated), copies / 2);
  }

  /** This span with another on its right. */
  DrivenSpan then(DrivenSpan next) {
    Interruption.check();
    DrivenSpan joined =
        new DrivenSpan(
            envelopes, functions, leftPort, next.rightPort, next.rightConstant, steps + next.steps);
    int kept = joined.matrix.length;
    double[][] rows = Arrays.copyOf(joined.matrix, kept + rightPort);
    for (int i = kept; i < rows.length; i++) {
      rows[i] = new double[i + 1];
    }
    addTo(rows, 1 + functions, kept, 0, next.steps);
    next.addTo(rows, kept, 1 + functions + leftPort, steps, 0);
    eliminateAfter(rows, kept);
    tieMiddle(rows, kept, next.steps);
    return joined;
  }

  /** Adds this span to a longer one, in which its ports begin as given. */
  private void addTo(double[][] rows, int left, int right, long pairsBefore, long pairsAfter) {
    int[] places = new int[matrix.length];
    double[] factors = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      int inPorts = i - 1 - functions;
      places[i] =
          inPorts < 0 ? i : inPorts < leftPort ? left + inPorts : right + inPorts - leftPort;
      factors[i] =
          isNode(i) ? 1 : envelopes.get((i - 1) % envelopes.size()).at(pairsBefore, pairsAfter);
    }
    for (int i = 0; i < matrix.length; i++) {
      double[] from = matrix[i];
      double[] to = rows[places[i]];
      double factor = factors[i];
      for (int j = 0; j <= Math.min(i, functions) && factor != 0; j++) {
        to[j] += factor * factors[j] * from[j];
      }
      for (int j = 1 + functions; j < i; j++) {
        rows[Math.max(places[i], places[j])][Math.min(places[i], places[j])] += from[j];
      }
    }
  }

  /**
   * The rows up to the seam's middle take all its eliminations in one visit, to spare the cache.
   */
  private void eliminateAfter(double[][] rows, int middle) {
    double[] pivots = new double[rows.length];
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int k = rows.length - 1; k > Math.max(i, middle); k--) {
        Vectors.add(rows[i], -rows[k][i] / pivots[k], rows[k]);
      }
      if (i > middle) {
        pivots[i] = pivot(rows[i]);
      }
    }
  }

  /** The middle of the seam's band takes the value of the functions that are constant on it. */
  private void tieMiddle(double[][] rows, int middle, long pairsAfter) {
    double[] star = rows[middle];
    double pivot = pivot(star);
    double[] weights = new double[middle];
    for (int m = 0; m < envelopes.size(); m++) {
      weights[1 + rightConstant + m] = envelopes.get(m).at(steps, pairsAfter);
    }
    for (int i = 1; i < middle; i++) {
      Vectors.add(rows[i], weights[i], star);
      Vectors.add(rows[i], star[i] + pivot * weights[i], weights);
      if (isNode(i)) {
        rows[i][0] += star[i];
      }
    }
  }

  private double pivot(double[] row) {
    double sum = -row[0];
    for (int j = 1 + functions; j < row.length - 1; j++) {
      sum -= row[j];
    }
    return sum;
  }

  private boolean isNode(int index) {
    return index == 0 || index > functions;
  }
}
