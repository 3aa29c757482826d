package org.idae.internal.studies.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.bulk.Bulk;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the best widths and number of pairs.
 *
 * <p>The gap is always the narrowest: bands that grow into it conduct more, and can do so in the
 * proportion that keeps the mean concentration. That leaves three nested searches, over the number
 * of pairs, the sum of the two widths (all the room there is, unless less will reach a target), and
 * their ratio.
 */
final class Search {
  /** Rounds a size so that it still fits. */
  static final MathContext DOWN = new MathContext(13, RoundingMode.DOWN);

  private final Combs combs;
  private final Limits limits;
  private final BigDecimal floor;
  private final double narrowest;
  private final double gap;

  /** The relative difference in current below which two designs are as good as each other. */
  private final double resolution;

  private final Map<Long, Layout> filled = new HashMap<>();
  private @Nullable InputException refusal;

  /**
   * Widths for a number of pairs.
   *
   * @param current on the main plateau, anodic positive; zero if the model refuses the layout
   */
  record Layout(long pairs, double widthA, double widthB, double current) {
    double size() {
      return Math.abs(current);
    }
  }

  Search(Combs combs, Limits limits, double resolution) {
    this.combs = combs;
    this.limits = limits;
    this.floor = limits.minWidth().max(combs.narrowestBand());
    this.narrowest = floor.doubleValue();
    this.gap = limits.minGap().doubleValue();
    this.resolution = resolution;
  }

  /** The narrowest band that may be drawn. */
  BigDecimal floor() {
    return floor;
  }

  /** The most pairs that fit, counted in decimals so that an exact fit is not lost to rounding. */
  long mostPairs() {
    BigDecimal period = floor.add(limits.minGap()).multiply(BigDecimal.valueOf(2));
    return limits
        .span()
        .divideToIntegralValue(period)
        .min(BigDecimal.valueOf(combs.mostPairs()))
        .longValue();
  }

  /** The largest sum of the two widths with which the pairs fit. */
  BigDecimal room(long pairs) {
    BigDecimal gaps = limits.minGap().multiply(BigDecimal.valueOf(2 * pairs));
    BigDecimal fitting = limits.span().subtract(gaps).divide(BigDecimal.valueOf(pairs), DOWN);
    return limits.widest().map(fitting::min).orElse(fitting).max(floor.add(floor));
  }

  /** The first layout that the model would not solve. */
  Optional<InputException> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** The layout with the most current, or with a target the one that reaches it most cheaply. */
  Layout best() {
    long most = mostPairs();
    long strongest = Peaks.amongWholeNumbers(pairs -> filling(pairs).size(), most, most);
    if (!needsLessMetal(filling(strongest))) {
      return filling(strongest);
    }
    double scale = metal(bestWith(strongest));
    return bestWith(
        Peaks.amongWholeNumbers(pairs -> merit(bestWith(pairs), scale), most, strongest));
  }

  /** The best layout with so many pairs. */
  Layout bestWith(long pairs) {
    Layout full = filling(pairs);
    return needsLessMetal(full) ? leanest(full) : full;
  }

  /** Whether one layout is clearly better than another. */
  boolean beats(Layout one, Layout other) {
    double margin = 1 + 100 * resolution;
    return needsLessMetal(other)
        ? reaches(one) && metal(one) * margin < metal(other)
        : one.size() > other.size() * margin;
  }

  boolean reaches(Layout layout) {
    return layout.size() >= limits.target().orElse(0);
  }

  /** Whether there is a target and the layout reaches it, so that only its metal counts. */
  private boolean needsLessMetal(Layout layout) {
    return limits.target().isPresent() && reaches(layout);
  }

  /** Above 1 for a layout that reaches the target; below, and rising towards it, for the rest. */
  private double merit(Layout layout, double metalScale) {
    return reaches(layout)
        ? 1 + metalScale / metal(layout)
        : layout.size() / limits.target().orElseThrow();
  }

  private double metal(Layout layout) {
    return layout.pairs * (layout.widthA + layout.widthB + 2 * combs.etchBias().doubleValue());
  }

  private Layout filling(long pairs) {
    return filled.computeIfAbsent(pairs, n -> bestRatio(n, room(n).doubleValue()));
  }

