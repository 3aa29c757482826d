package org.idae.internal.models.drop;

import java.util.ArrayList;
import java.util.List;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.Vectors;

/**
 * The few combinations of a {@link CrossSection}'s functions that the flux needs. A flux that
 * varies along the bands like cos(ky) obeys the plane problem with Γ² = γ² + k², whose kernel is
 * K₀(Γr)/π = ∫ exp(−Γ²/4t² − t²r²) dt/(πt). So the solutions of that problem, at a few Γ, serve for
 * every γ. One is kept only if those before it miss it by more than its tolerance.
 */
final class ReducedBasis {
  /**
   * A concentration on the bands whose flux the basis must hold.
   *
   * @param vector its integrals with the functions of the cross-section
   * @param tolerance the share of its conductance that may be lost
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Load(double[] vector, double tolerance) {}

  /** The ratio of successive Γ. */
  private static final double RATIO = 5;

  /** A coarse sum of Gaussians will do, since an error in the basis enters a result squared. */
  private static final double STEP = 0.7;

  private final List<double[]> vectors = new ArrayList<>();

  /** The components of the vectors, by function of the cross-section. */
  private final double[][] components;

  /** For Γ from {@code lowest} to {@code highest}, and Gaussians with t up to {@code largest}. */
  ReducedBasis(
      CrossSection section, List<Load> loads, double lowest, double highest, double largest) {
    for (Load load : loads) {
      extend(vectors, load.vector().clone(), 0);
    }
    for (double[][] matrix : planeProblems(section, lowest, highest, largest)) {
      Interruption.check();
      learn(new TriangularFactor(matrix), loads);
    }
    components = new double[section.size()][size()];
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < components.length; i++) {
        components[i][j] = vectors.get(j)[i];
      }
    }
  }

  int size() {
    return vectors.size();
  }

  /** What each vector holds of one function of the cross-section. */
  double[] components(int function) {
    return components[function].clone();
  }

  /** Vᵀ X V, for the lower triangle of a symmetric X. */
  double[][] project(double[][] lower) {
    int size = size();
    double[][] half = new double[size][size];
    for (int i = 0; i < lower.length; i++) {
      double[] product = Vectors.combination(lower[i], components);
      Vectors.add(product, -lower[i][i] / 2, components[i]);
      for (int j = 0; j < size; j++) {
        Vectors.add(half[j], components[i][j], product);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        half[i][j] += half[j][i];
        half[j][i] = half[i][j];
      }
    }
    return half;
  }

  private static double[][][] planeProblems(
      CrossSection section, double lowest, double highest, double largest) {
    int steps = (int) Math.ceil(Math.log(highest / lowest) / Math.log(RATIO));
    double[][][] matrices = new double[steps + 1][][];
    for (int k = 0; k <= steps; k++) {
      matrices[k] = Vectors.triangle(section.size());
    }
    GaussianSum sum = new GaussianSum(lowest / 4, largest, STEP);
    for (int term = 0; term < sum.size(); term++) {
      double[][] gaussian = section.gaussian(sum.node(term));
      // X falls like 1/t, so the last term stands for a geometric series.
      double tail = term == sum.size() - 1 ? -1 / Math.expm1(-STEP) : 1;
      for (int k = 0; k <= steps; k++) {
        double gamma = lowest * Math.pow(highest / lowest, (double) k / steps);
        double weight = tail * Correlation.bell(gamma / (2 * sum.node(term)));
        for (int i = 0; weight > 0 && i < gaussian.length; i++) {
          Vectors.add(matrices[k][i], weight, gaussian[i]);
        }
      }
    }
    return matrices;
  }

  /** Adds the solutions of one plane problem that the basis misses, as measured by its energy. */
  private void learn(TriangularFactor factor, List<Load> loads) {
    List<double[]> held = new ArrayList<>();
    for (double[] vector : vectors) {
      extend(held, factor.transposedTimes(vector), 0);
    }
    for (Load load : loads) {
      if (extend(held, factor.forward(load.vector()), load.tolerance())) {
        extend(vectors, factor.backward(held.get(held.size() - 1)), 0);
      }
    }
  }

  /** Adds to an orthonormal set what is new in a vector, if that passes a share of its square. */
  private static boolean extend(List<double[]> set, double[] vector, double share) {
    double before = Vectors.dot(vector, vector);
    for (int pass = 0; pass < 2; pass++) {
      for (double[] member : set) {
        Vectors.add(vector, -Vectors.dot(member, vector), member);
      }
    }
    double after = Vectors.dot(vector, vector);
    return after > share * before && set.add(Vectors.scaled(vector, 1 / Math.sqrt(after)));
  }
}
