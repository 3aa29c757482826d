package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.NUMBER;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.internal.studies.fit.Derivation.Derived;
import org.idae.internal.studies.fit.FitOptions.Baseline;
import org.idae.internal.studies.fit.FitOptions.Sign;
import org.idae.internal.studies.leastsquares.Estimate;

/**
 * Fits and judges voltammograms of one case, and derives what was asked for. One thread uses it.
 */
public final class Fitter {
  /** The warning for a collector's channel in a mode that has none. */
  public static final String COLLECTOR_LEFT_OUT =
      "With `mode: collector-off` the collector carries no current, so its channel is left out.";

  /** A scatter below this share of the wave is that of a computed curve. */
  private static final double VISIBLE = 1e-4;

  /** Errors that correlated residuals enlarge by more than this factor get a note. */
  private static final double WIDENED = 1.5;

  /** A drift below this share of the wave is not worth a warning. */
  private static final double DRIFT = 2e-3;

  private final Case input;
  private final FitOptions options;
  private final ReversibleFit reversible;
  private final Derivation derivation;
  private final StatedCell stated;

  /**
   * Prepares the fits of a case, which needs no values unless something is solved for.
   *
   * @param doubles the backend on which waves are fitted
   * @param backend the backend on which the model is solved for a derived quantity
   * @throws InputException if the case cannot give what is to be solved for
   */
  public Fitter(Case input, FitOptions options, EllipticBackend doubles, EllipticBackend backend) {
    this.input = input;
    this.options = options;
    this.derivation = new Derivation(input, options, doubles, backend);
    this.stated = new StatedCell(derivation.startingCase(), doubles);
    this.reversible = new ReversibleFit(input, stated, options, doubles);
  }

  /** Whether the potential moves enough for a trace to be a sweep, and not a hold. */
  public static boolean isSweep(Trace trace) {
    return TraceLimits.isSweep(trace);
  }

  /**
   * Fits one electrode, or a generator and its collector, with currents signed as they were stored.
   *
   * @throws InputException if there are too few points, or they are no sweep
   */
  public FitResult fit(Trace stored, Optional<Trace> storedCollector) {
    if (storedCollector.isPresent() && reversible.mode() == Mode.COLLECTOR_OFF) {
      return fit(stored, Optional.empty()).withWarning(COLLECTOR_LEFT_OUT);
    }
    TraceLimits.check(stored, "");
    storedCollector.ifPresent(trace -> TraceLimits.check(trace, "the collector "));
    Profile outline = Profile.withoutLoop(stored);
    FitResult result = fit(stored, storedCollector, outline.trend());
    // Filtered noise drifts, so a trend shows the sign only in a wave or in a smooth curve.
    boolean drift = outline.trend() != 0 && !result.steadyState() && !outline.isSmooth();
    return drift ? fit(stored, storedCollector, 0) : result;
  }

  private FitResult fit(Trace stored, Optional<Trace> storedCollector, int trend) {
    FitLog log = new FitLog();
    boolean flipped =
        options.sign() == Sign.AUTO ? trend < 0 : options.sign() == Sign.CATHODIC_POSITIVE;
    Trace trace = flipped ? stored.negated() : stored;
    Branch branch = new Branch(reversible.isAnodic(trace, stated), flipped ? trend > 0 : trend < 0);
    explainSign(flipped, branch.collector(), storedCollector.isPresent(), log);

    Regression nernstian = reversible.fit(trace, branch, stated);
    SteadinessCheck check =
        new SteadinessCheck(
            new Spikes(nernstian).without(rest -> reversible.fit(rest, branch, stated)));
    // Slow electron transfer can part a wave in two, so it is fitted before a misfit is judged.
    boolean slow = derivation.seeksRate() || isSlow(stated);
    Optional<String> objection =
        check.objection().or(() -> slow ? Optional.empty() : check.misfit(nernstian));
    FitLog derivedLog = new FitLog();
    Derived derived =
        objection.isEmpty()
            ? derive(nernstian, derivedLog)
            : new Derived(nernstian, Optional.empty());
    objection = objection.or(() -> slow ? check.misfit(derived.fit()) : Optional.empty());
    boolean steady = objection.isEmpty();
    Regression fit = steady ? derived.fit() : nernstian;
    StatedCell cell = derived.stated().orElse(stated);
    Plateaus plateaus = reversible.isClosed() ? Plateaus.CLOSED : Plateaus.of(fit, cell);
    if (steady) {
      if (!reversible.isClosed() && derived.stated().isPresent()) {
        plateaus.explain(fit, cell, log);
      }
      remarkOnFit(derived, check, plateaus, log);
    } else {
      log.warn(
          "This is not a steady-state wave: %s. The fitted values mean little, and nothing is"
              + " derived from them.",
          objection.get());
    }
    describe(fit, plateaus, log);

    Optional<CollectorFit> collector =
        storedCollector.map(
            second ->
                new CollectorFit(
                    flipped ? second.negated() : second,
                    fit,
                    plateaus,
                    data -> reversible.fitCollector(data, cell, fit)));
    collector.ifPresent(second -> second.report(steady, reversible.isClosed(), log));
    if (steady) {
      log.addAll(derivedLog);
    }
    log.findings.add(
        Finding.plain("residual", "Scatter about the fit", CURRENT, Math.sqrt(fit.variance())));
    return new FitResult(
        reversible.mode(),
        wave(fit),
        collector.map(second -> wave(second.regression())),
        List.copyOf(log.findings),
        steady,
        flipped,
        List.copyOf(log.notes),
        List.copyOf(log.warnings));
  }

  /** Whether the wave is fitted with the case's own rate constant. */
  private boolean isSlow(StatedCell cell) {
    return cell.isSlow() && !options.freeElectrons() && !derivation.seeksRate();
  }