  private Layout leanest(Layout full) {
    Layout thinnest = layout(full.pairs, narrowest, narrowest);
    // The margin outlasts the rounding of the widths.
    double goal = limits.target().orElseThrow() * (1 + resolution);
    if (reaches(thinnest) || full.size() <= goal) {
      return reaches(thinnest) ? thinnest : full;
    }
    double low = Math.log(2 * narrowest);
    double high = Math.log(full.widthA + full.widthB);
    Map<Double, Layout> tried = new HashMap<>(Map.of(high, full));
    tried.putIfAbsent(low, thinnest);
    DoubleFunction<Layout> at =
        logSum -> tried.computeIfAbsent(logSum, x -> bestRatio(full.pairs, Math.exp(x)));
    return at.apply(
        new BracketingNthOrderBrentSolver(1e-15, 10 * resolution, 0, 5)
            .solve(
                Integer.MAX_VALUE,
                x -> at.apply(x).size() / goal - 1,
                low,
                high,
                AllowedSolution.ABOVE_SIDE));
  }

  /** The best way to share a sum of widths: equal, unless something else is clearly better. */
  private Layout bestRatio(long pairs, double sum) {
    Layout equal = layout(pairs, sum / 2, sum / 2);
    double end = Math.log(sum / narrowest - 1);
    if (!combs.mayBeUnequal() || !(end > resolution)) {
      return equal;
    }
    // The small step finds a slope or the notch between two plateaus, the large one a dip.
    for (double step : new double[] {Math.min(end, 1e3 * resolution), Math.min(end, 0.1)}) {
      List<Layout> probes = skewed(pairs, sum, step, -step);
      Layout widerA = probes.get(0);
      Layout widerB = probes.get(1);
      double better = equal.size() * (1 + resolution / 100);
      if (widerA.size() > better && widerB.size() > better) {
        if (Math.abs(widerA.size() - widerB.size()) <= equal.size() * resolution / 100) {
          // Mirror images, on opposite plateaus: take the one that is reported first.
          return climb(equal, widerA.current >= widerB.current ? end : -end);
        }
        return stronger(climb(equal, end), climb(equal, -end));
      }
      if (widerA.size() > better || widerB.size() > better) {
        return climb(equal, widerA.size() > better ? end : -end);
      }
    }
    return equal;
  }

  /** The best layout with ln(A/B) between zero and an end. */
  private Layout climb(Layout equal, double end) {
    double sum = equal.widthA + equal.widthB;
    Function<double[], List<Layout>> at =
        skews ->
            skewed(
                equal.pairs, sum, Arrays.stream(skews).map(x -> Math.copySign(x, end)).toArray());
    double best =
        Peaks.inInterval(
            skews -> at.apply(skews).stream().mapToDouble(Layout::size).toArray(),
            Math.abs(end),
            resolution);
    return stronger(equal, at.apply(new double[] {best}).get(0));
  }

  /** Of two that are as good, the one on the anodic plateau, or else the first. */
  private Layout stronger(Layout one, Layout other) {
    boolean tie = Math.abs(one.size() - other.size()) <= one.size() * resolution;
    if (tie) {
      return (one.current < 0 && other.current > 0) ? other : one;
    }
    return one.size() > other.size() ? one : other;
  }

  private List<Layout> skewed(long pairs, double sum, double... logRatios) {
    double[] widthsA = new double[logRatios.length];
    double[] widthsB = new double[logRatios.length];
    for (int i = 0; i < logRatios.length; i++) {
      double narrow = Math.max(narrowest, sum / (1 + Math.exp(Math.abs(logRatios[i]))));
      double wide = Math.max(narrow, sum - narrow);
      widthsA[i] = logRatios[i] > 0 ? wide : narrow;
      widthsB[i] = logRatios[i] > 0 ? narrow : wide;
    }
    return layouts(pairs, widthsA, widthsB);
  }

  private Layout layout(long pairs, double widthA, double widthB) {
    return layouts(pairs, new double[] {widthA}, new double[] {widthB}).get(0);
  }

  private List<Layout> layouts(long pairs, double[] widthsA, double[] widthsB) {
    Bulk<Real> currents = combs.currents(widthsA, widthsB, gap, pairs);
    List<Layout> layouts = new ArrayList<>();
    for (int i = 0; i < widthsA.length; i++) {
      double current = 0;
      try {
        current = currents.value(currents.answer(i), i);
      } catch (InputException e) {
        refusal = refusal == null ? e : refusal;
      }
      layouts.add(new Layout(pairs, widthsA[i], widthsB[i], current));
    }
    return layouts;
  }
}
