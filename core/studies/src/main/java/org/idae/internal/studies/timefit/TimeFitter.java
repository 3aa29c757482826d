package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.inverse.Unknowns;

/** Fits steps and scans with the currents of one case in time. One thread uses it. */
public final class TimeFitter {
  private static final int TRIAL_POTENTIALS = 12;

  private static final String FORMAL_CAUSE =
      "The formal potential of the case, or of a preset, may be against another reference electrode than the data; to fit it, add formal-potential to `solve-for`. ";
  private static final String STEP_CAUSES =
      "Check the geometry, the mode and the values that are not solved for. `from: TIME` leaves out the double layer's charging, `to: TIME` late convection, and `baseline: constant` adds a background.";
  private static final String SCAN_CAUSES =
      "Check the geometry, the mode, the scan rate and the values that are not solved for. Slow electron transfer needs `model: numeric` and rate-constant, an ohmic drop is not modelled, and `baseline: sloping` adds a background.";

  private final Case input;
  private final FitOptions options;
  private final Timing timing;
  private final TimeModel model;
  private final Case start;

  /** Where a search starts, and whether the stored currents have the opposite sign. */
  private record Opening(Case input, boolean flipped) {}

  /**
   * Prepares the fits of a case, which needs every value but those that are solved for.
   *
   * @throws InputException if it lacks one, or its model has no response in time
   */
  public TimeFitter(Case input, FitOptions options, Timing timing, EllipticBackend doubles) {
    if (options.freeElectrons()) {
      throw new InputException(
          "free-n", "is for a steady wave; a fit in time takes n from the case");
    }
    this.input = input;
    this.options = options;
    this.timing = timing;
    start = Unknowns.of(input, options.solveFor()).start();
    model = new TimeModel(start, options.solveFor(), doubles);
  }

  /**
   * Fits a curve. A scan must {@linkplain TimedCurve#hasClock have a clock}.
   *
   * @throws InputException if it has too few points, or its course cannot be told
   */
  public TimeFitResult fit(TimedCurve recorded) {
    FitLog remarks = new FitLog();
    Chemistry chemistry = model.chemistry(start);
    TimedCurve curve = wired(recorded, chemistry.mode(), remarks);
    List<String> keys = new ArrayList<>(options.solveFor());
    boolean knowsFormal =
        input.given().containsKey(SharedTable.FORMAL_POTENTIAL)
            || keys.contains(SharedTable.FORMAL_POTENTIAL);
    Programme programme =
        curve.isScan()
            ? new ScanProgramme(curve, timing)
            : new StepProgramme(curve, timing, chemistry, knowsFormal);
    if (!knowsFormal
        && chemistry.mode() != Mode.TWO_ELECTRODE
        && !(programme instanceof StepProgramme steps && !steps.showsFormalPotential())) {
      keys.add(SharedTable.FORMAL_POTENTIAL);
      remarks.note("The case gives no formal potential, so it is fitted too.");
    }
    Samples samples = new Samples(curve, programme, remarks);
    Schedule schedule = programme.schedule(OptionalDouble.empty());
    Opening opening = opening(keys.contains(SharedTable.FORMAL_POTENTIAL), schedule, samples);
    if (opening.flipped && options.sign() == FitOptions.Sign.AUTO) {
      remarks.warn(
          "The current has the opposite sign to the case's, so the data are taken as cathodic-positive and reported anodic-positive. If they are not, check which species the case has.");
    }
    Comparison comparison =
        new Comparison(
            model, programme, samples, backgrounds(programme, samples, schedule), opening.flipped);
    TimeSearch search = new TimeSearch(comparison, Unknowns.of(opening.input, keys));
    boolean holdsFormal = knowsFormal && !keys.contains(SharedTable.FORMAL_POTENTIAL);
    String causes =
        (holdsFormal ? FORMAL_CAUSE : "") + (curve.isScan() ? SCAN_CAUSES : STEP_CAUSES);
    return new TimeReport(comparison, search).result(causes, opening.flipped, remarks);
  }

