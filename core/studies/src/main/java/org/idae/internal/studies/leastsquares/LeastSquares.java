package org.idae.internal.studies.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.idae.internal.api.Interruption;

/**
 * The parameters at which a sum of squared residuals is least, by Levenberg and Marquardt. A model
 * may be costly: it is differentiated only where a step succeeded. One thread uses it.
 *
 * <pre>{@code
 * LeastSquares fit = LeastSquares.minimise(p -> misses(p[0], p[1]), List.of(height, logRate));
 * Estimate rate = fit.uncertainty().of(p -> Math.exp(p[1]));
 * }</pre>
 */
public final class LeastSquares {
  private static final int MOST_STEPS = 150;

  private final Residuals model;
  private final List<Adjustable> parameters;
  private Trial latest;
  private Trial best;

  private static final class Trial {
    final double[] values;
    final double[] residuals;
    final double squares;

    Trial(double[] values, double[] residuals) {
      this.values = values;
      this.residuals = residuals;
      this.squares =
          new ArrayRealVector(residuals, false).dotProduct(new ArrayRealVector(residuals, false));
    }
  }

  private LeastSquares(Residuals model, List<Adjustable> parameters) {
    this.model = model;
    this.parameters = List.copyOf(parameters);
    double[] start = parameters.stream().mapToDouble(p -> p.confine(p.start())).toArray();
    this.latest = new Trial(start, model.at(start));
    this.best = latest;
  }

  /**
   * Goes down from the start to the nearest minimum. Data that the model does not suit may have
   * none; the best point seen then stands, and the caller judges the fit by its residuals.
   */
  public static LeastSquares minimise(Residuals model, List<Adjustable> parameters) {
    LeastSquares fit = new LeastSquares(model, parameters);
    fit.search(MOST_STEPS, 1e-13, false);
    return fit;
  }

  /**
   * The same for a costly model: with one-sided derivatives, in at most so many steps, or until one
   * gains less than a share of the squares.
   */
  public static LeastSquares minimise(
      Residuals model, List<Adjustable> parameters, int steps, double gain) {
    LeastSquares fit = new LeastSquares(model, parameters);
    if (!parameters.isEmpty()) {
      fit.search(steps, gain, true);
    }
    return fit;
  }

  /** The best parameters, in the order in which they were given. */
  public double[] values() {
    return best.values.clone();
  }

  /** The sum of the squared residuals there. */
  public double squares() {
    return best.squares;
  }

  /**
   * The errors of the parameters. They cost two evaluations of the model for each, so keep them.
   */
  public Uncertainty uncertainty() {
    return uncertainty(new Observations(best.residuals.length, i -> best.residuals[i], i -> i));
  }

  /** The errors of a fit whose residuals each stand for several points. */
  public Uncertainty uncertainty(Observations points) {
    return new Uncertainty(this, jacobian(best.values), points);
  }

  /** The derivatives of a function of the parameters, at their best values. */
  RealVector gradient(ToDoubleFunction<double[]> function) {
    RealVector gradient = new ArrayRealVector(parameters.size());
    for (int k = 0; k < parameters.size(); k++) {
      double step = parameters.get(k).step();
      double change =
          function.applyAsDouble(moved(best.values, k, step))
              - function.applyAsDouble(moved(best.values, k, -step));
      gradient.setEntry(k, change / (2 * step));
    }
    return gradient;
  }

  private void search(int steps, double gain, boolean oneSided) {
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(gain)
          .optimize(
              new LeastSquaresBuilder()
                  .start(best.values)
                  .target(new double[best.residuals.length])
                  .model(new OnDemand(oneSided))
                  .lazyEvaluation(true)
                  .maxEvaluations(steps)
                  .maxIterations(steps)
                  .build());
    } catch (MathIllegalStateException noMinimum) {
      // The best point seen stands.
    }
  }

  private double[] confined(double[] point) {
    double[] values = new double[point.length];
    Arrays.setAll(values, k -> parameters.get(k).confine(point[k]));
    return values;
  }

  private RealMatrix jacobian(double[] values) {
    double[][] rows = new double[best.residuals.length][values.length];
    for (int k = 0; k < values.length; k++) {
      Interruption.check();
      double step = parameters.get(k).step();
      double[] above = model.at(moved(values, k, step));
      double[] below = model.at(moved(values, k, -step));
      for (int i = 0; i < rows.length; i++) {
        rows[i][k] = (above[i] - below[i]) / (2 * step);
      }
    }
    return new Array2DRowRealMatrix(rows, false);
  }

  /** A parameter at one of its limits has an effect only towards the other side. */
  private RealMatrix oneSidedJacobian(Trial at) {
    double[][] rows = new double[at.residuals.length][at.values.length];
    for (int k = 0; k < at.values.length; k++) {
      Interruption.check();
      double step = parameters.get(k).step();
      double[] beside = model.at(moved(at.values, k, step));
      if (Arrays.equals(beside, at.residuals)) {
        step = -step;
        beside = model.at(moved(at.values, k, step));
      }
      for (int i = 0; i < rows.length; i++) {
        rows[i][k] = (beside[i] - at.residuals[i]) / step;
      }
    }
    return new Array2DRowRealMatrix(rows, false);
  }

  private static double[] moved(double[] values, int index, double step) {
    double[] moved = values.clone();
    moved[index] += step;
    return moved;
  }

  /** The model as the optimiser sees it, which asks for the same point several times. */
  private final class OnDemand implements ValueAndJacobianFunction {
    private final boolean oneSided;

    OnDemand(boolean oneSided) {
      this.oneSided = oneSided;
    }

    @Override
    public RealVector computeValue(double[] point) {
      double[] values = confined(point);
      if (!Arrays.equals(values, latest.values)) {
        Interruption.check();
        latest = new Trial(values, model.at(values));
        best = latest.squares < best.squares || Double.isNaN(best.squares) ? latest : best;
      }
      return new ArrayRealVector(latest.residuals, false);
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
      if (!oneSided) {
        return jacobian(confined(point));
      }
      computeValue(point);
      return oneSidedJacobian(latest);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
  }
}
