package org.idae.internal.studies.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * How the noise of a fit's data is spread over frequency, and the interval that follows from it.
 *
 * <p>The cosine coefficients of stationary noise are nearly independent, each with the variance S
 * of its frequency ν. A fitted value is a weighted sum of them, mostly of the slow ones. So S is
 * fitted there, as that of a low-pass filter over white noise:
 *
 * <pre>S(ν) = σ² [(1 + (ν / corner)²)^−poles + floor]</pre>
 *
 * <p>A fit absorbs some of the slow noise. The restricted likelihood (REML) allows for that, as it
 * looks only at what the fit cannot absorb. Few points leave the corner unsure, so the interval is
 * that of a mixture of Student's distributions: one for each filter, weighted by its likelihood.
 */
final class NoiseSpectrum {
  /**
   * The lowest corner, in half-periods over the whole record, and the ratio of each to the last.
   */
  private static final double LOWEST_CORNER = 1;

  private static final double CORNER_RATIO = 1.4;
  private static final double FLOOR = 0.02;

  /** Filters differ above their corner, so S is fitted only up to this multiple of it. */
  private static final double BAND = 3;

  /** But it is fitted on at least so many coefficients beyond those that the fit takes up. */
  private static final int FEWEST = 20;

  /** The noise counts as white unless the filters are, on average, this much likelier. */
  private static final double EVIDENCE = 1;

  /** The chance at which sums of neighbours that scatter too much show correlation within them. */
  private static final double SIGNIFICANCE = 0.02;

  /** A filter this much less likely than the best, as a logarithm, plays no part. */
  private static final double UNLIKELY = 9;

  /** Keeps the likelihood finite where a column of the basis has no slow part. */
  private static final double RIDGE = 1e-10;

  /**
   * A corner below this leaves a few independent stretches, and counts with this share of the odds.
   */
  private static final double SLOW = 3;

  private static final double LIKELY = 0.45;

  private final int size;
  private final double[] residuals;
  private final double[][] basis;

  /** The frequency of each coefficient. As 2 sin(ω/2), it makes S that of an autoregression. */
  private final double[] frequency;

  private final List<Filter> filters;

  /** One form of S, as a multiple of σ². */
  private record Response(double corner, int poles, double floor) {
    double at(double frequency) {
      double pole = 1 / (1 + frequency * frequency / (corner * corner));
      return (poles == 1 ? pole : pole * pole) + floor;
    }

    /**
     * Its weight before the data are seen. Equal weights on a logarithmic scale of corners would
     * give up to 98 % for 95, as the data can seldom rule out a slower filter.
     */
    double prior(int size) {
      return Math.pow(Math.min(corner, size), 0.25);
    }
  }

  /** A form with the σ² that suits it, and the degrees of freedom of that σ². */
  private record Filter(Response response, double variance, int freedom, double logLikelihood) {}

  /**
   * Studies residuals, or their sums over runs of neighbours.
   *
   * @param basis the orthonormal directions in which the fit could move, summed in the same way
   * @param variance that of single points, with its degrees of freedom
   */
  NoiseSpectrum(double[] residuals, double[][] basis, double variance, int freedom) {
    this.size = residuals.length;
    double[] cosines = new double[4 * size];
    Arrays.setAll(cosines, i -> Math.cos(Math.PI * i / (2 * size)));
    this.residuals = transform(residuals, cosines);
    this.basis = Arrays.stream(basis).map(b -> transform(b, cosines)).toArray(double[][]::new);
    this.frequency = new double[size];
    Arrays.setAll(frequency, k -> 2 * size / Math.PI * Math.sin(Math.PI * k / (2 * size)));
    this.filters = size - basis.length < 2 ? List.of() : plausible(variance, freedom);
  }

  /** The 95 % half-width of a combination of the basis; empty if the noise is white. */
  OptionalDouble halfWidth(RealVector weights) {
    if (filters.isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] power = new double[size];
    Arrays.setAll(power, k -> Math.pow(combined(weights, k), 2));
    // What varies within a run of neighbours is faster than the last coefficient.
    power[size - 1] += Math.max(0, weights.dotProduct(weights) - Arrays.stream(power).sum());
    double[] errors = filters.stream().mapToDouble(filter -> error(filter, power)).toArray();
    double widest = Arrays.stream(errors).max().orElseThrow();
    double most = likeliest(filters).logLikelihood;
    double[] odds =
        filters.stream()
            .mapToDouble(f -> Math.exp(f.logLikelihood - most) * f.response.prior(size))
            .toArray();
    TDistribution student = new TDistribution(null, filters.get(0).freedom);
    double share =
        new BrentSolver(1e-6, 1e-12, 0)
            .solve(
                200,
                h ->
                    sum(
                        errors.length,
                        m ->
                            odds[m]
                                * (student.cumulativeProbability(h * widest / errors[m]) - 0.975)),
                0,
                100);
    return OptionalDouble.of(share * widest);
  }

