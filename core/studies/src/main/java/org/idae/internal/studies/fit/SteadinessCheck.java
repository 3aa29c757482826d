package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.idae.internal.studies.leastsquares.Estimate;

/**
 * Decides whether data are a steady-state wave. Its limits are shares of the curve's height, beyond
 * what noise explains, once a charging loop and a fitted slope are taken out.
 */
final class SteadinessCheck {
  private static final double PEAK = 0.1;
  private static final double HYSTERESIS = 0.25;
  private static final double STRAIGHTNESS = 0.025;
  private static final double PLATEAU_REACHED = 0.9;
  private static final double END_SLOPE = 0.3;
  private static final double LEVEL = 0.05;
  private static final double GROWTH = 0.2;
  private static final double MISFIT = 0.04;

  /**
   * Under a baseline higher than the wave, a fit that misses by this much took it for the plateau.
   */
  private static final double ASTRAY = 0.1;

  /** A curve in two steps is no single wave if the best one misses it by this much. */
  private static final double MISFIT_OF_STEPS = 0.005;

  /** Standard deviations by which two of some dozens of points may differ by chance. */
  private static final double CHANCE = 5;

  /** The least rise of a noisy wave, in half-widths of its 95 % interval. */
  private static final double INTERVALS = 4;

  private static final String ONLY_NOISE = "it has no wave that stands out from its noise";
  private static final String GROWING =
      "it has no plateau, as the current still grows by %.0f %% after the wave";
  private static final String NO_SINGLE_WAVE =
      "no single wave describes it. If there are two, fit the range of potentials of one, with"
          + " `baseline: constant`";

  private final Regression plain;
  private final Omissions omissions;
  private final Regression flexible;
  private final Trace unlooped;
  private final Trace level;
  private final Profile whole;
  private final List<Profile> sweeps;
  private final double orientation;

  /** Takes a reversible fit. */
  SteadinessCheck(Regression fit) {
    this.plain = fit;
    this.omissions = new Omissions(fit);
    this.flexible = omissions.flexible();
    Trace sample = flexible.bins().source;
    this.unlooped =
        fit.free().contains(Unknown.CHARGING) ? ChargingLoop.removedFrom(sample) : sample;
    this.level = unlooped.lessSlope(flexible.best().get(Unknown.SLOPE));
    this.whole = new Profile(level);
    this.orientation = whole.falls() ? -1 : 1;
    this.sweeps = ChargingLoop.sweeps(level);
  }

  /**
   * Whether a curve that stands out from its noise has a peak, or a loop beside that of charging.
   */
  static boolean isLooped(Trace trace) {
    Trace unlooped = ChargingLoop.removedFrom(trace);
    List<Profile> both = ChargingLoop.sweeps(unlooped);
    int way = new Profile(unlooped).falls() ? -1 : 1;
    double height = both.stream().mapToDouble(Profile::height).max().orElse(0);
    return both.stream().anyMatch(sweep -> fallBack(sweep, way) > PEAK * height)
        || (both.size() == 2 && gap(both.get(0), both.get(1)) > LEVEL * height);
  }

  /** What the fit leaves out. */
  Omissions omissions() {
    return omissions;
  }

  /** Why the data are no steady-state wave of any form, as a clause; empty if they may be one. */
  Optional<String> objection() {
    double height =
        Math.max(whole.height(), sweeps.stream().mapToDouble(Profile::height).max().orElse(0));
    if (height <= (CHANCE + 2) * whole.noise) {
      return Optional.of(ONLY_NOISE);
    }
    double peak =
        sweeps.stream().mapToDouble(s -> fallBack(s, orientation)).max().orElse(0) / height;
    double growth = growth(true) + growth(false);
    if (peak > PEAK) {
      // A slope that was fitted to a rising plateau, or to a second wave, makes the rest fall back.
      int measuredWay = new Profile(unlooped).falls() ? -1 : 1;
      boolean measured =
          ChargingLoop.sweeps(unlooped).stream()
              .anyMatch(sweep -> fallBack(sweep, measuredWay) > PEAK * height);
      if (measured) {
        return clause(
            "it is peak-shaped, falling back by %.0f %% of its height; a slower scan may help",
            peak);
      }
      return growth > GROWTH ? clause(GROWING, growth) : Optional.of(NO_SINGLE_WAVE);
    }
    if (isStraight(whole) || isStraight(new Profile(unlooped))) {
      return Optional.of("it is a straight line, as from a resistor or from too narrow a window");
    }
    double gap = sweeps.size() < 2 ? 0 : gap(sweeps.get(0), sweeps.get(1)) / height;
    if (gap > HYSTERESIS) {
      return clause(
          "it is hysteretic, its two sweeps differing by %.0f %% of its height; a slower scan may help",
          gap);
    }
    if (!reachesPlateau()) {
      return Optional.of("it has no plateau, as the current is still rising where the data end");
    }
    boolean tilted = new Rise(whole, orientation).growsAtBothEnds();
    return growth > GROWTH
        ? clause(
            GROWING + (tilted ? "; if that is a background, try `baseline: sloping`" : ""), growth)
        : Optional.empty();
  }

