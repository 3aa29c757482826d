package org.idae.internal.models.flow;

import java.util.Arrays;
import java.util.Comparator;
import org.idae.internal.models.Vectors;
import org.idae.internal.models.numeric.LobattoStencil;
import org.idae.internal.models.numeric.Stencil;

/**
 * The solutions φ(z) exp(λx) of U ∂u/∂x = ∇²u between two closed walls, with U = 6 Pe z (1 − z).
 *
 * <p>Spectral elements, graded towards the floor, turn it into λ²φ = λUφ + LLᵀφ, where φ is scaled
 * by the root of each node's weight. With ψ = Lᵀφ/λ that is the symmetric eigenproblem of [[U, L],
 * [Lᵀ, 0]]. A unit source on the floor excites each mode by φ(0) φ(z)/|λ|: those with λ < 0
 * downstream, the others upstream. What is left far downstream is the mixed stream, u = 1/Pe.
 */
final class ChannelModes {
  /** From one element to the next, where diffusion alone shapes the profile. */
  private static final double GROWTH = 4;

  /** The same where the flow does, which gives a plume a sharper edge. */
  private static final double GROWTH_IN_SHEAR = 2.5;

  private final Stencil stencil;
  private final int degree;

  /** The ends of the elements, from the floor to the roof. */
  private final double[] lines;

  private final double[] mass;
  private final double[] speed;
  private final Wake downstream;
  private final Wake upstream;

  /** The modes on elements of a degree, of which the lowest is at most so high. */
  ChannelModes(double peclet, double lowest, int degree) {
    this.degree = degree;
    stencil = LobattoStencil.ofDegree(degree);
    lines = lines(peclet, lowest);
    int elements = lines.length - 1;
    int nodes = elements * degree + 1;
    mass = new double[nodes];
    speed = new double[nodes];
    for (int e = 0; e < elements; e++) {
      double size = lines[e + 1] - lines[e];
      for (int i = 0; i <= degree; i++) {
        double z = lines[e] + size * stencil.position(i);
        mass[e * degree + i] += size * stencil.weight(i);
        speed[e * degree + i] = 6 * peclet * z * (1 - z);
      }
    }
    HouseholderEigen eigen = new HouseholderEigen(matrix());
    // The inertia of the matrix: one negative value for each column of L.
    Integer[] order = new Integer[2 * nodes - 1];
    Arrays.setAll(order, index -> index);
    Arrays.sort(order, Comparator.comparingDouble(eigen::value));
    downstream = new Wake(new double[nodes], new double[nodes][nodes]);
    upstream = new Wake(new double[nodes], new double[nodes][nodes]);
    Arrays.fill(downstream.shapes()[0], 1 / peclet);
    for (int m = 1; m < nodes; m++) {
      fill(downstream, m, eigen, order[nodes - 1 - m]);
    }
    for (int m = 0; m < nodes; m++) {
      fill(upstream, m, eigen, order[nodes - 1 + m]);
    }
    if (peclet < 1) {
      mendSlowest(eigen.vector(order[nodes - 1]));
    }
  }

  Wake downstream() {
    return downstream;
  }

  Wake upstream() {
    return upstream;
  }

  /** For each height, the weights of the nodes in its value. */
  double[][] interpolation(double[] z) {
    double[][] weights = new double[z.length][mass.length];
    for (int j = 0; j < z.length; j++) {
      int e = 0;
      while (e < lines.length - 2 && z[j] > lines[e + 1]) {
        e++;
      }
      double[] basis = stencil.basis((z[j] - lines[e]) / (lines[e + 1] - lines[e]));
      System.arraycopy(basis, 0, weights[j], e * degree, basis.length);
    }
    return weights;
  }

  /** The height below which diffusion outruns the shear. */
  static double shearLayer(double peclet) {
    return 1 / Math.sqrt(6 * peclet);
  }

  private static double[] lines(double peclet, double lowest) {
    double[] lines = new double[64];
    int first = lines.length - 2;
    lines[first + 1] = 1;
    lines[first] = 0.5;
    for (; lines[first] > lowest; first--) {
      lines[first - 1] =
          lines[first] / (lines[first] > 2 * shearLayer(peclet) ? GROWTH_IN_SHEAR : GROWTH);
    }
    return Arrays.copyOfRange(lines, first - 1, lines.length);
  }

  /** With φ on the even rows and ψ between them, so that the entries fall from the floor up. */
  private double[][] matrix() {
    double[][] matrix = new double[2 * mass.length - 1][2 * mass.length - 1];
    double[][] root = stiffnessRoot();
    for (int e = 0; e < lines.length - 1; e++) {
      for (int i = 0; i <= degree; i++) {
        int node = e * degree + i;
        matrix[2 * node][2 * node] = speed[node];
        for (int k = 0; k < degree; k++) {
          int between = 2 * (e * degree + k) + 1;
          matrix[2 * node][between] =
              root[i][k] / Math.sqrt((lines[e + 1] - lines[e]) * mass[node]);
          matrix[between][2 * node] = matrix[2 * node][between];
        }
      }
    }
    return matrix;
  }

  /** Cholesky's factor of an element's stiffness, less its last column, which is zero. */
  private double[][] stiffnessRoot() {
    double[][] root = new double[degree + 1][degree];
    for (int k = 0; k < degree; k++) {
      double diagonal = 0;
      for (int i = 0; i <= degree; i++) {
        diagonal += i == k ? 0 : stencil.link(i, k);
      }
      double pivot = Math.sqrt(diagonal - Vectors.dot(root[k], root[k]));
      for (int i = k + 1; i <= degree; i++) {
        root[i][k] = (-stencil.link(i, k) - Vectors.dot(root[i], root[k])) / pivot;
      }
      root[k][k] = pivot;
    }
    return root;
  }

  private void fill(Wake wake, int mode, HouseholderEigen eigen, int index) {
    double[] vector = eigen.vector(index);
    double rate = Math.abs(eigen.value(index));
    wake.rates()[mode] = rate;
    for (int i = 0; i < mass.length; i++) {
      wake.shapes()[mode][i] = vector[0] * vector[2 * i] / (Math.sqrt(mass[0] * mass[i]) * rate);
    }
  }

  /**
   * In slow flow the first mode upstream has λ ≈ Pe and a size near 1/Pe, and rounding takes their
   * last digits. Its λ follows from the sum of its equations, and its size from the continuity of u
   * above the source.
   */
  private void mendSlowest(double[] vector) {
    double carried = 0;
    double held = 0;
    for (int i = 0; i < mass.length; i++) {
      carried += speed[i] * Math.sqrt(mass[i]) * vector[2 * i];
      held += Math.sqrt(mass[i]) * vector[2 * i];
    }
    upstream.rates()[0] = carried / held;
    double[] slowest = downstream.shapes()[0].clone();
    for (int m = 1; m < mass.length; m++) {
      Vectors.add(slowest, 1, downstream.shapes()[m]);
      Vectors.add(slowest, -1, upstream.shapes()[m]);
    }
    upstream.shapes()[0] = slowest;
  }
}