  /**
   * Whether the noise may well drift over the whole record, which then cannot show how far it goes.
   */
  boolean mayOutlastRecord() {
    if (filters.isEmpty()) {
      return false;
    }
    double most = likeliest(filters).logLikelihood;
    ToDoubleFunction<Filter> odds = filter -> Math.exp(filter.logLikelihood - most);
    double slow =
        filters.stream()
            .filter(filter -> filter.response.corner < SLOW * filter.response.poles)
            .mapToDouble(odds)
            .sum();
    return slow > LIKELY * filters.stream().mapToDouble(odds).sum();
  }

  private List<Filter> plausible(double variance, int freedom) {
    int band = size;
    List<Filter> tried = fitAll(band);
    Filter white = fit(new Response(Double.POSITIVE_INFINITY, 1, 0), band);
    double evidence =
        tried.stream()
            .mapToDouble(filter -> Math.exp(filter.logLikelihood - white.logLikelihood))
            .average()
            .orElseThrow();
    if (!(evidence > EVIDENCE)) {
      double limit =
          new ChiSquaredDistribution(null, white.freedom)
              .inverseCumulativeProbability(1 - SIGNIFICANCE);
      boolean summed = freedom > white.freedom;
      return summed && white.variance * white.freedom > limit * variance
          ? List.of(white)
          : List.of();
    }
    while (bandOf(tried) < 0.8 * band) {
      band = bandOf(tried);
      tried = fitAll(band);
    }
    double most = likeliest(tried).logLikelihood;
    return tried.stream().filter(filter -> filter.logLikelihood > most - UNLIKELY).toList();
  }

  private int bandOf(List<Filter> tried) {
    return (int)
        Math.min(size, Math.max(FEWEST + basis.length, BAND * likeliest(tried).response.corner));
  }

  private List<Filter> fitAll(int band) {
    List<Filter> all = new ArrayList<>();
    for (double corner = LOWEST_CORNER; corner < 2 * band; corner *= CORNER_RATIO) {
      all.add(fit(new Response(corner, 1, 0), band));
      all.add(fit(new Response(corner, 1, FLOOR), band));
      all.add(fit(new Response(2 * corner, 2, 0), band));
    }
    return all;
  }

  /**
   * With W = 1/S, A = UᵀWU and Q the weighted squares that U leaves of the residuals, the
   * restricted likelihood is −½ [Σ ln S + ln det A + (band − columns) ln Q].
   */
  private Filter fit(Response response, int band) {
    double[] weight = new double[band];
    Arrays.setAll(weight, k -> 1 / response.at(frequency[k]));
    int columns = basis.length;
    double[][] normal = new double[columns][columns];
    RealVector moments = new ArrayRealVector(columns);
    for (int i = 0; i < columns; i++) {
      moments.setEntry(i, product(basis[i], residuals, weight));
      for (int j = 0; j <= i; j++) {
        normal[i][j] = product(basis[i], basis[j], weight) + (i == j ? RIDGE : 0);
        normal[j][i] = normal[i][j];
      }
    }
    var cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0);
    double squares =
        Math.max(
            Double.MIN_NORMAL,
            product(residuals, residuals, weight)
                - moments.dotProduct(cholesky.getSolver().solve(moments)));
    int freedom = band - columns;
    double logs = Math.log(cholesky.getDeterminant()) - sum(band, k -> Math.log(weight[k]));
    return new Filter(
        response, squares / freedom, freedom, -(logs + freedom * Math.log(squares)) / 2);
  }

  private double error(Filter filter, double[] power) {
    return Math.sqrt(filter.variance)
        * Math.sqrt(sum(size, k -> power[k] * filter.response.at(frequency[k])));
  }

  private double combined(RealVector weights, int k) {
    return sum(basis.length, column -> weights.getEntry(column) * basis[column][k]);
  }

  private static Filter likeliest(List<Filter> filters) {
    return filters.stream().max(Comparator.comparingDouble(Filter::logLikelihood)).orElseThrow();
  }

  private static double product(double[] one, double[] other, double[] weight) {
    double sum = 0;
    for (int k = 0; k < weight.length; k++) {
      sum += one[k] * other[k] * weight[k];
    }
    return sum;
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    double sum = 0;
    for (int k = 0; k < terms; k++) {
      sum += term.applyAsDouble(k);
    }
    return sum;
  }

  /** The orthonormal cosine transform (DCT-II). Commons Math has only DCT-I, for 2ⁿ + 1 points. */
  private static double[] transform(double[] values, double[] cosines) {
    double[] coefficients = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      double sum = 0;
      int angle = k;
      for (double value : values) {
        sum += value * cosines[angle];
        angle += angle + 2 * k < cosines.length ? 2 * k : 2 * k - cosines.length;
      }
      coefficients[k] = sum * Math.sqrt((k == 0 ? 1.0 : 2.0) / values.length);
    }
    return coefficients;
  }
}
