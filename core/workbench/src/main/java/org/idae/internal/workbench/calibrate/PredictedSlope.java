package org.idae.internal.workbench.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.units.Quantity;

/**
 * The limiting current for each unit of concentration, as a case predicts it.
 *
 * @param size in A per mol/m³, without sign; empty if the case does not say enough
 * @param notes what it assumes, or why there is none
 * @param warnings why it may be wrong
 */
record PredictedSlope(OptionalDouble size, List<String> notes, List<String> warnings) {
  private static final String RED = "conc-red";
  private static final String OX = "conc-ox";

  /** Two slopes that differ by less than this share are the same. */
  private static final double SAME = 1e-4;

  /**
   * Transport is linear, so 1 mol/m³ gives the slope. The case's own concentrations only say which
   * form of the couple the standards hold, where the waves do not.
   */
  static PredictedSlope of(Case input, Optional<Boolean> oxidises, EllipticBackend doubles) {
    double red = amount(input, RED);
    double ox = amount(input, OX);
    if (red > 0 && ox > 0) {
      return red == ox
          ? of(input, List.of(RED, OX), doubles)
          : none("the case has unequal amounts of both forms, and the standards may give either");
    }
    Optional<Boolean> reduced = oxidises.or(() -> Optional.of(red > 0).filter(any -> red + ox > 0));
    if (reduced.isPresent()) {
      return of(input, List.of(reduced.get() ? RED : OX), doubles);
    }
    PredictedSlope one = of(input, List.of(RED), doubles);
    double first = one.size.orElse(0);
    PredictedSlope other = of(input, List.of(OX), doubles);
    if (one.size.isEmpty() != other.size.isEmpty()) {
      // The case describes only one form, and the note names it.
      return one.size.isPresent() ? one : other;
    }
    double second = other.size.orElse(0);
    return Math.abs(first - second) <= SAME * first
        ? one
        : none(
            "it depends on the form of the analyte. Say which with `conc-red: 1mM` or `conc-ox: 1mM`");
  }

  private static PredictedSlope of(Case input, List<String> species, EllipticBackend doubles) {
    try {
      Case unit =
          input.with(RED, species.contains(RED) ? 1 : 0).with(OX, species.contains(OX) ? 1 : 0);
      Prediction solved = Prediction.of(unit, doubles);
      double size = Math.abs(solved.limitingCurrent().toDouble());
      if (size == 0) {
        return none("in this mode one form alone gives no steady current");
      }
      String form =
          species.size() > 1
              ? "both forms, each"
              : species.contains(RED) ? "the reduced form" : "the oxidised form";
      String note =
          "The predicted slope is the generator's limiting current in the model %s, with %s at the standard's concentration. It is given the sign of the measured one."
              .formatted(input.model().id(), form);
      return new PredictedSlope(OptionalDouble.of(size), List.of(note), solved.warnings());
    } catch (InputException e) {
      if (input.given().isEmpty()) {
        return none("that takes a case with the chip's sizes and the diffusion coefficient");
      }
      if (e.key().isEmpty() || !e.reason().startsWith("is missing")) {
        throw e;
      }
      return none("the case has no " + e.key().get());
    }
  }

  private static double amount(Case input, String key) {
    return input.quantity(key).map(Quantity::value).orElse(0.0);
  }

  private static PredictedSlope none(String reason) {
    return new PredictedSlope(
        OptionalDouble.empty(), List.of("No slope is predicted: " + reason + "."), List.of());
  }
}
