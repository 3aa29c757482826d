package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.dynamics.EarlyCurrents;
import org.idae.internal.studies.fit.RootSearch.Root;
import org.idae.internal.studies.leastsquares.Estimate;

/** Finds the value of any declared parameter at which a case gives a measured plateau. */
final class PlateauInversion {
  /** No plateau is trusted more closely than this when deciding whether it determines a value. */
  private static final double CREDIBLE = 1e-3;

  /** How far the search goes from its start, as a natural logarithm. */
  private static final double REACH = 35;

  private final Case input;
  private final Parameter parameter;
  private final EllipticBackend backend;
  private final double start;
  private Prediction latest;

  /**
   * What was measured.
   *
   * @param height whether the current is the step between the two plateaus, and not one of them
   * @param position where the wave is, which decides how well a set collector potential regenerates
   * @param formal whether that is the formal potential, and not the half-wave potential
   */
  record Measured(
      Estimate current, boolean height, Branch branch, double position, boolean formal) {}

  /**
   * Checks that the case has all else that a current needs.
   *
   * @throws InputException if it has not
   */
  PlateauInversion(Case input, Parameter parameter, EllipticBackend backend) {
    this.input = input;
    this.parameter = parameter;
    this.backend = backend;
    this.start = acceptedStart();
    this.latest = Prediction.of(input.with(parameter.key(), start), backend);
    latest.limitingCurrent();
  }

  /** The case with the value from which the search starts. */
  Case startingCase() {
    return input.with(parameter.key(), start);
  }

  /** Reports the value, a bound or why there is none, and returns the case with a value found. */
  Optional<Case> solve(Measured plateau, FitLog outcome) {
    double sign = Math.signum(plateau.current.value());
    double size = Math.abs(plateau.current.value());
    RootSearch search =
        new RootSearch(
            u -> sign * predicted(input, valueAt(u), plateau),
            Math.max(-REACH, coordinate(startsAtOne() ? 0 : parameter.minimum()) + 1e-12),
            Math.min(REACH, coordinate(parameter.maximum()) - 1e-12));
    Optional<Root> best = search.find(size);
    double value = best.map(root -> valueAt(root.argument())).orElse(start);

    ToDoubleFunction<Case> current = other -> predicted(other, value, plateau);
    double spread =
        Math.sqrt(Inputs.varianceFromTolerances(input, List.of(parameter.key()), current));
    Prediction solved =
        predict(
            input, parameter.isCount() ? Math.max(parameter.minimum(), Math.rint(value)) : value);
    double others = Math.hypot(spread, size * solved.errorEstimate().orElse(0));
    double margin = Math.hypot(plateau.current.halfWidth(), Estimate.NORMAL_95 * others);
    double wide = Math.max(margin, CREDIBLE * size);
    Optional<Root> lesser = search.find(size - wide);
    Optional<Root> greater = search.find(size + wide);

    if (best.isPresent() && lesser.isPresent() && greater.isPresent()) {
      double one = valueAt(search.find(size - margin).orElse(lesser.get()).argument());
      double other = valueAt(search.find(size + margin).orElse(greater.get()).argument());
      double perAmpere =
          Math.abs(valueAt(greater.get().argument()) - valueAt(lesser.get().argument()))
              / (2 * wide);
      outcome.solved(
          parameter,
          new Estimate(
              value,
              perAmpere * Math.hypot(plateau.current.stderr(), others),
              perAmpere * Math.hypot(plateau.current.error(), others),
              Math.min(one, other),
              Math.max(one, other)));
      outcome.notes.add(Inputs.errorBudget(input, List.of(parameter.key()), parameter.key()));
      outcome.notes.addAll(
          SteadyAssumptions.of(solved.cell(), solved.voltammogram().experiment().mode()));
      outcome.warnings.addAll(solved.cell().warnings());
      EarlyCurrents.of(solved).flatMap(EarlyCurrents::fitWarning).ifPresent(outcome.warnings::add);
      return Optional.of(solved.input());
    }
    if (lesser.isPresent() || greater.isPresent()) {
      Root end = lesser.orElseGet(greater::orElseThrow);
      bound(end.rising() == lesser.isPresent(), valueAt(end.argument()), outcome);
    } else {
      refuse(search, sign, size, wide, outcome);
    }
    return Optional.empty();
  }