  /**
   * How far a scan lags behind a far slower one, as a share of the largest current.
   *
   * @param values some of the case's keys, in place of those at which a search would start
   */
  public double lag(TimedCurve scan, Map<String, Double> values) {
    Case trial = start;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      trial = trial.with(value.getKey(), value.getValue());
    }
    TimedCurve alone =
        new TimedCurve(
            true, scan.generator(), Optional.empty(), scan.statedRate(), scan.selected());
    ScanProgramme real = new ScanProgramme(alone, timing);
    Samples samples = new Samples(alone, real, new FitLog());
    Schedule schedule = real.schedule(real.usualLead());
    double[] fast = model.run(trial, schedule, samples, 0, false).amperes;
    double[] slow = model.run(trial, schedule.slowed(100), samples, 0, false).amperes;
    double largest = DoubleStream.of(fast).map(Math::abs).max().orElseThrow();
    return largest == 0
        ? 0
        : IntStream.range(0, fast.length)
                .mapToDouble(i -> Math.abs(fast[i] - slow[i]))
                .max()
                .orElseThrow()
            / largest;
  }

  private static TimedCurve wired(TimedCurve curve, Mode mode, FitLog log) {
    if (mode != Mode.COLLECTOR_OFF || curve.collector().isEmpty()) {
      return curve;
    }
    log.warn("%s", Fitter.COLLECTOR_LEFT_OUT);
    return new TimedCurve(
        curve.isScan(), curve.generator(), Optional.empty(), curve.statedRate(), curve.selected());
  }

  private List<Background> backgrounds(Programme programme, Samples samples, Schedule schedule) {
    if (options.baseline() == FitOptions.Baseline.SLOPING && programme instanceof StepProgramme) {
      throw new InputException(
          "baseline", "can slope only in a scan; a step takes `baseline: constant`");
    }
    List<Background> all = Background.baselines(samples, schedule, options.baseline());
    if (programme instanceof ScanProgramme scan
        && SharedTable.quantity(start, Electrolyte.DOUBLE_LAYER).isEmpty()) {
      all.add(Background.charging(samples, schedule, scan.rate(), model.chemistry(start).mode()));
    }
    return all;
  }

  /**
   * The formal potential and the sign at which the model's curve is most like the data in shape.
   */
  private Opening opening(boolean seeksFormal, Schedule schedule, Samples samples) {
    DoubleSummaryStatistics range =
        schedule.legs().stream()
            .flatMapToDouble(leg -> DoubleStream.of(leg.from(), leg.to()))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean scans = seeksFormal && range.getCount() > 0;
    double[] weights = Weighting.rough(samples);
    RealVector data =
        new ArrayRealVector(samples.currents).ebeMultiply(new ArrayRealVector(weights));
    Opening best = new Opening(input, options.sign() == FitOptions.Sign.CATHODIC_POSITIVE);
    double most = 0;
    for (int k = 0; k < (scans ? TRIAL_POTENTIALS : 1); k++) {
      double formal =
          range.getMin() + (range.getMax() - range.getMin()) * (k + 0.5) / TRIAL_POTENTIALS;
      UnaryOperator<Case> placed =
          own -> scans ? own.with(SharedTable.FORMAL_POTENTIAL, formal) : own;
      RealVector shape =
          new ArrayRealVector(model.run(placed.apply(start), schedule, samples, 0, false).amperes)
              .ebeMultiply(new ArrayRealVector(weights));
      double cosine = shape.dotProduct(data) / (shape.getNorm() * data.getNorm());
      boolean flipped = options.sign() == FitOptions.Sign.AUTO ? cosine < 0 : best.flipped;
      if ((flipped ? -cosine : cosine) > most) {
        most = Math.abs(cosine);
        best = new Opening(placed.apply(input), flipped);
      }
    }
    return best;
  }
}
