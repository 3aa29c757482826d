package org.idae.internal.api;

import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;

/**
 * What lies between the bands of an endless array and the meter. The meter sees the admittance of
 * the bands times {@code ends}, with the stray capacitance in parallel and the inductance in
 * series.
 *
 * @param ends the factor for the ends of a comb; 1 for an endless array
 * @param stray in farads
 * @param inductance in henries
 */
public record Wiring(Real ends, Real stray, Real inductance) {
  /** An end effect of this relative size is a warning. */
  private static final double SERIOUS = 0.05;

  /**
   * The wiring of a case, which needs no stack.
   *
   * @throws InputException if it asks for the ends of a comb, and the cell is no endless array
   */
  public static Wiring of(Case input, SolvedCell cell) {
    EllipticBackend backend = cell.shapeFactor().backend();
    return new Wiring(
        hasCombEnds(input) ? combEnds(input, cell) : backend.of(1),
        orZero(input, DielectricKeys.STRAY_CAPACITANCE, backend),
        orZero(input, DielectricKeys.LEAD_INDUCTANCE, backend));
  }

  /** Whether the case asks for the ends of a comb. */
  public static boolean hasCombEnds(Case input) {
    return SharedTable.holding(input, DielectricKeys.ENDS)
        .filter(values -> values.choice(DielectricKeys.ENDS).equals("comb"))
        .isPresent();
  }

  /**
   * N L, the length of all the bands of one comb.
   *
   * @throws InputException if the case does not give it
   */
  public static Real combLength(SolvedCell cell) {
    return cell.length()
        .orElseThrow(
            () -> new InputException("length", "is missing; give it a value, for example `2 mm`"))
        .times(
            cell.bands()
                .orElseThrow(
                    () ->
                        new InputException(
                            "pairs", "is missing; give it a value, for example `65`")));
  }

  /** A warning if the ends of the combs matter to a result, such as the "capacitance". */
  public static Optional<String> endsWarning(
      Case input, SolvedCell cell, Electrostatics bands, String result) {
    double tips = bands.section().width().over(cell.length().orElseThrow()).toDouble();
    double outer = 0.25 / cell.bands().orElseThrow().toDouble();
    return Math.max(tips, outer) < SERIOUS
        ? Optional.empty()
        : Optional.of(
            "The bands are so %s that the ends of the combs may change the %s by 5 %% or more%s"
                .formatted(
                    tips >= outer ? "short" : "few",
                    result,
                    hasCombEnds(input)
                        ? ", and the rule for them is only approximate."
                        : "; `ends: comb` allows for them."));
  }

  /** (n − 1/2 + n W/L)/n for n = 2N fingers, after McClure and colleagues (2026). */
  private static Real combEnds(Case input, SolvedCell cell) {
    Optional<Electrostatics> bands = cell.electrostatics();
    if (bands.isEmpty() || cell.bulkExchange().isPresent()) {
      throw new InputException(
          DielectricKeys.ENDS.key(),
          "`comb` corrects an endless array of bands, which this cell of model "
              + input.model().id()
              + " is not; use `ends: endless`");
    }
    Real all = combLength(cell);
    Real pairs = cell.bands().orElseThrow();
    Real one = all.backend().of(1);
    return one.minus(one.over(pairs.times(4)))
        .plus(bands.get().section().width().times(pairs).over(all));
  }

  private static Real orZero(Case input, Parameter key, EllipticBackend backend) {
    return SharedTable.quantity(input, key).map(backend::of).orElse(backend.of(0));
  }
}
