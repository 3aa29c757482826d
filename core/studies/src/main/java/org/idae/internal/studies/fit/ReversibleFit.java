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
import org.idae.api.model.SolvedCell;

/** Fits the Nernstian wave of a case's mode, with no starting values and no need of a geometry. */
final class ReversibleFit {
  /** The chance at which a better fit is taken to show that a cell is not balanced. */
  private static final double SIGNIFICANCE = 1e-3;

  /** A balanced wave that misses by less than this share of its plateau needs no improving. */
  private static final double NEGLIGIBLE = 1e-4;

  /** An assumption that moves the plateau by more than this share gets a warning. */
  private static final double MATERIAL = 0.05;

  private final Case input;
  private final FitOptions options;
  private final EllipticBackend backend;
  private final Mode mode;
  private final OptionalDouble logRatio;
  private final OptionalDouble logAsymmetry;

  ReversibleFit(Case input, FitOptions options, EllipticBackend backend) {
    this.input = input;
    this.options = options;
    this.backend = backend;
    this.mode = Experiment.from(input.experiment(), backend).mode();
    this.logRatio = isClosed() ? statedRatio() : OptionalDouble.of(0);
    this.logAsymmetry = isClosed() ? statedAsymmetry() : OptionalDouble.of(0);
  }

  Mode mode() {
    return mode;
  }

  boolean isClosed() {
    return mode != Mode.BIPOTENTIOSTAT;
  }

  /**
   * Whether a baseline hides where the wave crosses zero. Then only equal bands, whose wave is cut
   * off at a known place, or the stated amounts say how its height divides into the two plateaus.
   */
  boolean confusesBaseline() {
    return mode == Mode.INTERNAL_COUNTER
        && options.baseline() != FitOptions.Baseline.NONE
        && logRatio.isEmpty()
        && logAsymmetry.stream().noneMatch(log -> Math.abs(log) < NEGLIGIBLE);
  }

