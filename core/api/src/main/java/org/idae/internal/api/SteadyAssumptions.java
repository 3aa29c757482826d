package org.idae.internal.api;

import java.util.List;
import java.util.stream.Stream;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;

/** What a steady current assumes: first what the electrochemistry does, then what the cell does. */
public final class SteadyAssumptions {
  private static final String TRANSPORT =
      "Steady state with diffusion only: no flow, no migration, no ohmic drop.";

  private SteadyAssumptions() {}

  /** Whether a cell has a steady current in a mode, and says enough about itself to find it. */
  public static boolean holdIn(SolvedCell cell, Mode mode) {
    return mode == Mode.BIPOTENTIOSTAT
        || cell.bulkExchange().isPresent()
        || (!mode.hasExternalCounter() && cell.meanXi().isPresent());
  }

  /** The sentences for a cell in a mode. */
  public static List<String> of(SolvedCell cell, Mode mode) {
    return Stream.concat(Stream.of(TRANSPORT), cell.assumptions(mode).stream()).distinct().toList();
  }
}
