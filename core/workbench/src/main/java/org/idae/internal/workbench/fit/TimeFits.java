package org.idae.internal.workbench.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.units.Dimension;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;
import org.idae.internal.studies.timefit.TimeFitResult;
import org.idae.internal.studies.timefit.TimeFitter;
import org.idae.internal.studies.timefit.TimedCurve;
import org.idae.internal.studies.timefit.Timing;
import org.jspecify.annotations.Nullable;

/** Fits steps and scans in time, for one case. */
final class TimeFits {
  private final Case input;
  private final FitOptions options;
  private final Selection selection;
  private final Timing timing;
  private final EllipticBackend doubles;

  /** Made for the first curve that needs it, since a steady wave needs no complete case. */
  private @Nullable TimeFitter fitter;

  TimeFits(
      Case input, FitOptions options, Selection selection, Timing timing, EllipticBackend doubles) {
    this.input = input;
    this.options = options;
    this.selection = selection;
    this.timing = timing;
    this.doubles = doubles;
  }

  /** Fits a chronoamperogram. */
  ModelFit step(CurveOrigin origin, Curve curve, Optional<Curve> second) {
    if (options.solveFor().isEmpty()) {
      throw new InputException(
          "is chronoamperometry; to fit it, give the geometry and what to find, such as `solve-for: diffusion,conc-red`");
    }
    if (timing.scanRate().isPresent() || timing.quietTime().isPresent()) {
      throw new InputException(
          "is chronoamperometry, which has no scan rate or quiet time; leave them out");
    }
    if (selection.cycle().orElse(1) != 1 || selection.direction() != Selection.Direction.BOTH) {
      throw new InputException(
          "is chronoamperometry, which has no cycles or directions; pick its times with `from: TIME` and `to: TIME`");
    }
    Measurement points = curve.generator().measurement();
    DoublePredicate window = selection.window(Dimension.TIME);
    IntPredicate selected =
        row -> !points.has(Variable.TIME) || window.test(points.value(Variable.TIME, row));
    return shown(origin, fitter().fit(timed(curve, second, selected)));
  }

  /** Whether the rate of a scan is known. */
  boolean hasClock(Curve scan) {
    return timed(scan, Optional.empty(), row -> true).hasClock(timing);
  }

  /** Fits a scan that {@link #hasClock}. */
  ModelFit scan(CurveOrigin origin, Curve curve, Optional<Curve> second) {
    return shown(origin, fitter().fit(timed(curve, second, selected(curve))));
  }

  /** The share of its largest current by which the model's scan lags, with some values changed. */
  double lag(Curve curve, Map<String, Double> values) {
    return fitter().lag(timed(curve, Optional.empty(), selected(curve)), values);
  }

  private IntPredicate selected(Curve scan) {
    if (timing.potential().isPresent()) {
      throw new InputException("potential", "is for a step; a scan has its own potentials");
    }
    return selection.test(Trace.of(scan.generator().measurement()), scan.generator(), row -> row);
  }

  private TimeFitter fitter() {
    if (fitter == null) {
      fitter = new TimeFitter(input, options, timing, doubles);
    }
    return fitter;
  }

  private static TimedCurve timed(Curve curve, Optional<Curve> second, IntPredicate selected) {
    return new TimedCurve(
        curve.technique() == Technique.VOLTAMMETRY,
        curve.generator().measurement(),
        WaveFits.collectorOf(curve, second).map(Channel::measurement),
        curve.scanRate(),
        selected);
  }

  private static ModelFit shown(CurveOrigin origin, TimeFitResult result) {
    return new ModelFit(
        origin,
        result.points(),
        result.describesData(),
        result.log(),
        List.of(FitValue.steadyState(false), FitValue.cathodicPositive(result.cathodicPositive())),
        () -> TimePlots.of(result));
  }
}
