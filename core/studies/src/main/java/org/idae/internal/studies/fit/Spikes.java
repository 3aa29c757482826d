package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The few stray points, as from a change of the current range, that least squares leans toward. */
final class Spikes {
  private static final double DEVIATIONS = 8;
  private static final double SHARE_OF_HEIGHT = 0.1;
  private static final int POINTS_FOR_EACH = 10;
  private static final int NEIGHBOURHOOD = 5;

  private final Regression fit;
  private final Trace trace;
  private final IntToDoubleFunction miss;
  private final int[] stray;

  /** Finds the points that are far both from the fit and from their neighbours. */
  Spikes(Regression fit) {
    this.fit = fit;
    this.trace = fit.bins().source;
    DoubleUnaryOperator model = fit.shape().current(fit.best());
    this.miss = i -> Math.abs(trace.current(i) - model.applyAsDouble(trace.potential(i)));
    Trace sample = trace.sample();
    double limit =
        Math.max(
            DEVIATIONS * Profile.scatter(sample), SHARE_OF_HEIGHT * new Profile(sample).height());
    this.stray =
        IntStream.range(0, trace.size())
            .filter(
                i ->
                    Math.abs(trace.current(i) - medianAround(i)) > limit
                        && miss.applyAsDouble(i) > limit)
            .toArray();
  }

  /** Whether they are few, and yet make most of the scatter. */
  boolean dominate() {
    double squares = Arrays.stream(stray).mapToDouble(miss).map(r -> r * r).sum();
    return stray.length <= trace.size() / POINTS_FOR_EACH
        && squares > fit.variance() * fit.degreesOfFreedom() / 2;
  }

  /** Names the worst of them, and the plateau that a fit of the other points gives. */
  void warn(String whose, Function<Trace, Regression> refit, FitLog outcome) {
    int worst =
        Arrays.stream(stray)
            .boxed()
            .max(Comparator.comparingDouble(miss::applyAsDouble))
            .orElseThrow();
    Regression without = refit.apply(trace.where(i -> Arrays.binarySearch(stray, i) < 0));
    outcome.warn(
        "%s a spike of %s at %s%s. Without %s the plateau would be %s; delete %s, or avoid %5$s with --from and --to.",
        whose,
        CURRENT.format(trace.current(worst), 3),
        POTENTIAL.format(trace.potential(worst), 4),
        stray.length == 1 ? "" : ", the worst of " + stray.length + " stray points",
        stray.length == 1 ? "it" : "them",
        CURRENT.format(without.best().get(Unknown.PLATEAU), 4),
        stray.length == 1 ? "that row" : "those rows");
  }

  private double medianAround(int point) {
    int first = Math.max(0, Math.min(trace.size() - NEIGHBOURHOOD, point - NEIGHBOURHOOD / 2));
    double[] near = new double[NEIGHBOURHOOD];
    Arrays.setAll(near, k -> trace.current(first + k));
    Arrays.sort(near);
    return near[NEIGHBOURHOOD / 2];
  }
}
