package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Decides whether data are a steady-state wave, and whether a fit of them leaves something out. Its
 * limits are shares of the curve's height, beyond what noise explains.
 */
final class SteadinessCheck {
  private static final double PEAK = 0.1;
  private static final double HYSTERESIS = 0.25;
  private static final double STRAIGHTNESS = 0.025;
  private static final double PLATEAU_REACHED = 0.9;
  private static final double END_SLOPE = 0.3;
  private static final double LEVEL = 0.05;
  private static final double SLOPE_MISFIT = 0.1;
  private static final double BASELINE = 0.01;
  private static final double MISFIT = 0.04;

  /** Standard deviations by which two of some dozens of points may differ by chance. */
  private static final double CHANCE = 5;

  private static final int FEWEST_IN_SWEEP = 5;

  private final Regression fit;
  private final Regression flexible;
  private final Profile whole;
  private final List<Profile> sweeps = new ArrayList<>();
  private final double orientation;

  /** Takes a reversible fit, and refits its data with n and a constant baseline free as well. */
  SteadinessCheck(Regression fit) {
    Trace sample = fit.bins().source.sample();
    this.fit = fit;
    List<Unknown> free = new ArrayList<>(fit.free());
    free.addAll(List.of(Unknown.LOG_ELECTRONS, Unknown.OFFSET));
    this.flexible = new Regression(new Bins(sample), fit.shape(), fit.best(), free);
    Trace level = sample.lessSlope(flexible.best().get(Unknown.SLOPE));
    this.whole = new Profile(level);
    this.orientation = whole.falls() ? -1 : 1;
    BitSet rising = level.rising();
    for (Trace sweep : List.of(level.where(rising::get), level.where(i -> !rising.get(i)))) {
      if (sweep.size() >= FEWEST_IN_SWEEP) {
        sweeps.add(new Profile(sweep));
      }
    }
  }

  /** Why the data are no steady-state wave, as a clause; empty if they are one. */
  Optional<String> objection() {
    double height =
        Math.max(whole.height(), sweeps.stream().mapToDouble(Profile::height).max().orElse(0));
    if (height <= (CHANCE + 2) * whole.noise) {
      return Optional.of("it has no wave that stands out from its noise");
    }
    double peak = sweeps.stream().mapToDouble(this::fallBack).max().orElse(0) / height;
    if (peak > PEAK) {
      return clause(
          "it is peak-shaped, falling back by %.0f %% of its height; a slower scan may help", peak);
    }
    if (isStraight(whole) || isStraight(new Profile(flexible.bins().source))) {
      return Optional.of("it is a straight line, as from a resistor or from too narrow a window");
    }
    double gap = sweeps.size() < 2 ? 0 : gap(sweeps.get(0), sweeps.get(1)) / height;
    if (gap > HYSTERESIS) {
      return clause(
          "it is hysteretic, its two sweeps differing by %.0f %% of its height; a slower scan may help",
          gap);
    }
    return reachesPlateau()
        ? Optional.empty()
        : Optional.of("it has no plateau, as the current is still rising where the data end");
  }

  /** Points out a wave that is broader or steeper than Nernst's for so many electrons. */
  void remarkOnSlope(double electrons, FitLog outcome) {
    Estimate n = flexible.estimate(guess -> Math.exp(guess.get(Unknown.LOG_ELECTRONS)));
    if (n.differsFrom(electrons, SLOPE_MISFIT * electrons)) {
      outcome.warn(
          "The wave is %s than Nernst's: its slope gives n = %.2f, not %.0f. %s",
          n.value() < electrons ? "broader" : "steeper",
          n.value(),
          electrons,
          (n.value() < electrons
                  ? "Slow electron transfer or solution resistance does that."
                  : "Check --electrons and --mode.")
              + (fit.free().contains(Unknown.LOG_ELECTRONS) ? "" : " --free-n fits the slope."));
    }
  }

