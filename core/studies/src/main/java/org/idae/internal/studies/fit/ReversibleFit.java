package org.idae.internal.studies.fit;

import static org.idae.internal.studies.fit.Unknown.LOG_ASYMMETRY;
import static org.idae.internal.studies.fit.Unknown.LOG_RATIO;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;

/** Fits the Nernstian wave of a case's mode, with no starting values and no need of a geometry. */
final class ReversibleFit {
  /** The chance at which a better fit is taken to show that a cell is not balanced. */
  private static final double SIGNIFICANCE = 1e-3;

  /** A balanced wave that misses by less than this share of its plateau needs no improving. */
  private static final double NEGLIGIBLE = 1e-4;

  /** An assumption that moves the plateau by more than this share gets a warning. */
  private static final double MATERIAL = 0.05;

  private static final double CHANCE = 3;

  private final Case input;
  private final FitOptions options;
  private final EllipticBackend backend;
  private final Mode mode;
  private final boolean flows;
  private final OptionalDouble logRatio;
  private final OptionalDouble logAsymmetry;

  ReversibleFit(Case input, StatedCell stated, FitOptions options, EllipticBackend backend) {

    this.input = input;
    this.options = options;
    this.backend = backend;
    this.mode = Experiment.from(input.experiment(), backend).mode();
    this.flows = stated.hasFlow();
    boolean unsure = isClosed() && !stated.hasExactForm();
    this.logRatio =
        unsure ? OptionalDouble.empty() : isClosed() ? statedRatio() : OptionalDouble.of(0);
    this.logAsymmetry =
        unsure ? OptionalDouble.empty() : isClosed() ? statedAsymmetry() : OptionalDouble.of(0);
  }

  Mode mode() {
    return mode;
  }

  boolean isClosed() {
    return !mode.hasExternalCounter();
  }

  /**
   * Whether a baseline hides where the wave crosses zero. Then only equal bands, whose wave is cut
   * off at a known place, or the stated amounts say how its height divides into the two plateaus.
   */
  boolean confusesBaseline() {
    return mode == Mode.INTERNAL_COUNTER
        && hasBaseline()
        && logRatio.isEmpty()
        && logAsymmetry.stream().noneMatch(log -> Math.abs(log) < NEGLIGIBLE);
  }

  /**
   * Whether the generator works on the plateau at positive potentials. The foot of a wave is its
   * end nearer to zero; where a baseline or a second plateau hides that, the case tells if it can.
   */
  boolean isAnodic(Trace trace, StatedCell stated) {
    if (isClosed()) {
      return true;
    }
    Profile outline = Profile.withoutLoop(trace);
    boolean hidden = hasBaseline() || crossesZero(outline, Plateaus.BEYOND_DOUBT);
    if (hidden && stated.hasSpecies()) {
      return stated.isMostlyReduced();
    }
    double tie = Plateaus.SECOND * outline.height() + CHANCE * outline.noise;
    return Math.abs(outline.last()) + tie >= Math.abs(outline.first());
  }

  /** Fits one electrode's wave. */
  Regression fit(Trace trace, Branch branch, StatedCell stated) {
    return fit(trace, branch, stated, crossesZero(Profile.withoutLoop(trace), leastFoot(stated)));
  }

  /** Fits the collector's wave, which has a second plateau if the generator's has. */
  Regression fitCollector(Trace trace, StatedCell stated, Regression generator) {
    return fit(
        trace, generator.branch().ofCollector(), stated, generator.free().contains(Unknown.FOOT));
  }

  private Regression fit(Trace trace, Branch branch, StatedCell stated, boolean twoPlateaus) {
    Shape shape = stated.reversible(branch);
    Profile outline = Profile.withoutLoop(trace);
    Guess known =
        Guess.ZERO
            .with(Unknown.LOG_ELECTRONS, Math.log(Inputs.value(input, "electrons")))
            .with(LOG_RATIO, isClosed() ? logRatio.orElse(0) : stated.logRatio(branch))
            .with(LOG_ASYMMETRY, logAsymmetry.orElse(0));
    List<Unknown> free = chosen();
    // Only in a collector, which the generator's sweep may pull either way, can a loop be negative.
    double charging = ChargingLoop.of(trace.sample());
    if (branch.collector() ? charging != 0 : charging > 0) {
      free.add(Unknown.CHARGING);
    }
    if (!isClosed() && !hasBaseline()) {
      double foot = shape.limit(start(shape, known, free, outline), !branch.anodic());
      if (twoPlateaus
          || Math.min(Math.abs(foot), Math.abs(1 + foot)) > Plateaus.NO_FOOT
          || seeks(Dimension.POTENTIAL)) {
        free.add(Unknown.FOOT);
      }
    }
    Guess start = start(shape, known, free, outline);
    Regression fit = new Regression(new Bins(trace), shape, start, free);
    if (!hasBaseline() && !fit.determines(Unknown.SIZE, Unknown.POSITION, Unknown.LOG_ELECTRONS)) {
      // Data that lack the wave's foot are far less tall than their plateau, which misled the
      // search.
      double end = branch.anodic() ? outline.last() : outline.first();
      fit = fit.or(fit.freeing(start.with(Unknown.SIZE, end)));
    }
    return balanced(fit, known, outline);
  }

