package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.internal.studies.leastsquares.Estimate;
import org.jspecify.annotations.Nullable;

/** What a reversible fit leaves out, found by fitting its data again with more unknowns free. */
final class Omissions {
  private static final double SLOPE_MISFIT = 0.1;
  private static final double BASELINE = 0.01;

  /** A slow wave that misses by less than this share of its size suits the data. */
  private static final double CREDIBLE = 5e-3;

  private final Regression fit;
  private final Regression flexible;
  private @Nullable Regression sloping;

  Omissions(Regression fit) {
    this.fit = fit;
    List<Unknown> free = new ArrayList<>(fit.free());
    free.add(Unknown.LOG_ELECTRONS);
    if (!free.contains(Unknown.FOOT)) {
      free.add(Unknown.OFFSET);
    }
    this.flexible =
        new Regression(new Bins(fit.bins().source.sample()), fit.shape(), fit.best(), free);
  }

  /** The fit of a sample of the data, with n and a constant baseline free as well. */
  Regression flexible() {
    return flexible;
  }

  /** The same with a sloping baseline, unless it has one or the points are too few. */
  Optional<Regression> sloping() {
    if (sloping == null && !fit.free().contains(Unknown.SLOPE) && flexible.degreesOfFreedom() > 1) {
      sloping = flexible.freeing(flexible.best(), Unknown.SLOPE);
    }
    return Optional.ofNullable(sloping);
  }

  /** Points out a wave that is broader or steeper than Nernst's for so many electrons. */
  void remarkOnSlope(double electrons, FitLog log) {
    Estimate n = flexible.estimate(guess -> Math.exp(guess.get(Unknown.LOG_ELECTRONS)));
    if (differs(n, electrons, SLOPE_MISFIT * electrons)) {
      log.warn(
          "The wave is %s than Nernst's: its slope gives n = %.2f, not %.0f. %s",
          n.value() < electrons ? "broader" : "steeper",
          n.value(),
          electrons,
          (n.value() < electrons
                  ? "Slow electron transfer or solution resistance does that."
                  : "Check the number of electrons and the mode.")
              + (fit.free().contains(Unknown.LOG_ELECTRONS)
                  ? ""
                  : " The option free-n fits the slope."));
    }
  }

  /** Points out a baseline that the data have and the fit has not. */
  void remarkOnBaseline(FitLog log) {
    if (sloping().isEmpty()) {
      return;
    }
    Regression tilted = sloping().get();
    Trace data = flexible.bins().source;
    double margin = BASELINE * flexible.outline().height();
    if (!fit.free().contains(Unknown.OFFSET)
        && differs(flexible.estimate(Unknown.OFFSET), 0, margin)) {
      boolean opposed = flexible.best().get(Unknown.OFFSET) * fit.best().get(Unknown.SIZE) < 0;
      log.warn(
          "The data have a baseline of about %s that was not fitted. Try `baseline: constant`%s.",
          CURRENT.format(flexible.best().get(Unknown.OFFSET), 2),
          opposed
              ? ", unless it is a second plateau: then check the mode, conc-ox, conc-red and collector-potential"
              : "");
    }
    if (differs(tilted.estimate(Unknown.SLOPE), 0, 3 * margin / (data.highest() - data.lowest()))) {
      log.warn(
          "The data have a sloping baseline that was not fitted; `baseline: sloping` would lead to a"
              + " plateau of about %s.",
          CURRENT.format(tilted.best().get(Unknown.SIZE), 3));
    }
  }

  /** Points out data that a reversible wave on a baseline describes far better than a slow one. */
  void remarkOnKinetics(Regression slow, FitLog log) {
    double variance = sloping().orElse(flexible).variance();
    double floor = CREDIBLE * slow.best().get(Unknown.SIZE);
    if (slow.variance() > 2 * variance + floor * floor) {
      log.warn(
          "The wave does not have the form that the case's rate constant gives it: the scatter is %s,"
              + " and %s with a free slope and baseline. Check the rate constant, or try a baseline.",
          CURRENT.format(Math.sqrt(slow.variance()), 2), CURRENT.format(Math.sqrt(variance), 2));
    }
  }

  /**
   * What is left out itself correlates the residuals, so the honest interval would hide it. Beyond
   * a generous margin, half of that interval is evidence enough.
   */
  private static boolean differs(Estimate estimate, double expected, double margin) {
    double doubt = 1.5 * estimate.halfWidth() / Math.min(2, estimate.widening());
    return Math.abs(estimate.value() - expected) > Math.max(margin, doubt);
  }
}
