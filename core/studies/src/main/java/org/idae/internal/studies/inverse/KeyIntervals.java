package org.idae.internal.studies.inverse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.Case;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.fit.Inputs;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.leastsquares.LeastSquares;
import org.idae.internal.studies.leastsquares.Uncertainty;

/** The interval of each key of a fit, or the reason why it has none. */
final class KeyIntervals {
  /** Beyond this half-width of a coordinate the fit is not linear, so the profile is followed. */
  private static final double LINEAR = 0.15;

  /** An interval of a coordinate that is longer than this, a factor of 30, gives no value. */
  private static final double WIDEST = 3.4;

  /** No model is trusted to tell apart two curves that differ by less than this share. */
  private static final double CREDIBLE = 2e-4;

  private final CaseFit source;
  private final Unknowns unknowns;
  private final Landscape landscape;
  private final double[] best;
  private final double least;

  /** Every point that a profile has passed. */
  private final List<Landscape.Spot> visited = new ArrayList<>();

  private final Map<Case, double[]> moved = new HashMap<>();

  KeyIntervals(CaseFit source, Unknowns unknowns, Landscape landscape, LeastSquares fit) {
    this.source = source;
    this.unknowns = unknowns;
    this.landscape = landscape;
    best = fit.values();
    least = fit.squares();
  }

  void report(FitLog log) {
    List<String> tied = new ArrayList<>();
    List<String> unfelt = new ArrayList<>();
    List<String> found = new ArrayList<>();
    List<Estimate> alone = new ArrayList<>();
    for (int k = 0; k < unknowns.keys().size(); k++) {
      alone.add(ranged(k, source.coordinate(k), rise(source.coordinate(k))));
    }
    for (int k = 0; k < unknowns.keys().size(); k++) {
      SoughtKey key = unknowns.keys().get(k);
      double rise = rise(source.coordinate(k));
      Estimate ranged = covering(k, alone.get(k), rise);
      OptionalDouble rival = rival(k, ranged, rise);
      if (ranged.high() - ranged.low() < WIDEST && rival.isEmpty()) {
        log.solved(key.parameter(), inUnits(k, ranged));
        log.remarkOnStated(unknowns.input(), key.parameter());
        found.add(key.key());
        continue;
      }
      log.solved(key.parameter(), Estimate.undetermined(key.value(best[k])));
      if (ranged.high() - ranged.low() < WIDEST) {
        log.warn(
            "The data cannot determine %s: %s and %s fit about equally well.",
            key.key(), text(key, best[k]), text(key, rival.orElseThrow()));
      } else if (isFelt(k, rise)) {
        tied.add(key.key());
      } else {
        unfelt.add(key.key());
        bound(key, ranged, log);
      }
    }
    explain(tied, unfelt, log);
    if (!found.isEmpty()) {
      log.note("%s", Inputs.errorBudget(unknowns.input(), keys(), listed(found)));
    }
  }

  private static void explain(List<String> tied, List<String> unfelt, FitLog log) {
    if (tied.size() > 1) {
      log.warn(
          "The data cannot separate %s: a change of one is made up by the rest. Give one of them, or measure over a wider range.",
          listed(tied));
    } else if (!tied.isEmpty()) {
      log.warn(
          "The data cannot separate %s from the rest of what is fitted. Solve for fewer keys, or measure over a wider range.",
          tied.get(0));
    }
    if (!unfelt.isEmpty()) {
      log.warn(
          "The data cannot determine %s, as they hardly depend on %s.",
          listed(unfelt), unfelt.size() > 1 ? "them" : "it");
    }
  }

  private static void bound(SoughtKey key, Estimate ranged, FitLog log) {
    if (Double.isFinite(ranged.low())) {
      log.bounded(key.parameter(), true, key.value(ranged.low()));
    }
    if (Double.isFinite(ranged.high())) {
      log.bounded(key.parameter(), false, key.value(ranged.high()));
    }
  }

  /** By how much the squares grow at the ends of a 95 % interval. */
  private double rise(Estimate linear) {
    return Math.max(noiseRise(linear), landscape.count() * CREDIBLE * CREDIBLE);
  }

  private double noiseRise(Estimate linear) {
    Uncertainty errors = source.uncertainty();
    return Math.pow(errors.student(0.95) * linear.widening(), 2) * errors.variance();
  }

  /** The interval of a coordinate. An end that the data do not set is infinite. */
  private Estimate ranged(int index, Estimate linear, double rise) {
    double half = linear.halfWidth() * Math.sqrt(rise / noiseRise(linear));
    if (half < LINEAR) {
      return linear;
    }
    double step = half < 1 ? half : 1;
    double low = end(index, -step, rise);
    double high = end(index, step, rise);
    double error = (high - low) / 2 / Estimate.NORMAL_95;
    return new Estimate(best[index], Math.min(error, linear.stderr()), error, low, high);
  }

