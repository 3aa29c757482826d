package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.idae.internal.api.GaussElimination;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.Vectors;

/**
 * Finds the few functions that a concentration on the electrodes is nearly made of. It solves the
 * Robin problem on a ladder of κ and γ, and keeps the solutions that the others cannot stand for.
 *
 * <p>Each is scaled so that the square of what is left out of it is about the relative error that
 * this causes in its current, which by Galerkin's orthogonality is of the second order.
 */
final class RobinTraces {
  /** A function of which less than this share is new would only amplify rounding. */
  private static final double DEPENDENT = 1e-5;

  /** The relative error that the choice of functions may cause at detail 0. */
  private static final double FIRST_TOLERANCE = 5e-4;

  /** How many times less each detail allows. */
  private static final double TIGHTENING = 7;

  private static final double ROUNDING = 1e-13;
  private static final int FEWEST = 3;
  private static final double KAPPA_STEP = 3;
  private static final double GAMMA_STEP = 5;
  private static final double FASTER = 7;

  /** The top of the ladders, times the smallest feature. */
  private static final double LARGEST_GAMMA = 50;

  private static final double LARGEST_KAPPA = 3e4;

  /** For each comb, orthonormal functions, of which the first is constant. */
  private final double[][][] bases = new double[2][][];

  private final double[] roots = new double[2];
  private final List<List<double[]>> traces = List.of(new ArrayList<>(), new ArrayList<>());
  private final Layout layout;

  /** The traces in a space whose electrodes and solution reach so far, in metres. */
  RobinTraces(ElectrodeSpace space, Layout layout, double reach) {
    this.layout = layout;
    for (int comb = A; comb <= B; comb++) {
      double[] unit = space.unit(comb);
      double[][] overlaps = space.overlaps(comb);
      bases[comb] = orthonormal(unit, overlaps);
      roots[comb] =
          unit.length == 0 ? 0 : Math.sqrt(Vectors.dot(unit, Vectors.combination(unit, overlaps)));
    }
    double[][] basis = Vectors.diagonal(bases[A], bases[B]);
    double smallest = layout.smallestFeature();
    int turn = 0;
    for (double gamma = 0;
        gamma < LARGEST_GAMMA / smallest;
        gamma = Math.max(1 / reach, gamma * GAMMA_STEP)) {
      double[][] fluxes = Vectors.project(space.fluxes(gamma * gamma), basis);
      // A κ well below what the solution itself conducts changes only the size of a trace.
      double slowest = Math.max(gamma, 1 / reach);
      double first = slowest * Math.min(1, slowest * smallest) / KAPPA_STEP;
      double fast = LARGEST_KAPPA / smallest;
      for (double kappa = first; kappa < fast; kappa *= KAPPA_STEP) {
        // The other comb's κ matters little, so its cases take turns.
        turn = (turn + 1) % 3;
        if (gamma == 0 || turn == 0) {
          solve(fluxes, kappa, kappa);
        }
        if (gamma == 0 || turn == 1) {
          solve(fluxes, kappa, fast);
          solve(fluxes, fast, kappa);
        }
        if (gamma == 0) {
          // Along a finite array the faster comb sets how far the slower one's trace reaches.
          double faster = kappa * Math.pow(FASTER, 1 + turn);
          solve(fluxes, kappa, faster);
          solve(fluxes, faster, kappa);
        }
      }
    }
  }

  /** Takes in the traces of another space that has the same functions on a comb. */
  void include(RobinTraces other, int comb) {
    traces.get(comb).addAll(other.traces.get(comb));
  }

  /** The area of a comb in the space, per unit length. */
  double width(int comb) {
    return roots[comb] * roots[comb];
  }

