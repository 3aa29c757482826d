package org.idae.internal.studies.spectrum;

import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.api.impedance.CellModes;
import org.idae.internal.api.impedance.MeteredCell;

/**
 * Turns the trial cases of a fit into impedances, and solves a cell again only if its shape
 * changes.
 */
final class TrialCells {
  private static final String RATE = "rate-constant";
  private static final String ALPHA = "transfer-coefficient";

  private final Case start;
  private final boolean kineticsApart;
  private Prediction solved;
  private CellModes modes;

  TrialCells(Case start, EllipticBackend backend) {
    this.start = start;
    solved = Prediction.of(start, backend);
    modes = new CellModes(solved.cell());
    kineticsApart =
        solved
            .cell()
            .kinetics()
            .filter(own -> has(RATE, own.rateConstant()) && has(ALPHA, own.transferCoefficient()))
            .isPresent();
  }

  MeteredCell of(Case trial) {
    Case shape =
        kineticsApart
            ? trial.with(RATE, value(start, RATE)).with(ALPHA, value(start, ALPHA))
            : trial;
    Prediction next = solved.with(shape);
    if (!next.cell().equals(solved.cell())) {
      modes = new CellModes(next.cell());
    }
    solved = next;
    return new MeteredCell(
        next,
        modes,
        couple ->
            kineticsApart ? couple.withKinetics(value(trial, RATE), value(trial, ALPHA)) : couple);
  }

  /** A plugin may mean something else by the same key. */
  private boolean has(String key, double value) {
    return start.cell().declares(key)
        && start.quantity(key).filter(own -> own.value() == value).isPresent();
  }

  private static double value(Case input, String key) {
    return input.quantity(key).orElseThrow().value();
  }
}
