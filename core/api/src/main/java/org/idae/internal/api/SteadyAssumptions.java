package org.idae.internal.api;

import java.util.List;
import java.util.stream.Stream;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;

/** What a steady current assumes: first what the electrochemistry does, then what the cell does. */
public final class SteadyAssumptions {
  private static final String TRANSPORT =
      "Steady state with diffusion only: no flow, no migration, no ohmic drop.";

  private static final String FLOWING =
      "Steady state with flow and diffusion: no migration, no ohmic drop.";

  private SteadyAssumptions() {}

  /** Whether a bulk or an inflow feeds a cell, so that its two currents may differ in size. */
  public static boolean isFed(SolvedCell cell) {
    return cell.bulkExchange().isPresent() || cell.flow().isPresent();
  }

  /** Whether a cell has a steady current in a mode, and says enough about itself to find it. */
  public static boolean holdIn(SolvedCell cell, Mode mode) {
    return mode == Mode.BIPOTENTIOSTAT
        || isFed(cell)
        || (!mode.hasExternalCounter() && cell.meanXi().isPresent());
  }

  /** The sentences for a cell in a mode. */
  public static List<String> of(SolvedCell cell, Mode mode) {
    return Stream.concat(
            Stream.of(cell.flow().isPresent() ? FLOWING : TRANSPORT),
            cell.assumptions(mode).stream())
        .distinct()
        .toList();
  }
}