  /** The unknowns that the mode and the options free. */
  private List<Unknown> chosen() {
    List<Unknown> free = new ArrayList<>(List.of(Unknown.SIZE));
    if (mode != Mode.TWO_ELECTRODE) {
      free.add(Unknown.POSITION);
    }
    if (options.freeElectrons()) {
      free.add(Unknown.LOG_ELECTRONS);
    }
    if (hasBaseline()) {
      free.add(Unknown.OFFSET);
    }
    if (options.baseline() == FitOptions.Baseline.SLOPING) {
      free.add(Unknown.SLOPE);
    }
    return free;
  }

  private boolean hasBaseline() {
    return options.baseline() != FitOptions.Baseline.NONE;
  }

  /** It takes more to show a second plateau that the case rules out. */
  private static double leastFoot(StatedCell stated) {
    return stated.placesZero() ? Plateaus.BEYOND_DOUBT : Plateaus.SECOND;
  }

  /** Whether the ends lie on both sides of zero, each by more than a share of the height. */
  private static boolean crossesZero(Profile outline, double share) {
    return Math.signum(outline.first()) != Math.signum(outline.last())
        && Math.min(Math.abs(outline.first()), Math.abs(outline.last()))
            > share * outline.height() + CHANCE * outline.noise;
  }

  /** Frees what the case does not say of a closed cell's balance, if the data call for it. */
  private Regression balanced(Regression fit, Guess known, Profile outline) {
    Regression best = fit;
    if (logRatio.isEmpty()) {
      best = better(best, unbalanced(fit, known, outline, LOG_RATIO));
    }
    if (logAsymmetry.isEmpty()) {
      Unknown[] open =
          logRatio.isEmpty()
              ? new Unknown[] {LOG_RATIO, LOG_ASYMMETRY}
              : new Unknown[] {LOG_ASYMMETRY};
      best = better(best, unbalanced(fit, known, outline, open));
    }
    return best;
  }

  /** Says what was taken for the balance of a cell with no external counter electrode. */
  void explain(Regression fit, FitLog outcome) {

    if (flows && (logRatio.isEmpty() || logAsymmetry.isEmpty())) {
      outcome.note(
          "In a flow the balance of the two electrodes also depends on the velocity and on both diffusion coefficients. What the case does not fix of it is taken from the wave.");
    }
    if (!flows && logRatio.isEmpty()) {
      outcome.note(
          fit.free().contains(LOG_RATIO)
              ? "The wave shows that one species is scarcer or slower than the other, so their ratio was fitted. If you know it, give conc-ox and conc-red."
              : "Both species are taken to have the same concentration and diffusion coefficient; give conc-ox and conc-red if they do not.");
    }
    if (!flows && logAsymmetry.isEmpty()) {
      outcome.note(
          fit.free().contains(LOG_ASYMMETRY)
              ? "The wave shows that the two electrodes differ in size, so their ratio was fitted. If you know it, give the geometry."
              : "The two electrodes are taken to be of equal size; give the geometry if they are not.");
    }
    Unknown[] assumed =
        Stream.of(LOG_RATIO, LOG_ASYMMETRY)
            .filter(unknown -> (unknown == LOG_RATIO ? logRatio : logAsymmetry).isEmpty())
            .filter(unknown -> !fit.free().contains(unknown))
            .toArray(Unknown[]::new);
    if (assumed.length > 0) {
      double other = unbalanced(fit, fit.best(), fit.outline(), assumed).best().get(Unknown.SIZE);
      double change = Math.abs(other / fit.best().get(Unknown.SIZE) - 1);
      if (change > MATERIAL) {
        outcome.warn(
            "The two species and the two electrodes are taken as balanced, which these data cannot confirm: an unequal pair fits as well with a plateau that differs by %.0f %%. Give the geometry, conc-ox and conc-red.",
            100 * change);
      }
    }
  }

