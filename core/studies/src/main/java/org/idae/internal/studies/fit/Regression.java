package org.idae.internal.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.idae.internal.api.Interruption;
import org.jspecify.annotations.Nullable;

/** An unweighted least-squares fit of a shape, by Levenberg and Marquardt. */
final class Regression {
  private static final int MOST_EVALUATIONS = 150;

  /** Below this pivot of the scaled normal matrix, the unknowns cannot be told apart. */
  private static final double SINGULAR = 1e-12;

  private final Bins bins;
  private final Shape shape;
  private final List<Unknown> free;
  private Guess best;
  private double squares = Double.POSITIVE_INFINITY;
  private @Nullable Errors errors;

  /** The normal matrix JᵀJ is kept scaled to a unit diagonal, as the unknowns' units differ. */
  private record Errors(
      double variance,
      double correlation,
      double student,
      RealVector scale,
      DecompositionSolver normal) {}

  Regression(Bins bins, Shape shape, Guess start, Collection<Unknown> free) {
    this.bins = bins;
    this.shape = shape;
    this.free = free.stream().distinct().toList();
    this.best = start;
    minimise();
  }

  /** The fit with more unknowns free, from a start of its own. */
  Regression freeing(Guess start, Unknown... more) {
    List<Unknown> all = new ArrayList<>(free);
    all.addAll(List.of(more));
    return new Regression(bins, shape, start, all);
  }

  Bins bins() {
    return bins;
  }

  Shape shape() {
    return shape;
  }

  Guess best() {
    return best;
  }

  List<Unknown> free() {
    return free;
  }

  /** The sum of squared residuals, less the scatter within bins, which no fit changes. */
  double squares() {
    return squares;
  }

  int degreesOfFreedom() {
    return bins.source.size() - free.size();
  }

  /** The variance of one point about the curve. */
  double variance() {
    return errors().variance;
  }

  /** The correlation of each residual with the next. */
  double serialCorrelation() {
    return errors().correlation;
  }

  /** Student's factor for a two-sided interval of the given confidence. */
  double student(double confidence) {
    return new TDistribution(null, degreesOfFreedom())
        .inverseCumulativeProbability((1 + confidence) / 2);
  }

  Estimate estimate(Unknown unknown) {
    return estimate(guess -> guess.get(unknown));
  }

  /** A function of the unknowns, with its error to first order. */
  Estimate estimate(ToDoubleFunction<Guess> function) {
    Errors known = errors();
    double value = function.applyAsDouble(best);
    RealVector gradient = new ArrayRealVector(free.size());
    for (int k = 0; k < free.size(); k++) {
      Unknown unknown = free.get(k);
      double step = unknown.step > 0 ? unknown.step : Math.abs(best.get(Unknown.PLATEAU));
      double change =
          function.applyAsDouble(best.moved(unknown, step))
              - function.applyAsDouble(best.moved(unknown, -step));
      gradient.setEntry(k, change / (2 * step) / known.scale.getEntry(k));
    }
    double stderr =
        known.normal.isNonSingular()
            ? Math.sqrt(known.variance * gradient.dotProduct(known.normal.solve(gradient)))
            : Double.NaN;
    return Double.isFinite(stderr)
        ? Estimate.symmetric(value, stderr, known.student * stderr)
        : Estimate.symmetric(value, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private void minimise() {
    double[] target = new double[bins.size()];
    Arrays.setAll(target, i -> bins.weight[i] * bins.current[i]);
    RealVector wanted = new ArrayRealVector(target, false);
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-13)
          .optimize(
              new LeastSquaresBuilder()
                  .start(free.stream().mapToDouble(best::get).toArray())
                  .target(wanted)
                  .model(point -> evaluate(guessAt(point), wanted))
                  .maxEvaluations(MOST_EVALUATIONS)
                  .maxIterations(MOST_EVALUATIONS)
                  .build());
    } catch (MathIllegalStateException e) {
      // Data that are no wave have no minimum. The best point seen stands, for the judge to refuse.
    }
  }

  private Guess guessAt(RealVector point) {
    Guess guess = best;
    for (int k = 0; k < free.size(); k++) {
      Unknown unknown = free.get(k);
      double value = Math.max(-unknown.reach, Math.min(unknown.reach, point.getEntry(k)));
      guess = Double.isFinite(value) ? guess.with(unknown, value) : guess;
    }
    return guess;
  }

  private Pair<RealVector, RealMatrix> evaluate(Guess guess, RealVector wanted) {
    Interruption.check();
    RealVector values = new ArrayRealVector(weighted(shape.current(guess)), false);
    double sum = Math.pow(values.getDistance(wanted), 2);
    if (sum < squares) {
      squares = sum;
      best = guess;
    }
    return Pair.create(values, jacobian(guess));
  }

  private RealMatrix jacobian(Guess guess) {
    RealMatrix jacobian = new Array2DRowRealMatrix(bins.size(), free.size());
    for (int k = 0; k < free.size(); k++) {
      jacobian.setColumn(k, weighted(derivative(guess, free.get(k))));
    }
    return jacobian;
  }

  private DoubleUnaryOperator derivative(Guess guess, Unknown unknown) {
    return switch (unknown) {
      case PLATEAU -> shape.wave(guess);
      case OFFSET -> potential -> 1;
      case SLOPE -> potential -> potential;
      default -> {
        DoubleUnaryOperator above = shape.wave(guess.moved(unknown, unknown.step));
        DoubleUnaryOperator below = shape.wave(guess.moved(unknown, -unknown.step));
        double factor = guess.get(Unknown.PLATEAU) / (2 * unknown.step);
        yield potential ->
            factor * (above.applyAsDouble(potential) - below.applyAsDouble(potential));
      }
    };
  }

  private double[] weighted(DoubleUnaryOperator function) {
    double[] values = new double[bins.size()];
    Arrays.setAll(values, i -> bins.weight[i] * function.applyAsDouble(bins.potential[i]));
    return values;
  }

  /** One pass over all points, made only for a fit whose errors are asked for. */
  private Errors errors() {
    if (errors == null) {
      DoubleUnaryOperator model = shape.current(best);
      Trace trace = bins.source;
      double sum = 0;
      double lagged = 0;
      double previous = 0;
      for (int i = 0; i < trace.size(); i++) {
        double residual = trace.current(i) - model.applyAsDouble(trace.potential(i));
        sum += residual * residual;
        lagged += residual * previous;
        previous = residual;
      }
      RealMatrix jacobian = jacobian(best);
      RealVector scale = new ArrayRealVector(free.size());
      for (int k = 0; k < free.size(); k++) {
        RealVector column = jacobian.getColumnVector(k);
        scale.setEntry(k, Math.max(Double.MIN_NORMAL, column.getNorm()));
        jacobian.setColumnVector(k, column.mapDivide(scale.getEntry(k)));
      }
      errors =
          new Errors(
              sum / degreesOfFreedom(),
              sum > 0 ? lagged / sum : 0,
              student(0.95),
              scale,
              new QRDecomposition(jacobian.transpose().multiply(jacobian), SINGULAR).getSolver());
    }
    return errors;
  }
}