  private void bound(boolean lower, double value, FitLog outcome) {
    outcome.bounded(parameter, lower, value);
    outcome.warn(
        "The data cannot determine %s: any value %s %s gives this plateau, within its uncertainty.",
        parameter.key(), lower ? "above" : "below", parameter.dimension().format(value, 3));
  }

  private void refuse(RootSearch search, double sign, double size, double wide, FitLog outcome) {
    double nearest = search.nearest(size);
    if (search.isFlat() || Math.abs(nearest - size) <= wide) {
      outcome.warn(
          "The data cannot determine %s: the plateau hardly depends on it. The case gives %s.",
          parameter.key(), CURRENT.format(sign * nearest, 4));
      return;
    }
    boolean above = size > nearest;
    outcome.warn(
        "The data cannot determine %s: the plateau of %s is %s that any value of it gives, %s%s."
            + " Check the other inputs.",
        parameter.key(),
        CURRENT.format(sign * size, 4),
        above ? "above the most" : "below the least",
        CURRENT.format(sign * nearest, 4),
        above ? parameter.infinityName().map(name -> " when it is " + name).orElse("") : "");
  }

  /** The plateau at a value of the parameter. Between two counts it is interpolated. */
  private double predicted(Case base, double value, Measured plateau) {
    if (startsAtOne() && value < 1) {
      return value * predicted(base, 1, plateau);
    }
    double whole = Math.floor(value);
    if (parameter.isCount() && value != whole) {
      return (whole + 1 - value) * predicted(base, whole, plateau)
          + (value - whole) * predicted(base, whole + 1, plateau);
    }
    Prediction prediction = predict(base, value);
    Solution solution = Solution.from(prediction.input().solution(), backend);
    Real shift = solution.halfWavePotential().minus(solution.formalPotential());
    Real position = backend.of(plateau.position);
    Voltammogram wave =
        Voltammogram.of(
            prediction.cell(),
            Inputs.centredAt(solution, plateau.formal ? position : position.minus(shift)),
            Inputs.opposing(prediction.input(), plateau.branch.anodic(), backend));
    return plateau.height ? plateau.branch.height(wave) : plateau.branch.plateau(wave);
  }

  private Prediction predict(Case base, double value) {
    latest = latest.with(base.with(parameter.key(), value));
    return latest;
  }

  /** A value that the model accepts beside the others, from the case or the declaration. */
  private double acceptedStart() {
    double typical = Inputs.typical(input, parameter);
    for (double factor : List.of(1.0, 0.1, 10.0, 0.01, 100.0, 0.5)) {
      double value = Math.max(parameter.minimum(), Math.min(parameter.maximum(), typical * factor));
      if (isAccepted(value)) {
        return value;
      }
    }
    return typical;
  }

  private boolean isAccepted(double value) {
    try {
      Prediction.of(input.with(parameter.key(), value), backend);
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  /**
   * A count such as n scatters to both sides of 1, so below it the current is taken in proportion.
   */
  private boolean startsAtOne() {
    return parameter.isCount() && parameter.minimum() == 1;
  }

  private boolean isLogarithmic() {
    return parameter.minimum() >= 0;
  }

  /** The search runs on a scale that is logarithmic, or becomes so far from the start. */
  private double valueAt(double u) {
    return isLogarithmic() ? start * Math.exp(u) : start + unit() * Math.sinh(u);
  }

  private double coordinate(double value) {
    return isLogarithmic() ? Math.log(value / start) : FastMath.asinh((value - start) / unit());
  }

  /**
   * A modest change of a quantity that may have either sign, such as an etch bias or a potential.
   */
  private double unit() {
    return parameter.dimension() == Dimension.LENGTH ? 1e-7 : 0.1;
  }
}