  /** A start whose wave has the outline's height and, if it may move, its midpoint. */
  static Guess start(Shape shape, Guess known, List<Unknown> free, Profile outline) {
    Guess guess = known;
    if (free.contains(Unknown.POSITION)) {
      guess = guess.with(Unknown.POSITION, outline.midpoint());
      guess = guess.moved(Unknown.POSITION, outline.midpoint() - shape.midpoint(guess));
    }
    DoubleUnaryOperator wave = shape.wave(guess);
    double foot = wave.applyAsDouble(Double.NEGATIVE_INFINITY);
    double rise = wave.applyAsDouble(Double.POSITIVE_INFINITY) - foot;
    double plateau = (outline.falls() ? -1 : 1) * outline.height() / (rise == 0 ? 1 : rise);
    double below = outline.first() - plateau * foot;
    boolean lifted = free.contains(Unknown.FOOT) && plateau != 0;
    return guess
        .with(Unknown.SIZE, plateau)
        .moved(Unknown.FOOT, lifted ? below / plateau : 0)
        .with(Unknown.OFFSET, free.contains(Unknown.OFFSET) ? below : 0);
  }

  /** The wave has corners in these unknowns, so each side of the balance gets its own starts. */
  private Regression unbalanced(Regression fit, Guess known, Profile outline, Unknown... open) {
    Regression best = fit;
    for (double reach : new double[] {0.25, 1, 2.5}) {
      for (int sides = 0; sides < 1 << open.length; sides++) {
        Guess guess = known;
        for (int k = 0; k < open.length; k++) {
          double size = reach * (open[k] == LOG_RATIO ? 1.2 : 0.4);
          guess = guess.with(open[k], (sides >> k) % 2 == 0 ? size : -size);
        }
        best = best.or(fit.freeing(start(fit.shape(), guess, fit.free(), outline), open));
      }
    }
    return best;
  }

  /** The richer fit, if Fisher's test says that its further unknowns are needed. */
  private static Regression better(Regression plain, Regression richer) {
    int more = richer.free().size() - plain.free().size();
    double misfit = Math.sqrt(plain.squares() / plain.bins().source.size());
    // Two degrees of freedom are kept for the unknowns that the judge frees.
    if (more < 1
        || richer.degreesOfFreedom() < 3
        || misfit < NEGLIGIBLE * Math.abs(plain.best().get(Unknown.SIZE))) {
      return plain;
    }
    double limit =
        new FDistribution(null, more, richer.degreesOfFreedom())
            .inverseCumulativeProbability(1 - SIGNIFICANCE);
    return plain.squares() - richer.squares() > limit * more * richer.variance() ? richer : plain;
  }

  private OptionalDouble statedRatio() {
    double log = Inputs.logRatio(input);
    return Double.isFinite(log) && sought().noneMatch(ReversibleFit::isOfOneSpecies)
        ? OptionalDouble.of(log)
        : OptionalDouble.empty();
  }

  /** Whether it is a concentration, or a D that has the common one as its shorthand. */
  private static boolean isOfOneSpecies(Parameter parameter) {
    return parameter.dimension() == Dimension.CONCENTRATION
        || (parameter.dimension() == Dimension.DIFFUSIVITY && parameter.shorthand().isPresent());
  }

  private boolean seeks(Dimension dimension) {
    return sought().anyMatch(parameter -> parameter.dimension() == dimension);
  }

  private Stream<Parameter> sought() {
    return options.solveFor().stream().map(input::parameter);
  }

  /** The asymmetry, if the case has a geometry and what is solved for does not change it. */
  private OptionalDouble statedAsymmetry() {
    try {
      String key =
          sought()
              .filter(p -> input.cell().declares(p.key()) || p.dimension() == Dimension.DIFFUSIVITY)
              .map(Parameter::key)
              .findFirst()
              .orElse("");
      if (key.isEmpty()) {
        return asymmetryOf(input);
      }
      double typical = Inputs.typical(input, input.parameter(key));
      OptionalDouble one = asymmetryOf(input.with(key, typical));
      double other = asymmetryOf(input.with(key, 2 * typical)).orElse(Double.NaN);
      return one.stream().filter(value -> Math.abs(value - other) < NEGLIGIBLE).findFirst();
    } catch (InputException incomplete) {
      return OptionalDouble.empty();
    }
  }

  private OptionalDouble asymmetryOf(Case complete) {
    return WaveForm.logAsymmetry(Prediction.of(complete, backend).cell(), complete);
  }
}
