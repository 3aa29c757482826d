package org.idae.internal.studies.calibration;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.idae.api.InputException;
import org.idae.internal.studies.leastsquares.Estimate;

/**
 * Current against concentration by unweighted least squares. Each standard is a measurement of its
 * own, so the intervals are Student's, and do not depend on the order of the standards.
 */
public final class CalibrationLine {
  /** The detection limit in residual standard deviations over the slope. */
  private static final double DETECTION = 3.3;

  /** A scatter below this share of the line's rise is rounding. */
  private static final double ROUNDING = 1e-7;

  private final double[] concentrations;
  private final double[] currents;
  private final SimpleRegression line;
  private final double intercept;
  private final double scatter;
  private final double student;

  /**
   * Fits the line, in SI units.
   *
   * @throws InputException if the standards give no line, or nothing to judge its scatter by
   */
  public CalibrationLine(double[] concentrations, double[] currents) {
    this.concentrations = concentrations.clone();
    this.currents = currents.clone();
    if (size() < 3) {
      throw new InputException(
          "a line with its scatter needs at least 3 standards, and there are " + size());
    }
    if (lowest() == highest()) {
      throw new InputException("all standards have the same concentration; add others");
    }
    this.line = regression(currents);
    if (line.getSlope() == 0 || !Double.isFinite(line.getSlope())) {
      throw new InputException(
          "the current does not change with the concentration; check both, and their units");
    }
    this.intercept = line.getIntercept();
    // Summed point by point: the regression's own sum cancels when the line is nearly exact.
    this.scatter = Math.sqrt(dot(residuals(), residuals()) / (size() - 2));
    this.student = new TDistribution(null, size() - 2).inverseCumulativeProbability(0.975);
  }

  /** The number of standards. */
  public int size() {
    return concentrations.length;
  }

  /** The lowest concentration. */
  public double lowest() {
    return DoubleStream.of(concentrations).min().orElseThrow();
  }

  /** The highest concentration. */
  public double highest() {
    return DoubleStream.of(concentrations).max().orElseThrow();
  }

  /** The slope. */
  public Estimate sensitivity() {
    return estimate(line.getSlope(), scatter / Math.sqrt(line.getXSumSquares()));
  }

  /** The current at no concentration. */
  public Estimate intercept() {
    return estimate(intercept, scatter * Math.sqrt(leverage(0)));
  }

  /** The residual standard deviation. */
  public double scatter() {
    return scatter;
  }

  /** The share of the currents' variance that the line explains. */
  public double rSquared() {
    return line.getRSquare();
  }

  /** 3.3 residual standard deviations over the slope. */
  public double detectionLimit() {
    return DETECTION * scatter / Math.abs(line.getSlope());
  }

  /** The line's current at a concentration. */
  public double at(double concentration) {
    return intercept + line.getSlope() * concentration;
  }

  /** The measured less the line's currents. */
  public double[] residuals() {
    return IntStream.range(0, size())
        .mapToDouble(i -> currents[i] - at(concentrations[i]))
        .toArray();
  }

  /** Whether the slope's interval leaves out zero. If not, no concentration has a bounded one. */
  public boolean responds() {
    return sensitivity().halfWidth() < Math.abs(line.getSlope());
  }

  /** Whether the standards lie on the line to their last digits, as measured ones do not. */
  public boolean isExact() {
    return scatter < ROUNDING * rise();
  }

  /** The concentration of a sample measured once: its error is s/|b| √(1 + 1/n + (c − c̄)²/Sxx). */
  public Estimate concentration(double current) {
    double value = (current - intercept) / line.getSlope();
    return estimate(value, scatter / Math.abs(line.getSlope()) * Math.sqrt(1 + leverage(value)));
  }

  /** Whether there are enough standards to tell a curve from a line. */
  public boolean canShowCurvature() {
    return size() > 3 && DoubleStream.of(concentrations).distinct().count() > 2;
  }

  /**
   * How far a parabola departs from the line, as a share of the line's rise, if Mandel's test finds
   * that it fits better. It is negative where the response flattens. A large bend needs less proof,
   * since a response that saturates is no parabola either, which weakens the test.
   */
  public OptionalDouble curvature() {
    if (!canShowCurvature() || isExact()) {
      return OptionalDouble.empty();
    }
    double middle = mean();
    double[] squares = DoubleStream.of(concentrations).map(c -> Math.pow(c - middle, 2)).toArray();
    SimpleRegression straight = regression(squares);
    double[] bend = new double[size()];
    Arrays.setAll(bend, i -> squares[i] - straight.predict(concentrations[i]));
    double[] misses = residuals();
    double coefficient = dot(bend, misses) / dot(bend, bend);
    double explained = coefficient * dot(bend, misses);
    double left = Math.max(0, dot(misses, misses) - explained) / (size() - 3);
    double chance =
        2 * new TDistribution(null, size() - 3).cumulativeProbability(-Math.sqrt(explained / left));
    double share =
        Math.abs(coefficient) * DoubleStream.of(bend).map(Math::abs).max().orElseThrow() / rise();
    return (chance < 0.01 && share > 0.005) || (chance < 0.1 && share > 0.05)
        ? OptionalDouble.of(Math.copySign(share, coefficient * line.getSlope()))
        : OptionalDouble.empty();
  }

  /** Whether the currents would lie far closer to a line if all had one sign. */
  public boolean hasMixedSigns() {
    SimpleRegression unsigned = regression(DoubleStream.of(currents).map(Math::abs).toArray());
    return !isExact() && Math.sqrt(unsigned.getMeanSquareError()) < scatter / 5;
  }

  private double rise() {
    return Math.abs(line.getSlope()) * (highest() - lowest());
  }

  private double mean() {
    return DoubleStream.of(concentrations).average().orElseThrow();
  }

  private double leverage(double concentration) {
    return 1.0 / size() + Math.pow(concentration - mean(), 2) / line.getXSumSquares();
  }

  private Estimate estimate(double value, double stderr) {
    return Estimate.symmetric(value, stderr, stderr, student * stderr);
  }

  private SimpleRegression regression(double[] values) {
    SimpleRegression fit = new SimpleRegression();
    IntStream.range(0, size()).forEach(i -> fit.addData(concentrations[i], values[i]));
    return fit;
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }
}
