package org.idae.internal.studies.leastsquares;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * How well a fit's data determine its parameters, and any function of them, to first order.
 *
 * <p>With the Jacobian J = U S Vᵀ, noise e moves a function of gradient g by cᵀUᵀe, where c =
 * S⁻¹Vᵀg. Independent noise of variance σ² makes that σ|c|, the plain standard error. Correlated
 * noise is left to {@link NoiseSpectrum}.
 */
public final class Uncertainty {
  /**
   * A direction whose singular value is below this changes no residual. J's columns have length 1.
   */
  private static final double SINGULAR = 1e-6;

  /** A gradient with more than this share of its length in such a direction is not determined. */
  private static final double LEAK = 1e-4;

  /** The noise is studied on sums over at most so many runs of neighbouring points. */
  private static final int MOST_BLOCKS = 512;

  private final LeastSquares fit;
  private final RealVector scale;

  /** The columns of V S⁻¹ that the data fix, and the columns of V that they do not. */
  private final List<RealVector> fixed = new ArrayList<>();

  private final List<RealVector> loose = new ArrayList<>();
  private final int freedom;
  private final double variance;
  private final double[] blockResiduals;

  /** For each fixed direction, its column of U, summed over the blocks like the residuals. */
  private final double[][] blockBasis;

  private @Nullable NoiseSpectrum noise;

  Uncertainty(LeastSquares fit, RealMatrix jacobian, Observations points) {
    this.fit = fit;
    this.scale = new ArrayRealVector(jacobian.getColumnDimension());
    for (int k = 0; k < scale.getDimension(); k++) {
      RealVector column = jacobian.getColumnVector(k);
      boolean felt = Double.isFinite(column.getNorm()) && column.getNorm() > 0;
      scale.setEntry(k, felt ? column.getNorm() : 1);
      jacobian.setColumnVector(
          k,
          felt ? column.mapDivide(column.getNorm()) : new ArrayRealVector(column.getDimension()));
    }
    // JᵀJ has J's V and the squares of its singular values, and is small however long the data are.
    var normal = new SingularValueDecomposition(jacobian.transpose().multiply(jacobian));
    for (int k = 0; k < scale.getDimension(); k++) {
      double size = Math.sqrt(normal.getSingularValues()[k]);
      RealVector direction = normal.getV().getColumnVector(k);
      if (size > SINGULAR) {
        fixed.add(direction.mapDivide(size));
      } else {
        loose.add(direction);
      }
    }
    this.freedom = points.count() - fixed.size();
    this.blockResiduals = new double[Math.min(MOST_BLOCKS, points.count())];
    this.blockBasis = new double[fixed.size()][blockResiduals.length];
    this.variance = sumBlocks(jacobian, points) / Math.max(1, freedom);
  }

  /** The variance of one point about the fit. */
  public double variance() {
    return variance;
  }

  /** Student's factor for a two-sided interval of some confidence, if the noise is independent. */
  public double student(double confidence) {
    return new TDistribution(null, Math.max(1, freedom))
        .inverseCumulativeProbability((1 + confidence) / 2);
  }

  /**
   * The indices of the parameters that can change, alone or together, and leave the fit as it is.
   */
  public List<Integer> undetermined() {
    return IntStream.range(0, scale.getDimension())
        .filter(k -> loose.stream().anyMatch(direction -> Math.abs(direction.getEntry(k)) > LEAK))
        .boxed()
        .toList();
  }

  /**
   * A function of the parameters at the best fit. It may be determined where they are not, as is a
   * product of two that appear only as that product.
   */
  public Estimate of(ToDoubleFunction<double[]> function) {
    double value = function.applyAsDouble(fit.values());
    RealVector gradient = fit.gradient(function).ebeDivide(scale);
    RealVector weights =
        new ArrayRealVector(fixed.stream().mapToDouble(gradient::dotProduct).toArray(), false);
    double stderr = Math.sqrt(variance) * weights.getNorm();
    if (freedom < 1
        || !Double.isFinite(stderr)
        || loose.stream()
            .anyMatch(d -> Math.abs(d.dotProduct(gradient)) > LEAK * gradient.getNorm())) {
      return Estimate.undetermined(value);
    }
    double student = student(0.95);
    double halfWidth = stderr == 0 ? 0 : noise().halfWidth(weights).orElse(0);
    return halfWidth > student * stderr
        ? Estimate.symmetric(value, stderr, halfWidth / student, halfWidth)
        : Estimate.symmetric(value, stderr, stderr, student * stderr);
  }

  /**
   * Whether the residuals drift so slowly that the record is too short to judge their correlation.
   */
  public boolean isRecordTooShort() {
    return freedom > 0 && variance > 0 && noise().mayOutlastRecord();
  }

  private NoiseSpectrum noise() {
    if (noise == null) {
      noise = new NoiseSpectrum(blockResiduals, blockBasis, variance, freedom);
    }
    return noise;
  }

  /**
   * Fills the blocks in one pass over the points, and returns the sum of their squared residuals. A
   * sum is divided by the root of its number of terms, which keeps the variance of white noise.
   */
  private double sumBlocks(RealMatrix jacobian, Observations points) {
    int[] pooled = new int[jacobian.getRowDimension()];
    IntStream.range(0, points.count()).forEach(i -> pooled[points.pool().applyAsInt(i)]++);
    double[][] basis = new double[fixed.size()][];
    for (int k = 0; k < basis.length; k++) {
      basis[k] = jacobian.operate(fixed.get(k).toArray());
      for (int row = 0; row < pooled.length; row++) {
        basis[k][row] /= Math.sqrt(Math.max(1, pooled[row]));
      }
    }
    double squares = 0;
    int blocks = blockResiduals.length;
    for (int block = 0; block < blocks; block++) {
      int from = (int) ((long) block * points.count() / blocks);
      int to = (int) ((block + 1L) * points.count() / blocks);
      double share = 1 / Math.sqrt(to - from);
      for (int i = from; i < to; i++) {
        double residual = points.residual().applyAsDouble(i);
        int row = points.pool().applyAsInt(i);
        squares += residual * residual;
        blockResiduals[block] += share * residual;
        for (int k = 0; k < basis.length; k++) {
          blockBasis[k][block] += share * basis[k][row];
        }
      }
    }
    return squares;
  }
}
