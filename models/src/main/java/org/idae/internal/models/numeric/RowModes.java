package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.idae.internal.api.Interruption;

/**
 * The eigenfunctions of −d²/dx² on a row of elements. Along z each decays exactly, through any
 * layers, so a stack needs no mesh there.
 *
 * <p>The elements differ in size by many decades, and a library's eigensolver would lose the slow
 * modes in the rounding of the fast ones. Jacobi's rotations of a pivoted Cholesky factor keep the
 * digits of all (Demmel and Veselić 1992).
 */
final class RowModes {
  private static final double ORTHOGONAL = 1e-13;
  private static final int MOST_SWEEPS = 40;

  private final double[] masses;
  private final double[] wavenumbers;

  /** Orthonormal: the values at the nodes, times the root of their masses. */
  private final double[][] modes;

  /**
   * The modes that vanish at both ends of a row if it is pinned. Otherwise those with no slope
   * there, but for the constant.
   */
  RowModes(ElementRow row, boolean pinned) {
    int size = row.nodes();
    masses = new double[size];
    double[][] links = new double[size][size];
    for (int e = 0; e < row.elements(); e++) {
      Element element = row.element(e);
      int first = row.firstNode(e);
      for (int i = 0; i < element.nodes(); i++) {
        masses[first + i] += element.weight(i);
        for (int j = 0; j < element.nodes(); j++) {
          links[first + i][first + j] += i == j ? 0 : element.link(i, j);
        }
      }
    }
    double shift = Math.pow(Arrays.stream(masses).sum(), -2);
    double[][] columns = factor(links, shift, pinned);
    orthogonalise(columns);
    Arrays.sort(columns, Comparator.comparingDouble(column -> dot(column, column)));
    modes = Arrays.copyOfRange(columns, pinned ? 0 : 1, columns.length);
    wavenumbers = new double[modes.length];
    for (int m = 0; m < modes.length; m++) {
      double[] mode = modes[m];
      double square = dot(mode, mode);
      wavenumbers[m] = Math.sqrt(square - shift);
      Arrays.setAll(mode, i -> mode[i] / Math.sqrt(square));
    }
  }

  int count() {
    return modes.length;
  }

  double wavenumber(int mode) {
    return wavenumbers[mode];
  }

  /** The values of a mode at the nodes. The integral of its square is 1. */
  double[] values(int mode) {
    double[] values = new double[masses.length];
    Arrays.setAll(values, i -> modes[mode][i] / Math.sqrt(masses[i]));
    return values;
  }

  /** How much of each mode there is in values at the nodes. */
  double[] amplitudes(double[] values) {
    double[] weighted = new double[masses.length];
    Arrays.setAll(weighted, i -> values[i] * Math.sqrt(masses[i]));
    return Arrays.stream(modes).mapToDouble(mode -> dot(mode, weighted)).toArray();
  }

  double mean(double[] values) {
    return dot(values, masses) / Arrays.stream(masses).sum();
  }

  /** A diagonal is kept as the sum of its links and its leak, so that nothing cancels. */
  private double[][] factor(double[][] links, double shift, boolean pinned) {
    int last = masses.length - 1;
    List<Integer> left = new ArrayList<>();
    double[] leaks = new double[masses.length];
    for (int i = pinned ? 1 : 0; i <= (pinned ? last - 1 : last); i++) {
      left.add(i);
      leaks[i] = shift * masses[i] + (pinned ? links[i][0] + links[i][last] : 0);
    }
    // The smallest masses have the largest scaled diagonals.
    int[] order =
        left.stream().sorted(Comparator.comparingDouble(i -> masses[i])).mapToInt(i -> i).toArray();
    double[][] columns = new double[order.length][masses.length];
    for (int step = 0; step < order.length; step++) {
      int node = order[step];
      double[] own = links[node];
      int[] rest = Arrays.stream(order, step + 1, order.length).filter(i -> own[i] != 0).toArray();
      double pivot = leaks[node] + Arrays.stream(rest).mapToDouble(i -> own[i]).sum();
      columns[step][node] = Math.sqrt(pivot / masses[node]);
      for (int i : rest) {
        columns[step][i] = -own[i] / Math.sqrt(pivot * masses[i]);
        leaks[i] += own[i] * leaks[node] / pivot;
        for (int j : rest) {
          links[i][j] += own[i] * own[j] / pivot;
        }
      }
    }
    return columns;
  }

  private static void orthogonalise(double[][] columns) {
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      Interruption.check();
      turned = false;
      double[] squares =
          Arrays.stream(columns).mapToDouble(column -> dot(column, column)).toArray();
      for (int p = 0; p < columns.length; p++) {
        for (int q = p + 1; q < columns.length; q++) {
          double product = dot(columns[p], columns[q]);
          if (Math.abs(product) > ORTHOGONAL * Math.sqrt(squares[p] * squares[q])) {
            double ratio = (squares[q] - squares[p]) / (2 * product);
            double tangent =
                Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
            rotate(columns[p], columns[q], tangent);
            squares[p] -= tangent * product;
            squares[q] += tangent * product;
            turned = true;
          }
        }
      }
    }
  }

  private static void rotate(double[] one, double[] other, double tangent) {
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double sine = cosine * tangent;
    for (int i = 0; i < one.length; i++) {
      double kept = one[i];
      one[i] = cosine * kept - sine * other[i];
      other[i] = sine * kept + cosine * other[i];
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
