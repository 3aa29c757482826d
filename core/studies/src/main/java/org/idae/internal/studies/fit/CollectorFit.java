package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.NUMBER;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.internal.studies.leastsquares.Estimate;

/** The collector's wave beside a generator's, and the collection efficiency. */
final class CollectorFit {
  private final Regression generator;
  private final Plateaus plateaus;
  private final Function<Trace, Regression> reversible;
  private final Regression fit;
  private final Optional<String> objection;

  /** Fits a trace as a reversible wave or, if the generator's is slow, with the same kinetics. */
  CollectorFit(
      Trace trace,
      Regression generator,
      Plateaus plateaus,
      Function<Trace, Regression> reversible) {
    this.generator = generator;
    this.plateaus = plateaus;
    this.reversible = reversible;
    Regression nernstian = reversible.apply(trace);
    this.fit = generator.isSlow() ? slowed(nernstian) : nernstian;
    SteadinessCheck check = new SteadinessCheck(new Spikes(nernstian).without(reversible));
    this.objection = check.objection().or(() -> check.misfit(fit));
  }

  Regression regression() {
    return fit;
  }

  /** Adds the collector's findings and, if both curves are steady waves, the efficiency. */
  void report(boolean steady, boolean closed, FitLog log) {
    log.add("collector_plateau", "Collector plateau", CURRENT, fit.plateau(plateaus.anodic()));
    if (plateaus.two() && !closed) {
      log.add("collector_cathodic_plateau", "Collector, cathodic", CURRENT, fit.plateau(false));
    }
    if (fit.free().contains(Unknown.POSITION)) {
      Estimate halfWave = fit.estimate(Unknown.POSITION);
      log.add("collector_half_wave", "Collector half-wave", POTENTIAL, halfWave);
    }
    if (steady && objection.isPresent()) {
      log.warn(
          "The collector's curve is not a steady-state wave: %s. So there is no collection efficiency.",
          objection.get());
    } else if (steady) {
      new Spikes(fit).remark("The collector has", reversible, plateaus.anodic(), log);
      efficiency(log);
    }
  }

  private Regression slowed(Regression nernstian) {
    List<Unknown> free = new ArrayList<>(nernstian.free());
    free.removeIf(unknown -> !unknown.isLinear() && unknown != Unknown.FOOT);
    Guess start = generator.best().with(Unknown.CHARGING, 0).with(Unknown.FOOT, 0);
    return new Regression(nernstian.bins(), generator.shape().ofCollector(), start, free);
  }

  /**
   * The bulk may add to a collector's plateau, so the checks compare the sizes of the two waves:
   * the collector's is opposite to the generator's, and never larger.
   */
  private void efficiency(FitLog log) {
    Estimate sizes = opposedRatio(fit.estimate(Unknown.SIZE), generator.estimate(Unknown.SIZE), 1);
    boolean anodic = plateaus.worksAnodic();
    Estimate efficiency =
        opposedRatio(fit.plateau(anodic), generator.plateau(anodic), sizes.value() < 0 ? -1 : 1);
    log.add("collection_efficiency", "Collection efficiency", NUMBER, efficiency);
    if (sizes.value() < 0) {
      log.warn(
          "The collector's current has the generator's sign. Unless it was stored with the opposite"
              + " convention, it collects nothing and the efficiency is meaningless.");
    } else if (sizes.value() > 1 && sizes.differsFrom(1, 0.01)) {
      log.warn("The collector carries more than the generator; the two may be swapped.");
    }
  }

  /** −collected/generated times a sign, for channels whose noise is independent. */
  private static Estimate opposedRatio(Estimate collected, Estimate generated, int sign) {
    Estimate ratio = collected.over(generated);
    return Estimate.symmetric(
        -sign * ratio.value(), ratio.stderr(), ratio.error(), ratio.halfWidth());
  }
}