  private Derived derive(Regression nernstian, FitLog log) {
    Regression fit = isSlow(stated) ? stated.slowed(nernstian) : nernstian;
    if (fit.isSlow()) {
      log.note("The wave is fitted with the case's rate constant.");
    } else if (stated.hasKinetics() && !derivation.seeksRate()) {
      log.note("The wave is fitted as a reversible one, although the case has a rate constant.");
    }
    if (!stated.hasExactForm()) {
      log.note(
          "In a flow, unequal diffusion coefficients bend the wave a little and shift it by less than"
              + " at rest. It is fitted with the usual form, and only its plateau is compared with the model.");
    }
    if (reversible.confusesBaseline()) {
      log.warn(
          "With an internal counter electrode, a baseline cannot be told from unequal amounts of the"
              + " two species. The plateaus are %s apart, but each alone is unsure, and nothing is"
              + " derived from them. Give both concentrations, or fit with `baseline: none`.",
          CURRENT.format(Math.abs(fit.height().value()), 4));
      return new Derived(fit, Optional.empty());
    }
    return derivation.derive(fit, stated, cell -> refit(nernstian, cell), log);
  }

  private Regression refit(Regression first, StatedCell cell) {
    Trace trace = first.bins().source;
    Branch branch = new Branch(reversible.isAnodic(trace, cell), first.branch().collector());
    Regression again = reversible.fit(trace, branch, cell);
    return isSlow(cell) ? cell.slowed(again) : again;
  }

  private void remarkOnFit(Derived derived, SteadinessCheck check, Plateaus plateaus, FitLog log) {
    Regression fit = derived.fit();
    if (!fit.isSlow()) {
      reversible.explain(fit, log);
    }
    if (!fit.determines(Unknown.SIZE, Unknown.POSITION, Unknown.LOG_ELECTRONS)
        && !fit.free().contains(Unknown.LOG_RATE)) {
      log.warn("Too few points lie on the rising part of the wave to determine the fitted values.");
    }
    boolean spiked =
        new Spikes(fit)
            .remark(
                "The data have",
                rest -> reversible.fit(rest, fit.branch(), derived.stated().orElse(stated)),
                plateaus.anodic(),
                log);
    if (!spiked && !fit.isSlow()) {
      check.omissions().remarkOnSlope(Inputs.value(input, "electrons"), log);
      check.omissions().remarkOnBaseline(log);
    } else if (!spiked && !derivation.seeksRate() && derived.stated().isPresent()) {
      check.omissions().remarkOnKinetics(fit, log);
    }
    Estimate size = fit.estimate(Unknown.SIZE);
    if (size.widening() > WIDENED && Math.sqrt(fit.variance()) > VISIBLE * Math.abs(size.value())) {
      log.note(
          "Neighbouring residuals are alike, as after a filter or where the wave does not quite suit"
              + " the data. The ± and the intervals allow for that, which makes the plateau's %s"
              + " times wider.",
          NUMBER.format(size.widening(), 2));
      if (fit.isRecordTooShort() && Math.sqrt(fit.variance()) > DRIFT * Math.abs(size.value())) {
        log.warn(
            "The residuals drift so slowly that the record is too short to judge their correlation, and the intervals may be too narrow. Repeat the scan, or record more cycles.");
      }
    }
  }

  private void explainSign(boolean flipped, boolean isCollector, boolean paired, FitLog log) {
    if (flipped && options.sign() == Sign.AUTO) {
      log.warn(
          "The current falls as the potential rises, so the data are taken as cathodic-positive and"
              + " reported anodic-positive.%s",
          paired ? "" : " If this is a collector's current, give `sign: anodic-positive`.");
    } else if (isCollector) {
      log.warn(
          "With `sign: %s` the anodic current falls as the potential rises, so it is taken as a"
              + " collector's.",
          options.sign());
    }
  }

  private void describe(Regression fit, Plateaus plateaus, FitLog log) {
    log.add("plateau", "Plateau", CURRENT, fit.plateau(plateaus.anodic()));
    if (plateaus.two()) {
      log.add("cathodic_plateau", "Cathodic plateau", CURRENT, fit.plateau(false));
    }
    // Half-way up a closed cell's wave is its rest potential, which says nothing of the kinetics.
    if (fit.isSlow() ? !reversible.isClosed() : reversible.mode() != Mode.TWO_ELECTRODE) {
      Estimate halfWave =
          fit.isSlow() ? fit.estimate(fit.shape()::midpoint) : fit.estimate(Unknown.POSITION);
      log.add("half_wave", "Half-wave potential", POTENTIAL, halfWave);
    }
    if (options.freeElectrons()) {
      Estimate electrons = fit.estimate(guess -> Math.exp(guess.get(Unknown.LOG_ELECTRONS)));
      log.add("apparent_electrons", "n from the slope", NUMBER, electrons);
    }
    if (options.baseline() != Baseline.NONE) {
      String label = options.baseline() == Baseline.SLOPING ? "Baseline at 0 V" : "Baseline";
      log.add("baseline", label, CURRENT, fit.estimate(Unknown.OFFSET));
    }
    if (options.baseline() == Baseline.SLOPING) {
      log.add("baseline_per_volt", "Baseline per volt", CURRENT, fit.estimate(Unknown.SLOPE));
    }
    if (fit.free().contains(Unknown.CHARGING)) {
      log.add("charging_current", "Charging current", CURRENT, fit.estimate(Unknown.CHARGING));
    }
  }

  private static FitResult.Wave wave(Regression fit) {
    return new FitResult.Wave(
        fit.bins().source,
        fit.shape().current(fit.best()),
        fit.best().get(Unknown.CHARGING),
        fit.fitted());
  }
}
