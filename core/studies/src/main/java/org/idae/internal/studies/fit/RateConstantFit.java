package org.idae.internal.studies.fit;

import static org.idae.internal.studies.fit.Unknown.LOG_RATE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SharedTable;
import org.idae.internal.studies.leastsquares.Estimate;

/**
 * Finds the standard rate constant from how far a wave lags behind, and is broader than, Nernst's.
 * The plateau stays free, so the size of the current, and with it the concentration, plays no part.
 */
final class RateConstantFit {
  /** Rate constants in m/s, as logarithms: as good as reversible, and the span that is scanned. */
  private static final double REVERSIBLE = Math.log(1e3);

  private static final double FASTEST = Math.log(1);
  private static final double SLOWEST = Math.log(1e-14);
  private static final double DECADE = Math.log(10);
  private static final double TRIAL_RATE = 1e-4;

  /**
   * Half a millivolt of error in the potential changes a wave by about this share of its height.
   */
  private static final double CREDIBLE = 2e-3;

  /** Below this error of ln k₀, the first-order interval is as good as the profile's. */
  private static final double LINEAR = 0.03;

  private static final double MILLIVOLT = 1e-3;

  private final Case input;
  private final Parameter parameter;
  private final EllipticBackend backend;
  private final Mode mode;
  private final boolean positionFree;

  /**
   * Checks that the case has the geometry and the diffusion coefficients.
   *
   * @throws InputException if it has not
   */
  RateConstantFit(Case input, Parameter parameter, EllipticBackend backend) {
    this.input = input;
    this.parameter = parameter;
    this.backend = backend;
    this.mode = Experiment.from(input.experiment(), backend).mode();
    this.positionFree =
        mode != Mode.TWO_ELECTRODE && !input.given().containsKey(SharedTable.FORMAL_POTENTIAL);
    for (String key : List.of(Inputs.CONC_OX, Inputs.CONC_RED)) {
      if (!mode.hasExternalCounter() && Inputs.value(input, key) == 0) {
        throw new InputException(key, "is missing; in this mode it shapes the wave");
      }
    }
    shape(input, TRIAL_RATE, new Branch(true, false));
  }

  /** Whether a parameter is the one that sets the rate constant of a model's kinetics. */
  static boolean suits(Case input, Parameter parameter, EllipticBackend backend) {
    return parameter.dimension() == Dimension.VELOCITY
        && Prediction.of(input.with(parameter.key(), TRIAL_RATE), backend)
            .cell()
            .kinetics()
            .filter(kinetics -> kinetics.rateConstant() == TRIAL_RATE)
            .isPresent();
  }

  /** Refits the data of a reversible fit, and returns the fit that describes them best. */
  Regression solve(Regression nernstian, Branch branch, FitLog outcome) {
    Scan rough = new Scan(nernstian, shape(input, TRIAL_RATE, branch));
    Regression first = rough.best();
    // A mesh may be graded for the rate constant, so the cell is solved again near the answer.
    double near = Math.exp(Math.min(FASTEST, first.best().get(LOG_RATE)));
    Scan scan = new Scan(nernstian, shape(input, near, branch));
    Regression fit = new Regression(first.bins(), scan.shape, first.best(), first.free());

    if (!positionFree && mode != Mode.TWO_ELECTRODE) {
      remarkOnFormalPotential(nernstian, fit, outcome);
    }

    double floor = CREDIBLE * fit.best().get(Unknown.SIZE);
    double doubt =
        Math.max(
            Math.pow(fit.student(0.999) * fit.estimate(LOG_RATE).widening(), 2) * fit.variance(),
            fit.bins().source.size() * floor * floor);
    if (scan.at(REVERSIBLE).squares() - fit.squares() < doubt) {
      double from = Math.min(FASTEST, fit.best().get(LOG_RATE));
      scan.crossing(from, -1, fit.squares() + doubt)
          .ifPresent(log -> outcome.bounded(parameter, true, Math.exp(log)));
      outcome.warn(
          "The wave is reversible within its uncertainty, so the data give only a lower bound on %s.",
          parameter.key());
      return nernstian;
    }
    report(scan, fit, branch, outcome);
    return fit;
  }

  /** A formal potential against another reference shifts the wave, which passes for kinetics. */
  private void remarkOnFormalPotential(Regression nernstian, Regression fit, FitLog outcome) {
    Regression shifted = fit.freeing(fit.best(), Unknown.POSITION);
    double variance = Math.min(nernstian.variance(), shifted.variance());
    double floor = CREDIBLE * fit.best().get(Unknown.SIZE);
    if (fit.variance() > 2 * variance + floor * floor) {
      outcome.warn(
          "The wave does not suit a formal potential of %s, so do not trust %s: with that potential"
              + " free, the scatter falls from %s to %s. Check it against the data's reference"
              + " electrode, and check the transfer coefficient.",
          Dimension.POTENTIAL.format(position(input), 4),
          parameter.key(),
          Dimension.CURRENT.format(Math.sqrt(fit.variance()), 2),
          Dimension.CURRENT.format(Math.sqrt(variance), 2));
    }
  }

