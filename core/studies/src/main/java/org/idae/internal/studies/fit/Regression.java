package org.idae.internal.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.idae.internal.studies.leastsquares.Adjustable;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.leastsquares.LeastSquares;
import org.idae.internal.studies.leastsquares.Observations;
import org.idae.internal.studies.leastsquares.Uncertainty;
import org.jspecify.annotations.Nullable;

/** An unweighted least-squares fit of a shape, with its baseline and charging loop, to a trace. */
final class Regression {
  private final Bins bins;
  private final Shape shape;
  private final Guess start;
  private final List<Unknown> free;
  private final LeastSquares fit;
  private final Guess best;
  private @Nullable Uncertainty uncertainty;

  /** The last wave that was computed. A change of the linear unknowns alone needs no other. */
  private double[] wave = {};

  private double[] waveUnknowns = {};

  Regression(Bins bins, Shape shape, Guess start, Collection<Unknown> free) {
    this.bins = bins;
    this.shape = shape;
    this.start = start;
    this.free = free.stream().distinct().sorted().toList();
    double largest = DoubleStream.of(bins.current).map(Math::abs).max().orElseThrow();
    this.fit =
        LeastSquares.minimise(
            this::residuals,
            this.free.stream()
                .map(u -> new Adjustable(start.get(u), u.isLinear() ? largest : u.step, u.reach))
                .toList());
    this.best = guessAt(fit.values());
  }

  /** The fit with more unknowns free, from a start of its own. */
  Regression freeing(Guess from, Unknown... more) {
    List<Unknown> all = new ArrayList<>(free);
    all.addAll(List.of(more));
    return new Regression(bins, shape, from, all);
  }

  /** This fit or another, whichever is closer to the data. */
  Regression or(Regression other) {
    return other.squares() < squares() ? other : this;
  }

  Bins bins() {
    return bins;
  }

  Shape shape() {
    return shape;
  }

  Branch branch() {
    return shape.branch();
  }

  Guess best() {
    return best;
  }

  List<Unknown> free() {
    return free;
  }

  /** Whether the shape is that of slow electron transfer. */
  boolean isSlow() {
    return shape instanceof KineticShape;
  }

  /** The outline of the data, without a charging loop. */
  Profile outline() {
    return Profile.withoutLoop(bins.source);
  }

  /** The sum of squared residuals, less the scatter within bins, which no fit changes. */
  double squares() {
    return fit.squares();
  }

  int degreesOfFreedom() {
    return bins.source.size() - free.size();
  }

  /** The variance of one point about the curve. */
  double variance() {
    return uncertainty().variance();
  }

  /** Whether the residuals drift too slowly for their correlation to be judged. */
  boolean isRecordTooShort() {
    return uncertainty().isRecordTooShort();
  }

  /** Student's factor for a two-sided interval of the given confidence. */
  double student(double confidence) {
    return uncertainty().student(confidence);
  }

  /** Whether the data fix every one of some unknowns that is free. */
  boolean determines(Unknown... unknowns) {
    return uncertainty().undetermined().stream()
        .map(free::get)
        .noneMatch(List.of(unknowns)::contains);
  }

  Estimate estimate(Unknown unknown) {
    return estimate(guess -> guess.get(unknown));
  }

  /** A function of the unknowns, with its error to first order. */
  Estimate estimate(ToDoubleFunction<Guess> function) {
    return uncertainty().of(values -> function.applyAsDouble(guessAt(values)));
  }

  /** The current on the plateau at positive or at negative potentials, without a baseline. */
  Estimate plateau(boolean anodic) {
    return estimate(guess -> guess.get(Unknown.SIZE) * shape.limit(guess, anodic));
  }

  /** The step from the other plateau to the one on which the generator works. */
  Estimate height() {
    boolean anodic = branch().anodic();
    return estimate(
        guess ->
            guess.get(Unknown.SIZE) * (shape.limit(guess, anodic) - shape.limit(guess, !anodic)));
  }

  /** The fitted current at each point of the trace. */
  IntToDoubleFunction fitted() {
    DoubleUnaryOperator model = shape.current(best);
    double charging = best.get(Unknown.CHARGING);
    return i ->
        model.applyAsDouble(bins.source.potential(i)) + charging * bins.direction[bins.binOf(i)];
  }

  private Guess guessAt(double[] values) {
    Guess guess = start;
    for (int k = 0; k < values.length; k++) {
      guess = guess.with(free.get(k), values[k]);
    }
    return guess;
  }

  private double[] residuals(double[] values) {
    Guess guess = guessAt(values);
    double[] unknowns = free.stream().filter(u -> !u.isLinear()).mapToDouble(guess::get).toArray();
    if (wave.length == 0 || !Arrays.equals(unknowns, waveUnknowns)) {
      wave = DoubleStream.of(bins.potential).map(shape.wave(guess)).toArray();
      waveUnknowns = unknowns;
    }
    double[] residuals = new double[bins.size()];
    for (int i = 0; i < residuals.length; i++) {
      double model =
          guess.get(Unknown.SIZE) * wave[i]
              + guess.get(Unknown.OFFSET)
              + guess.get(Unknown.SLOPE) * bins.potential[i]
              + guess.get(Unknown.CHARGING) * bins.direction[i];
      residuals[i] = bins.weight[i] * (bins.current[i] - model);
    }
    return residuals;
  }

  /** It costs one pass over all points, made only for a fit whose errors are asked for. */
  private Uncertainty uncertainty() {
    if (uncertainty == null) {
      Trace trace = bins.source;
      IntToDoubleFunction fitted = fitted();
      uncertainty =
          bins.areSinglePoints()
              ? fit.uncertainty()
              : fit.uncertainty(
                  new Observations(
                      trace.size(), i -> trace.current(i) - fitted.applyAsDouble(i), bins::binOf));
    }
    return uncertainty;
  }
}
