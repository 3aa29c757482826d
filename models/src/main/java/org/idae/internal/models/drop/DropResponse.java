package org.idae.internal.models.drop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.idae.api.model.Response;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.Vectors;

/**
 * The response of a finite array, by Galerkin's method for the flux on its bands. A Gaussian
 * separates in x and y, so the matrix of the Green function is Z = Σ w(γ, t) X(t) ⊗ Y(t), in which
 * only the weights depend on γ. With C the integrals of the patches with the flux functions, the
 * response is Cᵀ Z⁻¹ C.
 *
 * <p>The patches of a comb are orthonormal {@link Resolution.Shape}s, mixed by a cosine transform
 * so that they add up to 1 and have equal areas.
 */
final class DropResponse implements Response {
  /** Shapes other than the constant enter a current squared, so they need fewer digits. */
  private static final double SHAPE_ALLOWANCE = 3000;

  private final Chip chip;
  private final GaussianSum sum;
  private final List<Patch> patches = new ArrayList<>();

  /** The lower triangles of X and Y, by row, column and term of the sum. */
  private final double[][][] across;

  private final double[][][] along;

  /** The columns of C, over the root of N L. */
  private final List<double[]> loads = new ArrayList<>();

  DropResponse(Chip chip, Resolution resolution) {
    this.chip = chip;
    EdgeFunctions envelopes = EdgeFunctions.envelopes(chip.pairs(), resolution);
    EdgeFunctions lengthwise = EdgeFunctions.along(chip.length(), resolution);
    List<EdgeFunctions> bands =
        List.of(
            EdgeFunctions.across(chip.widthA(), chip.gap(), resolution),
            EdgeFunctions.across(chip.widthB(), chip.gap(), resolution));
    double fastest =
        Math.max(lengthwise.fastest(), Math.max(bands.get(0).fastest(), bands.get(1).fastest()));
    // A response is continued to imaginary γ², which takes ten digits; a conductance takes five.
    sum =
        resolution.inTime()
            ? new GaussianSum(0.02 / chip.diagonal(), 20 * fastest, 0.2)
            : new GaussianSum(0.2 / chip.diagonal(), 5 * fastest, 0.4);
    double largest = sum.node(sum.size() - 1);
    CrossSection section = new CrossSection(chip.pairs(), envelopes, bands, largest);
    List<Resolution.Shape> shapes =
        resolution.shapes().stream().filter(s -> s.envelope() < envelopes.size()).toList();
    ReducedBasis basis =
        new ReducedBasis(
            section,
            planeLoads(section, shapes, resolution.tolerance()),
            1 / chip.diagonal(),
            (resolution.inTime() ? fastest : lengthwise.fastest()) / 3,
            largest);
    Correlation alongBand = Correlation.within(lengthwise, 1 / largest);
    across = tabulate(basis.size(), t -> basis.project(section.gaussian(t)));
    along = tabulate(lengthwise.size(), t -> alongBand.gaussian(t, 0));
    addPatches(0, shapes, section, basis);
    addPatches(1, shapes, section, basis);
  }

  @Override
  public List<Patch> patches() {
    return List.copyOf(patches);
  }

  @Override
  public double[][] at(double gammaSquared) {
    Interruption.check();
    double[] weights = sum.weights(gammaSquared * chip.spacing() * chip.spacing());
    TriangularFactor factor = new TriangularFactor(greenMatrix(weights));
    double[][] solved = new double[loads.size()][];
    double[][] response = new double[solved.length][solved.length];
    for (int i = 0; i < solved.length; i++) {
      solved[i] = factor.forward(loads.get(i));
      for (int j = 0; j <= i; j++) {
        response[i][j] = Vectors.dot(solved[i], solved[j]);
        response[j][i] = response[i][j];
      }
    }
    return response;
  }

  @Override
  public double reach() {
    return Double.POSITIVE_INFINITY;
  }

  /** The lower triangle of Z. The index along a band varies slowest. */
  private double[][] greenMatrix(double[] weights) {
    int size = across.length;
    double[][] matrix = Vectors.triangle(size * along.length);
    double[] weighted = new double[weights.length];
    for (int m = 0; m < along.length; m++) {
      for (int n = 0; n <= m; n++) {
        for (int term = 0; term < weights.length; term++) {
          weighted[term] = weights[term] * along[m][n][term];
        }
        fill(matrix, m * size, n * size, weighted);
      }
    }
    return matrix;
  }

  private void fill(double[][] matrix, int top, int left, double[] weighted) {
    for (int i = 0; i < across.length; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = Vectors.dot(weighted, across[i][j]);
        matrix[top + i][left + j] = entry;
        if (top > left) {
          matrix[top + j][left + i] = entry;
        }
      }
    }
  }

  private double[][][] tabulate(int size, DoubleFunction<double[][]> matrixAt) {
    double[][][] table = new double[size][][];
    for (int i = 0; i < size; i++) {
      table[i] = new double[i + 1][sum.size()];
    }
    for (int term = 0; term < sum.size(); term++) {
      double[][] matrix = matrixAt.apply(sum.node(term));
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          table[i][j][term] = matrix[i][j];
        }
      }
    }
    return table;
  }

  /**
   * Each shape on both combs, with like and with unlike signs. The flux to the bulk is far smaller
   * than that between the combs, and so gets a tolerance of its own.
   */
  private List<ReducedBasis.Load> planeLoads(
      CrossSection section, List<Resolution.Shape> shapes, double tolerance) {
    List<ReducedBasis.Load> plane = new ArrayList<>();
    for (Resolution.Shape shape : shapes) {
      boolean constant = shape.envelope() == 0 && shape.across() == 0;
      for (int sign = 1; sign >= -1 && shape.along() == 0; sign -= 2) {
        double[] vector = new double[section.size()];
        vector[section.index(0, shape.envelope(), shape.across())] = Math.sqrt(chip.widthA());
        vector[section.index(1, shape.envelope(), shape.across())] =
            sign * Math.sqrt(chip.widthB());
        plane.add(new ReducedBasis.Load(vector, tolerance * (constant ? 1 : SHAPE_ALLOWANCE)));
      }
    }
    return plane;
  }

  private void addPatches(
      int comb, List<Resolution.Shape> shapes, CrossSection section, ReducedBasis basis) {
    int count = shapes.size();
    for (int patch = 0; patch < count; patch++) {
      double[] load = new double[across.length * along.length];
      for (int k = 0; k < count; k++) {
        Resolution.Shape shape = shapes.get(k);
        double mix = k == 0 ? 1 : Math.sqrt(2) * Math.cos(Math.PI * k * (patch + 0.5) / count);
        double[] components =
            basis.components(section.index(comb, shape.envelope(), shape.across()));
        for (int i = 0; i < components.length; i++) {
          load[shape.along() * components.length + i] += mix * components[i];
        }
      }
      loads.add(Vectors.scaled(load, Math.sqrt(chip.width(comb)) / count));
      patches.add(new Patch(comb == 0, chip.width(comb) * chip.spacing() / count));
    }
  }
}
