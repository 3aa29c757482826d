package org.idae.internal.studies.inverse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.leastsquares.LeastSquares;
import org.idae.internal.studies.leastsquares.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * The values of some keys at which a model best meets its data. It needs no starting values. One
 * thread uses it.
 *
 * <pre>{@code
 * CaseFit fit = CaseFit.search(Unknowns.of(input, keys), rough).refined(fine);
 * FitLog log = new FitLog();
 * fit.report(log);
 * }</pre>
 */
public final class CaseFit {
  private final Unknowns unknowns;
  private final Misses misses;
  private final Landscape landscape;
  private final LeastSquares fit;

  /** The other minima of the search, each with its squares as a multiple of the least. */
  private final List<Landscape.Spot> rivals;

  /** Where a coarser model had its minimum; the best point itself if there was none. */
  private final double[] coarser;

  private @Nullable Uncertainty uncertainty;

  private CaseFit(
      Unknowns unknowns,
      Misses misses,
      double[] start,
      List<Landscape.Spot> rivals,
      boolean finer) {
    this.unknowns = unknowns;
    this.misses = misses;
    this.rivals = rivals;
    landscape = new Landscape(unknowns, misses, start);
    fit = landscape.minimise(start);
    coarser = finer ? start : fit.values();
  }

  /**
   * Searches widely for the best values.
   *
   * @throws org.idae.api.InputException if the model cannot be computed at the start, as when the
   *     case lacks a value
   */
  public static CaseFit search(Unknowns unknowns, Misses misses) {
    List<Landscape.Spot> minima = new Landscape(unknowns, misses, unknowns.home()).minima();
    double least = Math.max(Double.MIN_NORMAL, minima.get(0).squares);
    List<Landscape.Spot> rivals =
        minima.stream()
            .skip(1)
            .map(spot -> new Landscape.Spot(spot.point, spot.squares / least))
            .toList();
    return new CaseFit(unknowns, misses, minima.get(0).point, rivals, false);
  }

  /** Goes on from here with other weights, or other points of the same data. */
  public CaseFit reweighted(Misses other) {
    return new CaseFit(unknowns, other, fit.values(), rivals, false);
  }

  /** Goes on from here with the same unknowns and further extras after them. */
  public CaseFit extended(Unknowns more, Misses other) {
    double[] start = more.home();
    System.arraycopy(fit.values(), 0, start, 0, unknowns.size());
    return new CaseFit(more, other, start, List.of(), false);
  }

  /** Goes on with a finer model. How far that moves a key enters its error as the model's own. */
  public CaseFit refined(Misses finer) {
    return new CaseFit(unknowns, finer, fit.values(), rivals, true);
  }

  /** The case with the best values. */
  public Case best() {
    return unknowns.at(fit.values());
  }

  /** The best extras. */
  public double[] extras() {
    return unknowns.extrasOf(fit.values());
  }

  /** The sum of the squared misses. */
  public double squares() {
    return fit.squares();
  }

  /** A function of the extras, with its error. */
  public Estimate ofExtras(ToDoubleFunction<double[]> function) {
    return uncertainty().of(point -> function.applyAsDouble(unknowns.extrasOf(point)));
  }

  /** The largest factor by which correlated misses enlarge the error of a key. */
  public double widening() {
    return IntStream.range(0, unknowns.keys().size())
        .mapToDouble(k -> coordinate(k).widening())
        .max()
        .orElse(1);
  }

  /**
   * Adds a finding for each key, with its 95 % interval. A key that the data do not fix is named in
   * a warning, and its finding is not {@linkplain Finding#determined determined}; a bound follows
   * if there is one.
   */
  public void report(FitLog log) {
    new KeyIntervals(this, unknowns, landscape, fit).report(log);
  }

  /** Adds each key with no value, for data that the model does not describe. */
  public void withhold(FitLog log) {
    unknowns.keys().forEach(key -> log.solved(key.parameter(), Estimate.undetermined(key.home())));
  }

  Estimate coordinate(int index) {
    return uncertainty().of(point -> point[index]);
  }

  Uncertainty uncertainty() {
    if (uncertainty == null) {
      uncertainty = fit.uncertainty();
    }
    return uncertainty;
  }

  List<Landscape.Spot> rivals() {
    return rivals;
  }

  /** Halving the steps of a second-order method leaves a third of the change as its error. */
  double modelError(int index) {
    return Math.abs(fit.values()[index] - coarser[index]) / 3;
  }

  /** The best coordinates if the case's other values were those of another. */
  double[] bestIn(Case other) {
    return new Landscape(unknowns.in(other), misses, fit.values()).minimise(fit.values()).values();
  }
}
