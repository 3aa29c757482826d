package org.idae.internal.workbench.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.workbench.voltammogram.VoltammogramTable;

/**
 * A cell as it is driven.
 *
 * @param prediction the solved case
 * @param point the state of its electrodes; empty if the case gives no solution
 * @param potential the set potential; empty at the limiting current
 */
record SteadyState(
    Prediction prediction, Optional<OperatingPoint> point, Optional<Quantity> potential) {
  /** The state at a potential, which needs a solution, or else at the limiting current. */
  static SteadyState of(Prediction prediction, Optional<Quantity> potential) {
    Optional<OperatingPoint> point =
        potential
            .map(set -> prediction.voltammogram().at(prediction.backend().of(set)))
            .or(
                () ->
                    prediction.hasSolution()
                        ? Optional.of(prediction.voltammogram().mainLimit())
                        : Optional.empty());
    return new SteadyState(prediction, point, potential);
  }

  /** A part of the cell that not every model offers. */
  <T> T require(Function<SolvedCell, Optional<T>> part, String name) {
    return part.apply(point.map(OperatingPoint::cell).orElse(prediction.cell()))
        .orElseThrow(
            () ->
                new InputException(
                    "model `"
                        + prediction.input().model().id()
                        + "` gives no "
                        + name
                        + "; the model `interdigitated` does"));
  }

  /** Whether the two electrodes hold different concentrations. */
  boolean isDriven() {
    return point.filter(state -> state.drop().signum() != 0).isPresent();
  }

  List<String> warnings() {
    return potential
        .map(set -> VoltammogramTable.warnings(prediction, List.of(set.exact())))
        .orElseGet(prediction::warnings);
  }

  /** Words for a figure; empty if no state is set. */
  String caption() {
    return potential
        .map(set -> "At " + Dimension.POTENTIAL.format(set.value(), 6).replace('-', '−'))
        .orElse(point.isPresent() ? "At the limiting current" : "");
  }
}
