package org.idae.internal.api.impedance;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.idae.api.model.SolvedCell;

/**
 * The modes of one cell at each detail. They depend on its shape alone, and not on the solution,
 * the materials or the kinetics, so a fit keeps them while it varies those.
 */
public final class CellModes {
  private final SolvedCell cell;
  private final Map<Integer, ConductionModes> details = new ConcurrentHashMap<>();

  /** For a cell, of which nothing is asked yet. */
  public CellModes(SolvedCell cell) {
    this.cell = cell;
  }

  ConductionModes at(int detail) {
    return details.computeIfAbsent(detail, key -> new ConductionModes(cell, key));
  }
}