  /**
   * Orthonormal functions, the first of them constant, that hold each of a comb's traces as well as
   * a detail asks. It uses the traces up.
   */
  double[][] dominant(int comb, int detail) {
    double tolerance = FIRST_TOLERANCE / Math.pow(TIGHTENING, detail);
    List<double[]> functions = new ArrayList<>();
    functions.add(bases[comb][0]);
    List<double[]> left = traces.get(comb);
    while (functions.size() < bases[comb].length) {
      double[] worst = Collections.max(left, Comparator.comparingDouble(t -> Vectors.dot(t, t)));
      double error = Vectors.dot(worst, worst);
      // Two details with the same functions would agree whatever their error.
      if (error <= ROUNDING || (error <= tolerance && functions.size() >= FEWEST + detail)) {
        break;
      }
      double[] direction = Vectors.scaled(worst, 1 / Math.sqrt(error));
      left.forEach(trace -> Vectors.add(trace, -Vectors.dot(trace, direction), direction));
      functions.add(Vectors.combination(direction, bases[comb]));
    }
    return functions.toArray(double[][]::new);
  }

  /** With d the equilibrium value, the shortfall v = d − u obeys (Y + κ) v = Y d. */
  private void solve(double[][] fluxes, double... kappas) {
    Interruption.check();
    int[] starts = {0, bases[A].length, fluxes.length};
    double[][] matrix = Arrays.stream(fluxes).map(double[]::clone).toArray(double[][]::new);
    double[][] shortfalls = new double[fluxes.length][2];
    for (int comb = A; comb <= B; comb++) {
      for (int i = starts[comb]; i < starts[comb + 1]; i++) {
        matrix[i][i] += kappas[comb];
      }
      for (int i = 0; i < fluxes.length && roots[comb] > 0; i++) {
        shortfalls[i][comb] = fluxes[i][starts[comb]] * roots[comb];
      }
    }
    GaussElimination.solve(matrix, shortfalls);
    // Only a finite array carries a lasting current with both combs at one value.
    double[][] drives =
        layout.isFinite()
            ? new double[][] {{1, 0}, {0, 1}, {1, 1}}
            : new double[][] {{1, 0}, {0, 1}};
    double[] currents = new double[drives.length];
    for (int d = 0; d < drives.length; d++) {
      for (int comb = A; comb <= B; comb++) {
        if (roots[comb] > 0) {
          double mean = Vectors.dot(shortfalls[starts[comb]], drives[d]);
          currents[d] += drives[d][comb] * kappas[comb] * roots[comb] * mean;
        }
      }
    }
    for (int d = 0; d < drives.length; d++) {
      // Below this share, the current is the rounding of a strip that has no bulk.
      if (currents[d] > 1e-7 * (currents[A] + currents[B])) {
        keep(shortfalls, drives[d], kappas, currents[d]);
      }
    }
  }

  private void keep(double[][] shortfalls, double[] drive, double[] kappas, double current) {
    for (int comb = A; comb <= B; comb++) {
      double[] trace = new double[bases[comb].length];
      double half = comb == A ? layout.halfA() : layout.halfB();
      // About Y of the smoothest function that is not constant, cos(πx/a).
      double wavenumber = Math.PI / (half + layout.thickness());
      double stiffness = wavenumber * Math.tanh(wavenumber * layout.height());
      double scale = Math.sqrt((kappas[comb] + stiffness) / current);
      for (int i = 1; i < trace.length; i++) {
        trace[i] = scale * Vectors.dot(shortfalls[comb * bases[A].length + i], drive);
      }
      traces.get(comb).add(trace);
    }
  }

  /** Gram and Schmidt's process, on the constant and then on each function of a comb. */
  private static double[][] orthonormal(double[] unit, double[][] overlaps) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    for (int i = -1; i < unit.length && unit.length > 0; i++) {
      double[] function = i < 0 ? unit.clone() : new double[unit.length];
      if (i >= 0) {
        function[i] = 1;
      }
      for (int k = 0; k < basis.size(); k++) {
        Vectors.add(function, -Vectors.dot(function, images.get(k)), basis.get(k));
      }
      double[] image = Vectors.combination(function, overlaps);
      double square = Vectors.dot(function, image);
      if (i < 0 || square > DEPENDENT * overlaps[i][i]) {
        basis.add(Vectors.scaled(function, 1 / Math.sqrt(square)));
        images.add(Vectors.scaled(image, 1 / Math.sqrt(square)));
      }
    }
    return basis.toArray(double[][]::new);
  }
}
