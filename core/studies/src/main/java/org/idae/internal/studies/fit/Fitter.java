package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.NUMBER;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.internal.studies.fit.FitOptions.Baseline;
import org.idae.internal.studies.fit.FitOptions.Sign;

/**
 * Fits and judges voltammograms of one case, and derives what was asked for. One thread uses it.
 */
public final class Fitter {
  private static final int FEWEST_POINTS = 7;
  private static final int FEWEST_POTENTIALS = 5;
  private static final double NARROWEST_SWEEP = 0.01;
  private static final double WIDEST_SWEEP = 100;
  private static final double SMALLEST_CURRENT = 1e-30;
  private static final double LARGEST_CURRENT = 1e9;

  private final Case input;
  private final FitOptions options;
  private final ReversibleFit reversible;
  private final Derivation derivation;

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
    this.reversible = new ReversibleFit(input, options, doubles);
  }

  /** Whether the potential moves enough for a trace to be a sweep, and not a hold. */
  public static boolean isSweep(Trace trace) {
    return trace.highest() - trace.lowest() >= NARROWEST_SWEEP;
  }

  /**
   * Fits one electrode, or a generator and its collector, with currents signed as they were stored.
   *
   * @throws InputException if there are too few points, or they are no sweep
   */
  public FitResult fit(Trace stored, Optional<Trace> storedCollector) {
    check(stored, "");
    storedCollector.ifPresent(trace -> check(trace, "the collector "));
    FitLog outcome = new FitLog();
    boolean falls = new Profile(stored.sample()).falls();
    boolean flipped =
        options.sign() == Sign.AUTO ? falls : options.sign() == Sign.CATHODIC_POSITIVE;
    Trace trace = flipped ? stored.negated() : stored;
    boolean isCollector = falls != flipped;
    explainSign(flipped, isCollector, storedCollector.isPresent(), outcome);

    boolean anodic = isAnodic(trace);
    Regression fit = reversible.fit(trace, anodic);
    SteadinessCheck judge = new SteadinessCheck(fit);
    Optional<String> objection = judge.objection();
    FitLog derived = new FitLog();
    if (objection.isPresent()) {
      outcome.warn(
          "This is not a steady-state wave: %s. The fitted values mean little, and nothing is"
              + " derived from them.",
          objection.get());
    } else {
      if (reversible.confusesBaseline()) {
        explainBaseline(fit, outcome);
      } else {
        fit = derivation.derive(fit, anodic, isCollector, derived);
      }
      reversible.explain(fit, outcome);
      if (!Double.isFinite(fit.estimate(Unknown.PLATEAU).stderr())) {
        outcome.warn(
            "Too few points lie on the rising part of the wave to determine the fitted values.");
      }
      boolean spiked = remarkOnSpikes("The data have", fit, anodic, outcome);
      if (!spiked && !fit.free().contains(Unknown.LOG_RATE)) {
        judge.remarkOnSlope(Inputs.value(input, "electrons"), outcome);
        judge.remarkOnBaseline(outcome);
        judge.remarkOnMisfit(outcome);
      }
      remarkOnResiduals(fit, outcome);
    }
    describe(fit, outcome);

    Optional<FitResult.Wave> collector = Optional.empty();
    if (storedCollector.isPresent()) {
      Trace second = flipped ? storedCollector.get().negated() : storedCollector.get();
      collector = Optional.of(fitCollector(second, fit, anodic, objection.isEmpty(), outcome));
    }
    outcome.findings.addAll(derived.findings);
    outcome.notes.addAll(derived.notes);
    outcome.warnings.addAll(derived.warnings);
    outcome.findings.add(
        Finding.plain("residual", "Scatter about the fit", CURRENT, Math.sqrt(fit.variance())));
    return new FitResult(
        reversible.mode(),
        wave(fit),
        collector,
        List.copyOf(outcome.findings),
        objection.isEmpty(),
        flipped,
        List.copyOf(outcome.notes),
        List.copyOf(outcome.warnings));
  }

  private static void explainBaseline(Regression fit, FitLog outcome) {
    double foot = fit.shape().wave(fit.best()).applyAsDouble(Double.NEGATIVE_INFINITY);
    outcome.warn(
        "With an internal counter electrode, a baseline cannot be told from unequal amounts of the"
            + " two species. The plateaus are %s apart, but each alone is unsure, and nothing is"
            + " derived from them. Give both concentrations, or leave out --baseline.",
        CURRENT.format(Math.abs(fit.best().get(Unknown.PLATEAU) * (1 - foot)), 4));
  }

  private boolean remarkOnSpikes(String whose, Regression fit, boolean anodic, FitLog outcome) {
    Spikes spikes = new Spikes(fit);
    if (!spikes.dominate()) {
      return false;
    }
    spikes.warn(
        whose,
        rest ->
            fit.free().contains(Unknown.LOG_RATE)
                ? new Regression(new Bins(rest), fit.shape(), fit.best(), fit.free())
                : reversible.fit(rest, anodic),
        outcome);
    return true;
  }

  private void explainSign(boolean flipped, boolean isCollector, boolean paired, FitLog outcome) {
    if (flipped && options.sign() == Sign.AUTO) {
      outcome.warn(
          "The current falls as the potential rises, so the data are taken as cathodic-positive and"
              + " reported anodic-positive.%s",
          paired ? "" : " If this is a collector's current, give --sign anodic-positive.");
    } else if (isCollector) {
      outcome.warn(
          "With --sign %s the anodic current falls as the potential rises, so it is taken as a"
              + " collector's.",
          options.sign());
    }
  }

  /**
   * The foot of a wave is its end nearer to zero, unless a baseline hides that and the case tells.
   */
  private boolean isAnodic(Trace trace) {
    boolean reduced = isPresent(Inputs.CONC_RED);
    if (reversible.isClosed()) {
      return true;
    }
    if (options.baseline() != Baseline.NONE && reduced != isPresent(Inputs.CONC_OX)) {
      return reduced;
    }
    Profile outline = new Profile(trace.sample());
    return Math.abs(outline.last()) >= Math.abs(outline.first());
  }

  private boolean isPresent(String concentration) {
    return Inputs.value(input, concentration) > 0 || options.solveFor().contains(concentration);
  }

  private void describe(Regression fit, FitLog outcome) {
    List<Finding> findings = outcome.findings;
    findings.add(Finding.of("plateau", "Plateau", CURRENT, fit.estimate(Unknown.PLATEAU)));
    if (reversible.isClosed()) {
      Estimate other =
          fit.estimate(
              guess ->
                  guess.get(Unknown.PLATEAU)
                      * fit.shape().wave(guess).applyAsDouble(Double.NEGATIVE_INFINITY));
      findings.add(Finding.of("cathodic_plateau", "Cathodic plateau", CURRENT, other));
    }
    // Half-way up a closed cell's wave is its rest potential, which says nothing of the kinetics.
    boolean slow = fit.free().contains(Unknown.LOG_RATE);
    if (slow ? !reversible.isClosed() : reversible.mode() != Mode.TWO_ELECTRODE) {
      Estimate halfWave =
          slow ? fit.estimate(fit.shape()::midpoint) : fit.estimate(Unknown.POSITION);
      findings.add(Finding.of("half_wave", "Half-wave potential", POTENTIAL, halfWave));
    }
    if (options.freeElectrons()) {
      Estimate electrons = fit.estimate(guess -> Math.exp(guess.get(Unknown.LOG_ELECTRONS)));
      findings.add(Finding.of("apparent_electrons", "n from the slope", NUMBER, electrons));
    }
    if (options.baseline() != Baseline.NONE) {
      String label = options.baseline() == Baseline.SLOPING ? "Baseline at 0 V" : "Baseline";
      findings.add(Finding.of("baseline", label, CURRENT, fit.estimate(Unknown.OFFSET)));
    }
    if (options.baseline() == Baseline.SLOPING) {
      findings.add(
          Finding.of(
              "baseline_per_volt", "Baseline per volt", CURRENT, fit.estimate(Unknown.SLOPE)));
    }
  }

  private FitResult.Wave fitCollector(
      Trace trace, Regression generator, boolean anodic, boolean steady, FitLog outcome) {
    Regression fit = reversible.fit(trace, anodic);
    Optional<String> objection = new SteadinessCheck(fit).objection();
    if (generator.free().contains(Unknown.LOG_RATE)) {
      List<Unknown> linear = generator.free().stream().filter(u -> u.step == 0).toList();
      fit = new Regression(fit.bins(), generator.shape(), generator.best(), linear);
    }
    Estimate collected = fit.estimate(Unknown.PLATEAU);
    outcome.findings.add(Finding.of("collector_plateau", "Collector plateau", CURRENT, collected));
    if (fit.free().contains(Unknown.POSITION)) {
      Estimate halfWave = fit.estimate(Unknown.POSITION);
      outcome.findings.add(
          Finding.of("collector_half_wave", "Collector half-wave", POTENTIAL, halfWave));
    }
    if (steady && objection.isPresent()) {
      outcome.warn(
          "The collector's curve is not a steady-state wave: %s. So there is no collection efficiency.",
          objection.get());
    } else if (steady) {
      remarkOnSpikes("The collector has", fit, anodic, outcome);
      efficiency(generator.estimate(Unknown.PLATEAU), collected, outcome);
    }
    return wave(fit);
  }

  private static void efficiency(Estimate generated, Estimate collected, FitLog outcome) {
    double size = Math.abs(generated.value());
    double ratio = Math.abs(collected.value()) / size;
    Estimate efficiency =
        Estimate.symmetric(
            ratio,
            Math.hypot(collected.stderr(), ratio * generated.stderr()) / size,
            Math.hypot(collected.halfWidth(), ratio * generated.halfWidth()) / size);
    outcome.findings.add(
        Finding.of("collection_efficiency", "Collection efficiency", NUMBER, efficiency));
    if (generated.value() * collected.value() > 0) {
      outcome.warn(
          "The collector's current has the generator's sign. Unless it was stored with the opposite"
              + " convention, it collects nothing and the efficiency is meaningless.");
    } else if (ratio > 1 && efficiency.differsFrom(1, 0.01)) {
      outcome.warn("The collector carries more than the generator; the two may be swapped.");
    }
  }

  /** Errors from least squares hold for independent residuals; filtering or a misfit links them. */
  private static void remarkOnResiduals(Regression fit, FitLog outcome) {
    double correlation = fit.serialCorrelation();
    int points = fit.bins().source.size();
    boolean visible = Math.sqrt(fit.variance()) > 1e-4 * Math.abs(fit.best().get(Unknown.PLATEAU));
    if (visible && correlation > Math.max(0.3, 3 / Math.sqrt(points))) {
      // The variance of a mean of first-order autoregressive noise, over that of white noise.
      double factor = Math.sqrt(Math.min(points, (1 + correlation) / (1 - correlation)));
      outcome.warn(
          "The residuals follow a pattern and are not independent noise, so the true uncertainties"
              + " may be about %s times those given.",
          NUMBER.format(factor, 2));
    }
  }

  private static FitResult.Wave wave(Regression fit) {
    return new FitResult.Wave(fit.bins().source, fit.shape().current(fit.best()));
  }

  private static void check(Trace trace, String subject) {
    if (trace.size() < FEWEST_POINTS) {
      throw new InputException(
          subject + "has " + trace.size() + " points to fit, and a fit needs " + FEWEST_POINTS);
    }
    double span = trace.highest() - trace.lowest();
    if (!isSweep(trace) || !(span <= WIDEST_SWEEP)) {
      throw new InputException(
          "%shas potentials from %s to %s, which is no sweep of a wave; check the column and its unit"
              .formatted(
                  subject,
                  POTENTIAL.format(trace.lowest(), 4),
                  POTENTIAL.format(trace.highest(), 4)));
    }
    double largest =
        IntStream.range(0, trace.size())
            .mapToDouble(i -> Math.abs(trace.current(i)))
            .max()
            .orElse(0);
    if (largest < SMALLEST_CURRENT || largest > LARGEST_CURRENT) {
      throw new InputException(
          "%shas %s as its largest current; check the column and its unit"
              .formatted(subject, CURRENT.format(largest, 3)));
    }
    if (new Profile(trace.sample()).size() < FEWEST_POTENTIALS) {
      throw new InputException(subject + "has too few different potentials to show a wave");
    }
  }
}
