package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/** Reads what a fit needs from a case that may be far from complete, and completes it. */
public final class Inputs {
  static final String CONC_OX = "conc-ox";
  static final String CONC_RED = "conc-red";
  static final String DIFFUSION_OX = "diffusion-ox";
  static final String DIFFUSION_RED = "diffusion-red";

  /** The share of its tolerance by which an input is moved to find its effect. */
  private static final double PROBE = 0.25;

  private Inputs() {}

  /** The value in force, or zero. */
  public static double value(Case input, String key) {
    return input.quantity(key).map(Quantity::value).orElse(0.0);
  }

  /** The case's own value of a parameter, or else of one that it is the shorthand for. */
  static Optional<Quantity> stated(Case input, Parameter parameter) {
    Stream<Parameter> longhand =
        input.parameters().stream()
            .filter(p -> p.shorthand().filter(s -> s.key().equals(parameter.key())).isPresent());
    return Stream.concat(Stream.of(parameter), longhand)
        .flatMap(p -> input.quantity(p.key()).stream())
        .findFirst();
  }

  /**
   * ln(D_O c_O / D_R c_R): infinite with one species, and NaN with none. A missing D is the
   * other's.
   */
  static double logRatio(Case input) {
    double diffusion = Math.log(value(input, DIFFUSION_OX) / value(input, DIFFUSION_RED));
    return Math.log(value(input, CONC_OX) / value(input, CONC_RED))
        + (Double.isFinite(diffusion) ? diffusion : 0);
  }

  /** A value to start from: the case's, the declared example, or else a common size. */
  public static double typical(Case input, Parameter parameter) {
    Optional<Quantity> example =
        parameter
            .example()
            .flatMap(text -> input.with(parameter.key(), text).quantity(parameter.key()));
    return Stream.concat(input.quantity(parameter.key()).stream(), example.stream())
        .mapToDouble(Quantity::value)
        .filter(value -> Double.isFinite(value) && (value > 0 || parameter.minimum() < 0))
        .findFirst()
        .orElse(parameter.dimension() == Dimension.LENGTH ? 1e-5 : 1);
  }

  /** The case's experiment, with a collector of no set potential held opposite the wave. */
  static Experiment opposing(Case input, boolean anodic, EllipticBackend backend) {
    Experiment given = Experiment.from(input.experiment(), backend);
    if (given.mode() != Mode.BIPOTENTIOSTAT) {
      return new Experiment(given.mode(), Optional.empty());
    }
    Real far = backend.of(anodic ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    return new Experiment(given.mode(), given.collectorPotential().or(() -> Optional.of(far)));
  }

  /** A solution with another formal potential. */
  static Solution centredAt(Solution solution, Real formalPotential) {
    return new Solution(
        solution.diffusionOx(),
        solution.diffusionRed(),
        solution.concOx(),
        solution.concRed(),
        solution.electrons(),
        formalPotential,
        solution.temperature());
  }

  /** The variance that the tolerances of the other inputs give a result, to first order. */
  public static double varianceFromTolerances(
      Case input, List<String> solved, ToDoubleFunction<Case> result) {
    double variance = 0;
    for (String key : tolerancedKeys(input, solved)) {
      Quantity quantity = input.quantity(key).orElseThrow();
      Parameter parameter = input.parameter(key);
      double value = quantity.value();
      double step = PROBE * quantity.tolerance();
      double low = Math.max(value - step, (value + parameter.minimum()) / 2);
      double high = Math.min(value + step, (value + parameter.maximum()) / 2);
      double change =
          result.applyAsDouble(moved(input, key, high))
              - result.applyAsDouble(moved(input, key, low));
      variance += Math.pow(change / (high - low) * quantity.tolerance(), 2);
    }
    return variance;
  }

  /** Says which inputs the uncertainty of a derived quantity allows for. */
  public static String errorBudget(Case input, List<String> solved, String named) {
    List<String> keys = tolerancedKeys(input, solved);
    return "The uncertainty of "
        + named
        + (keys.isEmpty()
            ? " takes the other inputs as exact; give one as `5 ± 0.3 um` to include its own."
            : " includes the tolerances of " + String.join(", ", keys) + ".");
  }

  private static List<String> tolerancedKeys(Case input, List<String> solved) {
    return given(input)
        .map(Map.Entry::getKey)
        .filter(key -> !solved.contains(key))
        .filter(key -> input.quantity(key).filter(q -> q.tolerance() > 0).isPresent())
        .toList();
  }

  /** With one value changed, keeping those that it would replace as their shorthand. */
  private static Case moved(Case input, String key, double value) {
    Case changed = input.with(key, value);
    for (Map.Entry<String, String> other : given(input).toList()) {
      if (input
          .parameter(other.getKey())
          .shorthand()
          .filter(s -> s.key().equals(key))
          .isPresent()) {
        changed = changed.with(other.getKey(), other.getValue());
      }
    }
    return changed;
  }

  private static Stream<Map.Entry<String, String>> given(Case input) {
    return input.given().entrySet().stream();
  }
}
