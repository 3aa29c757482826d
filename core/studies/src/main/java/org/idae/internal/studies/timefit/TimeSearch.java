package org.idae.internal.studies.timefit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.Case;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.inverse.CaseFit;
import org.idae.internal.studies.inverse.Misses;
import org.idae.internal.studies.inverse.Unknowns;

/**
 * The best fit of a curve, among what its file leaves open: its lead, and whether a scan had
 * stairs.
 */
final class TimeSearch {
  /**
   * A fit is better than another if its squares are less by so many variances: a chance of 0.1 %.
   */
  private static final double DECISIVE = 11;

  /** Curves that differ by less than this share are the same to the model. */
  private static final double SAME = 5e-4;

  private static final int MOST_DETAIL = 3;
  private static final int MOST_STAIRS = 3000;
  private static final int STAIR_ROUNDS = 3;

  private final Comparison curve;
  private CaseFit fit;
  private double[] correction;
  private int detail = 1;
  private double error;
  private boolean stairs;
  private Optional<Case> ifStairs = Optional.empty();

  TimeSearch(Comparison curve, Unknowns keys) {
    this.curve = curve;
    correction = curve.none();
    fit = CaseFit.search(keys.withExtras(curve.extras(false)), misses(0));
    Optional<CaseFit> led = withLead(keys.withExtras(curve.extras(true)));
    curve.weighBy(led.filter(other -> other.squares() < fit.squares()).orElse(fit), 1);
    fit = fit.reweighted(misses(1));
    led.map(other -> other.reweighted(misses(1)))
        .filter(other -> isBetter(other, fit))
        .ifPresent(other -> fit = other);
    if (curve.programme instanceof ScanProgramme scan) {
      tryStairs(scan);
    }
    refine();
  }

  CaseFit fit() {
    return fit;
  }

  double[] fitted() {
    return curve.fitted(fit.best(), fit.extras(), detail, correction);
  }

  Misfit misfit() {
    return misfit(detail);
  }

  /** Whether the data show that the potential moved in stairs. */
  boolean hasStairs() {
    return stairs;
  }

  /** The best case of a staircase, if the data cannot tell one from a ramp. */
  Optional<Case> ifStairs() {
    return ifStairs;
  }

  void remarkOnModel(FitLog log) {
    OptionalDouble lead = curve.lead(fit.extras());
    curve.model.remark(
        fit.best(),
        curve.programme.schedule(lead).duration(),
        curve.run(fit.best(), lead, detail),
        error / 3,
        log);
  }

  private Misses misses(int level) {
    return curve.misses(level, correction);
  }

  private Misfit misfit(int level) {
    return Misfit.of(misses(level).at(fit.best(), fit.extras()));
  }

  /** A fit of the lead too, unless that is known or changes nothing. */
  private Optional<CaseFit> withLead(Unknowns unknowns) {
    OptionalDouble usual = curve.programme.usualLead();
    if (usual.isEmpty()) {
      return Optional.empty();
    }
    double[] implied = curve.run(fit.best(), OptionalDouble.empty(), 0).amperes;
    double[] longer = curve.run(fit.best(), OptionalDouble.of(2 * usual.getAsDouble()), 0).amperes;
    if (curve.programme instanceof ScanProgramme && curve.distance(implied, longer) < SAME) {
      return Optional.empty();
    }
    CaseFit near = fit.extended(unknowns, misses(0));
    if (misfit(0).isClean() && !isBetter(near, fit)) {
      return Optional.of(near);
    }
    CaseFit far = CaseFit.search(unknowns, misses(0));
    return Optional.of(far.squares() < 1.001 * near.squares() ? far : near);
  }

  /**
   * Most potentiostats scan in stairs, and take a point at the end of each, when some of the
   * current has died away. That is costly to compute, so its difference from the ramp is held fixed
   * in a fit.
   */
  private void tryStairs(ScanProgramme scan) {
    CaseFit stepped = fit;
    for (int round = 0; round < STAIR_ROUNDS; round++) {
      OptionalDouble lead = curve.lead(stepped.extras());
      Optional<Schedule> schedule = scan.stairs(lead, MOST_STAIRS);
      if (schedule.isEmpty()) {
        return;
      }
      double[] change =
          curve.model.run(stepped.best(), schedule.get(), curve.samples, 0, false).amperes;
      double[] ramp =
          curve.model.run(stepped.best(), scan.schedule(lead), curve.samples, 0, false).amperes;
      Arrays.setAll(change, i -> change[i] - ramp[i]);
      stepped = stepped.reweighted(curve.misses(1, change));
      // The first round may start far off, so it decides only against stairs that are much worse.
      if (stepped.squares() > (round == 0 ? 1.5 : 1) * fit.squares() && isBetter(fit, stepped)) {
        return;
      }
      if (round == STAIR_ROUNDS - 1 && isBetter(stepped, fit)) {
        stairs = true;
        correction = change;
        fit = stepped;
        return;
      }
    }
    ifStairs = Optional.of(stepped.best());
  }

  private void refine() {
    fit = fit.reweighted(misses(0));
    for (detail = 1; ; detail++) {
      fit = fit.refined(misses(detail));
      error =
          curve.distance(curve.fitted(fit.best(), fit.extras(), detail - 1, correction), fitted());
      // The finer model's own error, a third of this, then moves no key by half a standard error.
      double unseen = 1.5 * misfit().scatter() / Math.sqrt(curve.samples.size());
      if (detail == MOST_DETAIL || error < Math.max(SAME, unseen)) {
        return;
      }
    }
  }

  private boolean isBetter(CaseFit one, CaseFit other) {
    double gain = (other.squares() - one.squares()) / curve.samples.size();
    double chance = DECISIVE * one.squares() / Math.pow(curve.samples.size(), 2);
    return gain > Math.max(chance, SAME * SAME) && gain > chance * Math.pow(one.widening(), 2);
  }
}
