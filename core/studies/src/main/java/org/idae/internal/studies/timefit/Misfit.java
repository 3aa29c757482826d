package org.idae.internal.studies.timefit;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.fit.FitLog;

/**
 * What weighted residuals say of a model. All sizes are shares of the current.
 *
 * @param scatter their root mean square
 * @param systematic that of the part which neighbours share, if it is beyond chance
 * @param stray the index of a point that is far from the fit, if there is one
 */
record Misfit(double scatter, double systematic, OptionalInt stray) {
  private static final double GROSS = 0.03;
  private static final double VISIBLE = 1e-3;
  private static final double ONLY_NOISE = 0.5;

  /** In standard deviations: of the correlation of neighbours, and of one point. */
  private static final double CHANCE = 3.3;

  private static final double STRAY = 6;

  /** The median size of normal noise, in standard deviations. */
  private static final double MEDIAN = 0.6745;

  static Misfit of(double[] misses) {
    double squares = StatUtils.sumSq(misses);
    double scatter = Math.sqrt(squares / misses.length);
    double correlation =
        IntStream.range(1, misses.length).mapToDouble(i -> misses[i] * misses[i - 1]).sum()
            / squares;
    boolean real = correlation > Math.min(0.5, CHANCE / Math.sqrt(misses.length));
    double[] sizes = DoubleStream.of(misses).map(Math::abs).toArray();
    double worst = StatUtils.max(sizes);
    boolean strays =
        worst > Math.max(10 * VISIBLE, STRAY * StatUtils.percentile(sizes, 50) / MEDIAN);
    return new Misfit(
        scatter,
        real ? scatter * Math.sqrt(correlation) : 0,
        IntStream.range(0, sizes.length).filter(i -> strays && sizes[i] == worst).findFirst());
  }

  boolean describes() {
    return systematic <= GROSS && scatter <= ONLY_NOISE;
  }

  /** Whether nothing but noise is left. */
  boolean isClean() {
    return describes() && systematic <= VISIBLE && stray.isEmpty();
  }

  /** Warns of what is left, with the usual causes and the place of a point. */
  void explain(String causes, IntFunction<String> place, FitLog log) {
    if (!describes()) {
      log.warn(
          "The model does not describe the data: at best it misses them by %s %% of the current, so no value is given. %s",
          percent(scatter), causes);
    } else if (systematic > VISIBLE) {
      log.warn(
          "The residuals are not random: the fit misses in a pattern, by about %s %% of the current. If a filter did that, the intervals allow for it. If the model lacks something, the values may be off by more; look at the residuals. %s",
          percent(systematic), causes);
    } else if (stray.isPresent()) {
      log.warn(
          "The point at %s is far from the fit, and may have pulled it.",
          place.apply(stray.getAsInt()));
    }
  }

  private static String percent(double share) {
    return Dimension.NUMBER.format(100 * share, share < 1 ? 2 : 3);
  }
}