  /** Points out a baseline that the data have and the fit has not. */
  void remarkOnBaseline(FitLog outcome) {
    if (fit.free().contains(Unknown.SLOPE) || flexible.degreesOfFreedom() < 2) {
      return;
    }
    Regression sloping = flexible.freeing(flexible.best(), Unknown.SLOPE);
    double span = whole.potential[whole.size() - 1] - whole.potential[0];
    double margin = BASELINE * whole.height();
    if (!fit.free().contains(Unknown.OFFSET)
        && flexible.estimate(Unknown.OFFSET).differsFrom(0, margin)) {
      outcome.warn(
          "The data have a baseline of about %s that was not fitted. Add --baseline constant%s.",
          CURRENT.format(flexible.best().get(Unknown.OFFSET), 2),
          Math.min(Math.abs(whole.first()), Math.abs(whole.last())) > PEAK * whole.height()
              ? ", or check --mode: a cell with no external counter electrode has two plateaus"
              : "");
    }
    if (sloping.estimate(Unknown.SLOPE).differsFrom(0, 3 * margin / span)) {
      outcome.warn(
          "The data have a sloping baseline that was not fitted; --baseline sloping would lead to a"
              + " plateau of about %s.",
          CURRENT.format(sloping.best().get(Unknown.PLATEAU), 3));
    }
  }

  /** Points out data that no single wave describes. */
  void remarkOnMisfit(FitLog outcome) {
    DoubleUnaryOperator model = flexible.shape().current(flexible.best().with(Unknown.SLOPE, 0));
    double squares =
        IntStream.range(0, whole.size())
            .mapToDouble(
                i -> Math.pow(whole.current[i] - model.applyAsDouble(whole.potential[i]), 2))
            .average()
            .orElseThrow();
    if (Math.sqrt(squares) > MISFIT * whole.height() + 1.5 * whole.noise) {
      outcome.warn(
          "No single wave describes these data well. If there are two, choose one with --from and"
              + " --to, and add --baseline constant.");
    }
  }

  /** The farthest that a sweep runs against the wave's direction. */
  private double fallBack(Profile sweep) {
    double highest = Double.NEGATIVE_INFINITY;
    double fall = 0;
    for (double current : sweep.current) {
      highest = Math.max(highest, orientation * current);
      fall = Math.max(fall, highest - orientation * current);
    }
    return fall - CHANCE * sweep.noise;
  }

  private static double gap(Profile one, Profile other) {
    return IntStream.range(0, one.size())
            .mapToDouble(i -> Math.abs(one.current[i] - other.at(one.potential[i])))
            .filter(Double::isFinite)
            .max()
            .orElse(0)
        - CHANCE * Math.max(one.noise, other.noise);
  }

  private static boolean isStraight(Profile profile) {
    double bend = Math.sqrt(profile.line(0, profile.size()).getMeanSquareError());
    return !(bend > Math.max(STRAIGHTNESS * profile.height(), 1.5 * profile.noise));
  }

  /** At an end that has a plateau, the data are level, or level off as the wave comes near it. */
  private boolean reachesPlateau() {
    DoubleUnaryOperator wave = flexible.shape().wave(flexible.best());
    int size = whole.size();
    int tail = Math.max(3, size / 8);
    double steepest =
        IntStream.rangeClosed(0, size - tail)
            .mapToDouble(from -> orientation * whole.line(from, from + tail).getSlope())
            .max()
            .orElseThrow();
    for (boolean upper : new boolean[] {false, true}) {
      double limit =
          wave.applyAsDouble(upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
      Trace data = flexible.bins().source;
      double reached = wave.applyAsDouble(upper ? data.highest() : data.lowest());
      SimpleRegression end = upper ? whole.line(size - tail, size) : whole.line(0, tail);
      double slope = orientation * end.getSlope();
      double doubt = 3 * whole.noise / Math.sqrt(end.getXSumSquares());
      boolean levelling =
          reached / limit >= PLATEAU_REACHED && slope - doubt < END_SLOPE * steepest;
      if (Math.abs(limit) > 0.5 && (levelling || slope + doubt < LEVEL * steepest)) {
        return true;
      }
    }
    return false;
  }

  private static Optional<String> clause(String format, double share) {
    return Optional.of(String.format(Locale.ROOT, format, 100 * share));
  }
}
