package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.Arrays;
import java.util.Comparator;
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
    IntToDoubleFunction fitted = fit.fitted();
    this.miss = i -> Math.abs(trace.current(i) - fitted.applyAsDouble(i));
    Trace sample = trace.sample();
    double limit =
        Math.max(DEVIATIONS * Profile.scatter(sample), SHARE_OF_HEIGHT * fit.outline().height());
    this.stray =
        IntStream.range(0, trace.size())
            .filter(
                i ->
                    Math.abs(trace.current(i) - medianAround(i)) > limit
                        && miss.applyAsDouble(i) > limit)
            .toArray();
  }

  /** Whether they are few, and yet make most of the scatter. */
  private boolean dominate() {
    double squares = Arrays.stream(stray).mapToDouble(miss).map(r -> r * r).sum();
    return stray.length > 0
        && stray.length <= trace.size() / POINTS_FOR_EACH
        && squares > fit.variance() * fit.degreesOfFreedom() / 2;
  }

  /** The fit of the other points if the stray ones dominate, and otherwise the fit itself. */
  Regression without(Function<Trace, Regression> reversible) {
    if (!dominate()) {
      return fit;
    }
    Trace rest = trace.where(i -> Arrays.binarySearch(stray, i) < 0);
    return fit.isSlow()
        ? new Regression(new Bins(rest), fit.shape(), fit.best(), fit.free())
        : reversible.apply(rest);
  }

  /**
   * If they dominate, names the worst of them and the plateau that a fit of the other points gives.
   *
   * @return whether they do
   */
  boolean remark(
      String whose, Function<Trace, Regression> reversible, boolean anodic, FitLog outcome) {
    if (!dominate()) {
      return false;
    }
    int worst =
        Arrays.stream(stray)
            .boxed()
            .max(Comparator.comparingDouble(miss::applyAsDouble))
            .orElseThrow();
    outcome.warn(
        "%s a spike of %s at %s%s. Without %s the plateau would be %s; delete %s, or fit a range of potentials without %5$s.",
        whose,
        CURRENT.format(trace.current(worst), 3),
        POTENTIAL.format(trace.potential(worst), 4),
        stray.length == 1 ? "" : ", the worst of " + stray.length + " stray points",
        stray.length == 1 ? "it" : "them",
        CURRENT.format(without(reversible).plateau(anodic).value(), 4),
        stray.length == 1 ? "that row" : "those rows");
    return true;
  }

  private double medianAround(int point) {
    int first = Math.max(0, Math.min(trace.size() - NEIGHBOURHOOD, point - NEIGHBOURHOOD / 2));
    double[] near = new double[NEIGHBOURHOOD];
    Arrays.setAll(near, k -> trace.current(first + k));
    Arrays.sort(near);
    return near[NEIGHBOURHOOD / 2];
  }
}