  /** Fits a wave whose main plateau is at positive potentials, or at negative ones. */
  Regression fit(Trace trace, boolean anodic) {
    Shape shape =
        new ReversibleShape(
            backend.of(Inputs.value(input, "temperature")),
            Inputs.opposing(input, anodic, backend),
            anodic);
    List<Unknown> free = new ArrayList<>(List.of(Unknown.PLATEAU));
    if (mode != Mode.TWO_ELECTRODE) {
      free.add(Unknown.POSITION);
    }
    if (options.freeElectrons()) {
      free.add(Unknown.LOG_ELECTRONS);
    }
    if (options.baseline() != FitOptions.Baseline.NONE) {
      free.add(Unknown.OFFSET);
    }
    if (options.baseline() == FitOptions.Baseline.SLOPING) {
      free.add(Unknown.SLOPE);
    }
    Profile outline = new Profile(trace.sample());
    Guess known =
        Guess.ZERO
            .with(Unknown.LOG_ELECTRONS, Math.log(Inputs.value(input, "electrons")))
            .with(LOG_RATIO, logRatio.orElse(0))
            .with(LOG_ASYMMETRY, logAsymmetry.orElse(0));
    Guess start = start(shape, known, free, outline);
    Regression fit = new Regression(new Bins(trace), shape, start, free);
    if (!free.contains(Unknown.OFFSET)
        && !Double.isFinite(fit.estimate(Unknown.PLATEAU).stderr())) {
      // Data that lack the wave's foot are far less tall than their plateau, which misled the
      // search.
      fit =
          closer(
              fit,
              fit.freeing(start.with(Unknown.PLATEAU, anodic ? outline.last() : outline.first())));
    }
    if (logRatio.isPresent() && logAsymmetry.isPresent()) {
      return fit;
    }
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
    if (logRatio.isEmpty()) {
      outcome.note(
          fit.free().contains(LOG_RATIO)
              ? "The wave shows that the two species differ in D c, so their ratio was fitted; giving conc-ox and conc-red fixes it."
              : "Both species are taken to have the same D c; give conc-ox and conc-red if they do not.");
    }
    if (logAsymmetry.isEmpty()) {
      outcome.note(
          fit.free().contains(LOG_ASYMMETRY)
              ? "The wave shows that the two electrodes differ in size, so their balance was fitted; giving the geometry fixes it."
              : "The two electrodes are taken to be of equal size; give the geometry if they are not.");
    }
    Unknown[] assumed =
        Stream.of(LOG_RATIO, LOG_ASYMMETRY)
            .filter(unknown -> (unknown == LOG_RATIO ? logRatio : logAsymmetry).isEmpty())
            .filter(unknown -> !fit.free().contains(unknown))
            .toArray(Unknown[]::new);
    if (assumed.length > 0 && !fit.free().contains(Unknown.LOG_RATE)) {
      Profile outline = new Profile(fit.bins().source.sample());
      double other = unbalanced(fit, fit.best(), outline, assumed).best().get(Unknown.PLATEAU);
      double change = Math.abs(other / fit.best().get(Unknown.PLATEAU) - 1);
      if (change > MATERIAL) {
        outcome.warn(
            "The cell is taken as balanced, which these data cannot confirm: an unbalanced one fits as well with a plateau that differs by %.0f %%. Give the geometry, conc-ox and conc-red.",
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
    return guess
        .with(Unknown.PLATEAU, plateau)
        .with(Unknown.OFFSET, free.contains(Unknown.OFFSET) ? outline.first() - plateau * foot : 0);
  }

  /** The wave has corners in these unknowns, so each side of the balance gets its own starts. */
  private Regression unbalanced(Regression fit, Guess known, Profile outline, Unknown... open) {
    Regression best = fit;
    for (double reach : new double[] {1, 2.5}) {
      for (int sides = 0; sides < 1 << open.length; sides++) {
        Guess guess = known;
        for (int k = 0; k < open.length; k++) {
          double size = reach * (open[k] == LOG_RATIO ? 1.2 : 0.4);
          guess = guess.with(open[k], (sides >> k) % 2 == 0 ? size : -size);
        }
        best = closer(best, fit.freeing(start(fit.shape(), guess, fit.free(), outline), open));
      }
    }
    return best;
  }

  private static Regression closer(Regression one, Regression other) {
    return other.squares() < one.squares() ? other : one;
  }

  /** The richer fit, if Fisher's test says that its further unknowns are needed. */
  private static Regression better(Regression plain, Regression richer) {
    int more = richer.free().size() - plain.free().size();
    double misfit = Math.sqrt(plain.squares() / plain.bins().source.size());
    // Two degrees of freedom are kept for the unknowns that the judge frees.
    if (more < 1
        || richer.degreesOfFreedom() < 3
        || misfit < NEGLIGIBLE * Math.abs(plain.best().get(Unknown.PLATEAU))) {
      return plain;
    }
    double limit =
        new FDistribution(null, more, richer.degreesOfFreedom())
            .inverseCumulativeProbability(1 - SIGNIFICANCE);
    return plain.squares() - richer.squares() > limit * more * richer.variance() ? richer : plain;
  }

  private OptionalDouble statedRatio() {
    double ratio = Inputs.value(input, Inputs.CONC_OX) / Inputs.value(input, Inputs.CONC_RED);
    double diffusion = Inputs.value(input, "diffusion-ox") / Inputs.value(input, "diffusion-red");
    boolean sought =
        options.solveFor().stream().anyMatch(key -> key.matches("(conc|diffusion)-(ox|red)"));
    double log = Math.log(ratio) + (Double.isFinite(Math.log(diffusion)) ? Math.log(diffusion) : 0);
    return Double.isFinite(log) && !sought ? OptionalDouble.of(log) : OptionalDouble.empty();
  }

  /** The asymmetry, if the case has a geometry and what is solved for does not change it. */
  private OptionalDouble statedAsymmetry() {
    try {
      String key =
          options.solveFor().stream().filter(input.cell()::declares).findFirst().orElse("");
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
    SolvedCell cell = Prediction.of(complete, backend).cell();
    return cell
        .bulkExchange()
        .map(bulk -> bulk.fromB().over(bulk.fromA()))
        .or(() -> cell.meanXi().map(mean -> mean.over(backend.of(1).minus(mean))))
        .stream()
        .mapToDouble(odds -> odds.log().toDouble())
        .findFirst();
  }
}