  private void report(Scan scan, Regression fit, Branch branch, FitLog outcome) {
    Estimate log = fit.estimate(LOG_RATE);
    double level = fit.squares() + Math.pow(fit.student(0.95) * log.widening(), 2) * fit.variance();
    boolean linear = log.error() < LINEAR;
    double low = linear ? log.low() : scan.crossing(log.value(), -LINEAR, level).orElse(Double.NaN);
    double high =
        linear ? log.high() : scan.crossing(log.value(), LINEAR, level).orElse(Double.NaN);
    if (!Double.isFinite(high - low + log.stderr())) {
      outcome.warn(
          "The data cannot determine %s: an irreversible wave fixes it only together with the"
              + " formal potential. Give formal-potential.",
          parameter.key());
      return;
    }
    double rate = Math.exp(log.value());
    SolvedCell cell = Prediction.of(input.with(parameter.key(), rate), backend).cell();
    double spread =
        Math.sqrt(
            Inputs.varianceFromTolerances(
                input,
                List.of(parameter.key()),
                other -> refit(fit, shape(other, rate, branch), other)));
    double others = Math.hypot(spread, cell.errorEstimate().orElse(0));
    double widening = Estimate.NORMAL_95 * others;
    outcome.solved(
        parameter,
        new Estimate(
            rate,
            rate * Math.hypot(log.stderr(), others),
            rate * Math.hypot(log.error(), others),
            rate * Math.exp(-Math.hypot(log.value() - low, widening)),
            rate * Math.exp(Math.hypot(high - log.value(), widening))));
    outcome.note(
        "The kinetics are Butler-Volmer with a transfer coefficient of %s.",
        cell.kinetics().orElseThrow().transferCoefficient());
    outcome.notes.add(Inputs.errorBudget(input, List.of(parameter.key()), parameter.key()));
    outcome.warnings.addAll(cell.warnings());
    if (positionFree) {
      outcome.findings.add(
          Finding.of(
              "formal_potential",
              "Formal potential",
              Dimension.POTENTIAL,
              fit.estimate(Unknown.POSITION)));
      outcome.warn(
          "The formal potential was not given, so it was fitted too, and %s rests on the wave's shape"
              + " alone. Giving formal-potential, against the data's reference, makes it far surer.",
          parameter.key());
    } else if (mode != Mode.TWO_ELECTRODE) {
      double formal = Inputs.value(input, SharedTable.FORMAL_POTENTIAL);
      double moved =
          refit(fit, scan.shape, input.with(SharedTable.FORMAL_POTENTIAL, formal + MILLIVOLT));
      outcome.note(
          "An error of 1 mV in the formal potential would change %s by %.0f %%.",
          parameter.key(), 100 * Math.abs(Math.expm1(moved - log.value())));
    }
  }

  /** The logarithm of the rate constant that a slightly different case leads to. */
  private double refit(Regression fit, Shape shape, Case other) {
    Guess start = positionFree ? fit.best() : fit.best().with(Unknown.POSITION, position(other));
    return new Regression(fit.bins(), shape, start, fit.free()).best().get(LOG_RATE);
  }

  private double position(Case of) {
    return mode == Mode.TWO_ELECTRODE ? 0 : Inputs.value(of, SharedTable.FORMAL_POTENTIAL);
  }

  private Shape shape(Case of, double rate, Branch branch) {
    Case filled = of.with(parameter.key(), rate);
    if (Inputs.value(of, Inputs.CONC_OX) + Inputs.value(of, Inputs.CONC_RED) == 0) {
      boolean onlyOx = Inputs.value(of, Inputs.DIFFUSION_RED) == 0;
      boolean onlyRed = Inputs.value(of, Inputs.DIFFUSION_OX) == 0;
      filled =
          filled.with(
              onlyRed || (branch.anodic() && !onlyOx) ? Inputs.CONC_RED : Inputs.CONC_OX, 1);
    }
    return new KineticShape(
        Prediction.of(filled, backend).cell(),
        Solution.from(filled.solution(), backend),
        Inputs.opposing(filled, branch.anodic(), backend),
        branch);
  }

  /** The best fits at fixed rate constants: the profile of the likelihood. */
  private final class Scan {
    private final Bins bins;
    private final Shape shape;
    private final Profile outline;
    private final List<Unknown> free = new ArrayList<>();

    Scan(Regression nernstian, Shape shape) {
      this.bins = nernstian.bins();
      this.shape = shape;
      this.outline = nernstian.outline();
      nernstian.free().stream().filter(Unknown::isLinear).forEach(free::add);
      if (positionFree) {
        free.add(Unknown.POSITION);
      }
    }

    Regression at(double logRate) {
      Guess known = Guess.ZERO.with(LOG_RATE, logRate).with(Unknown.POSITION, position(input));
      return new Regression(bins, shape, ReversibleFit.start(shape, known, free, outline), free);
    }

    /** With a baseline free, a far slower wave can mimic the true one, so several are refined. */
    Regression best() {
      List<Regression> tried = new ArrayList<>();
      double least = Double.POSITIVE_INFINITY;
      for (int decade = 0; FASTEST - decade * DECADE >= SLOWEST; decade++) {
        Regression fit = at(FASTEST - decade * DECADE);
        if (fit.squares() > 4 * least) {
          break;
        }
        least = Math.min(least, fit.squares());
        tried.add(fit);
      }
      Stream<Regression> starts =
          free.contains(Unknown.OFFSET)
              ? tried.stream()
              : tried.stream().min(Comparator.comparingDouble(Regression::squares)).stream();
      return starts
          .map(fit -> fit.freeing(fit.best(), LOG_RATE))
          .reduce(Regression::or)
          .orElseThrow();
    }

    /** Where the sum of squares first rises to a level, going out in growing steps. */
    OptionalDouble crossing(double from, double firstStep, double level) {
      double near = from;
      for (double step = firstStep; near > SLOWEST && near < REVERSIBLE; step *= 2) {
        double far = Math.max(SLOWEST, Math.min(REVERSIBLE, near + step));
        if (at(far).squares() > level) {
          return OptionalDouble.of(
              at(near).squares() >= level
                  ? near
                  : new BrentSolver(1e-15, 1e-3, 0)
                      .solve(
                          100,
                          log -> at(log).squares() / level - 1,
                          Math.min(near, far),
                          Math.max(near, far)));
        }
        near = far;
      }
      return OptionalDouble.empty();
    }
  }
}