  /**
   * An interval, widened if the profile of another key has met a good fit well outside it. A key
   * that ends near zero has no slope in its logarithm, so the errors at the best point miss what it
   * can make up for.
   */
  private Estimate covering(int index, Estimate own, double rise) {
    double low = own.low();
    double high = own.high();
    for (Landscape.Spot spot : visited) {
      if (spot.squares <= least + rise) {
        low = Math.min(low, unknowns.keys().get(index).allowed(spot.point[index]));
        high = Math.max(high, unknowns.keys().get(index).allowed(spot.point[index]));
      }
    }
    if (!(high - low > 1.2 * (own.high() - own.low()))) {
      return own;
    }
    double error = (high - low) / 2 / Estimate.NORMAL_95;
    return new Estimate(own.value(), error, error, low, high);
  }

  /** Where the squares, with every other unknown fitted again, have risen by so much. */
  private double end(int index, double step, double rise) {
    SoughtKey key = unknowns.keys().get(index);
    double[] inside = best;
    for (double stride = step; ; stride *= 1.6) {
      double next = Math.max(-key.reach(), Math.min(key.reach(), inside[index] + stride));
      Landscape.Spot spot = held(inside, index, next);
      if (spot.squares > least + rise) {
        return crossing(inside, index, next, rise);
      }
      if (Math.abs(next) >= key.reach()) {
        boolean limited = key.unit() != 0 && key.value(next) == key.value(2 * next);
        return limited ? key.allowed(next) : Math.copySign(Double.POSITIVE_INFINITY, step);
      }
      inside = spot.point;
    }
  }

  private double crossing(double[] inside, int index, double outside, double rise) {
    double near = inside[index];
    Map<Double, Double> known = new HashMap<>();
    UnivariateFunction excess =
        x ->
            known.computeIfAbsent(
                x,
                at -> Math.sqrt(Math.max(0, held(inside, index, at).squares - least) / rise) - 1);
    if (excess.value(near) >= 0 || excess.value(outside) <= 0) {
      return outside;
    }
    return new BrentSolver(1e-9, 0.01 * Math.abs(outside - near), 0.01)
        .solve(200, excess, Math.min(near, outside), Math.max(near, outside));
  }

  private Landscape.Spot held(double[] from, int index, double coordinate) {
    double[] start = from.clone();
    start[index] = coordinate;
    Landscape.Spot spot = landscape.descend(start, index);
    visited.add(spot);
    return spot;
  }

  /** The key's coordinate in another minimum that is as low, and well outside the interval. */
  private OptionalDouble rival(int index, Estimate ranged, double rise) {
    double margin = Math.max(LINEAR, ranged.halfWidth());
    SoughtKey key = unknowns.keys().get(index);
    Predicate<Landscape.Spot> apart =
        spot ->
            key.allowed(spot.point[index]) < ranged.low() - margin
                || key.allowed(spot.point[index]) > ranged.high() + margin;
    return source.rivals().stream()
        .filter(spot -> (spot.squares - 1) * least < 4 * rise)
        .filter(apart)
        .map(spot -> landscape.descend(spot.point, -1))
        .filter(spot -> spot.squares < least + rise)
        .filter(apart)
        .mapToDouble(spot -> spot.point[index])
        .findFirst();
  }

  /** Whether the data would fix a key on both sides if all else were known. */
  private boolean isFelt(int index, double rise) {
    return DoubleStream.of(-1, 1)
        .allMatch(
            side -> {
              double[] point = best.clone();
              point[index] += side;
              return StatUtils.sumSq(landscape.at(point)) > least + 4 * rise;
            });
  }

  /** The estimate of the key itself, with the model's error and the other inputs' tolerances. */
  private Estimate inUnits(int index, Estimate ranged) {
    SoughtKey key = unknowns.keys().get(index);
    double tolerances =
        Inputs.varianceFromTolerances(
            unknowns.input(), keys(), other -> moved.computeIfAbsent(other, source::bestIn)[index]);
    double other = Math.hypot(Math.sqrt(tolerances), source.modelError(index));
    double centre = best[index];
    double slope = key.slope(centre);
    return new Estimate(
        key.value(centre),
        slope * Math.hypot(ranged.stderr(), other),
        slope * Math.hypot(ranged.error(), other),
        key.value(centre - Math.hypot(centre - ranged.low(), Estimate.NORMAL_95 * other)),
        key.value(centre + Math.hypot(ranged.high() - centre, Estimate.NORMAL_95 * other)));
  }

  private List<String> keys() {
    return unknowns.keys().stream().map(SoughtKey::key).toList();
  }

  private static String text(SoughtKey key, double coordinate) {
    return key.parameter().dimension().format(key.value(coordinate), 2);
  }

  private static String listed(List<String> keys) {
    int last = keys.size() - 1;
    return last == 0
        ? keys.get(0)
        : String.join(", ", keys.subList(0, last)) + " and " + keys.get(last);
  }
}