  /** The clause that no single wave describes the data, if neither a fit nor a freer one does. */
  Optional<String> misfit(Regression fit) {
    double miss = Math.min(miss(fit), miss(flexible));
    boolean steps =
        miss > MISFIT_OF_STEPS
            && !sweeps.isEmpty()
            && sweeps.stream().allMatch(sweep -> new Rise(sweep, orientation).hasTwoSteps());
    boolean poor = miss > MISFIT && omissions.sloping().filter(f -> miss(f) <= MISFIT).isEmpty();
    if (steps || poor) {
      return Optional.of(NO_SINGLE_WAVE);
    }
    if (!fit.isSlow() && !whole.isSmooth() && !standsOut()) {
      return Optional.of(ONLY_NOISE);
    }
    // The plain fit is that without spikes, which have a warning of their own.
    double astray = Math.min(miss(fit), miss(plain));
    double least = DoubleStream.of(whole.current).map(Math::abs).min().orElseThrow();
    return fit.free().contains(Unknown.FOOT) || least <= whole.height() || astray <= ASTRAY
        ? Optional.empty()
        : clause(
            "a wave without a baseline misses it by %.0f %% of its height; try `baseline: constant`",
            astray);
  }

  /** Filtered noise can drift like a wave, but then the rise is not much more than its interval. */
  private boolean standsOut() {
    double lowest = level.lowest();
    double highest = level.highest();
    Estimate rise =
        flexible.estimate(
            guess -> {
              DoubleUnaryOperator wave = flexible.shape().wave(guess);
              return guess.get(Unknown.SIZE)
                  * (wave.applyAsDouble(highest) - wave.applyAsDouble(lowest));
            });
    return Math.abs(rise.value()) > INTERVALS * rise.halfWidth();
  }

  /** The root mean square by which a fit misses the middle of the sweeps, beyond the noise. */
  private double miss(Regression fit) {
    DoubleUnaryOperator model = fit.shape().current(fit.best());
    double slope = flexible.best().get(Unknown.SLOPE);
    double squares =
        DoubleStream.of(whole.potential)
            .map(volts -> Math.pow(middle(volts) + slope * volts - model.applyAsDouble(volts), 2))
            .average()
            .orElseThrow();
    return (Math.sqrt(squares) - 1.5 * whole.noise) / whole.height();
  }

  private double middle(double volts) {
    double mean = sweeps.stream().mapToDouble(s -> s.at(volts)).average().orElse(Double.NaN);
    return Double.isNaN(mean) ? whole.at(volts) : mean;
  }

  /** The farthest that a sweep runs against the wave's direction. */
  private static double fallBack(Profile sweep, double orientation) {
    double highest = Double.NEGATIVE_INFINITY;
    double fall = 0;
    for (double current : sweep.current) {
      highest = Math.max(highest, orientation * current);
      fall = Math.max(fall, highest - orientation * current);
    }
    return fall - CHANCE * sweep.noise;
  }

  /**
   * The growth at an end that should have a plateau. A sloping baseline is the other end's slope.
   */
  private double growth(boolean upper) {
    if (!hasPlateau(upper)) {
      return 0;
    }
    Rise rise = new Rise(whole, orientation);
    if (flexible.free().contains(Unknown.SLOPE)) {
      rise = new Rise(new Profile(level.lessSlope(rise.endSlope(!upper))), orientation);
    }
    return rise.growth(upper);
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

  private boolean hasPlateau(boolean upper) {
    return Math.abs(flexible.shape().limit(flexible.best(), upper)) >= Plateaus.SECOND;
  }

  /** Where the foot is fitted it takes both plateaus to fix the wave, and otherwise a large one. */
  private boolean reachesPlateau() {
    if (flexible.free().contains(Unknown.FOOT)) {
      return (!hasPlateau(true) || reaches(true)) && (!hasPlateau(false) || reaches(false));
    }
    return (isLarge(true) && reaches(true)) || (isLarge(false) && reaches(false));
  }

  private boolean isLarge(boolean upper) {
    return Math.abs(flexible.shape().limit(flexible.best(), upper)) > 0.4;
  }

  /** At this end the data are level, or level off as the wave comes near its plateau. */
  private boolean reaches(boolean upper) {
    int size = whole.size();
    int tail = Math.max(3, size / 8);
    double steepest =
        IntStream.rangeClosed(0, size - tail)
            .mapToDouble(from -> orientation * whole.line(from, from + tail).getSlope())
            .max()
            .orElseThrow();
    double limit = flexible.shape().limit(flexible.best(), upper);
    double reached =
        flexible
            .shape()
            .wave(flexible.best())
            .applyAsDouble(upper ? level.highest() : level.lowest());
    SimpleRegression end = upper ? whole.line(size - tail, size) : whole.line(0, tail);
    double slope = orientation * end.getSlope();
    double doubt = 3 * whole.noise / Math.sqrt(end.getXSumSquares());
    boolean near =
        Math.abs(limit - reached) <= (1 - PLATEAU_REACHED) * Math.max(1, Math.abs(limit));
    return (near && slope - doubt < END_SLOPE * steepest) || slope + doubt < LEVEL * steepest;
  }

  private static Optional<String> clause(String format, double share) {
    return Optional.of(String.format(Locale.ROOT, format, 100 * share));
  }
}
