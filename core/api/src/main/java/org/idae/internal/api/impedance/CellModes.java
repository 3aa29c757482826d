package org.idae.internal.api.impedance;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.DielectricStack;
import org.jspecify.annotations.Nullable;

/**
 * The modes of one cell at each detail. They depend on its shape alone, and not on the solution,
 * the materials or the kinetics, so a fit keeps them while it varies those.
 */
public final class CellModes {
  private static final int KEPT_STACKS = 64;

  private final SolvedCell cell;
  private final Map<Map<DielectricStack.Place, Electrostatics.Layer>, Electrostatics.StackField>
      fields = new ConcurrentHashMap<>();
  private volatile @Nullable Response response;
  private final Map<Integer, ConductionModes> details = new ConcurrentHashMap<>();

  /** For a cell, of which nothing is asked yet. */
  public CellModes(SolvedCell cell) {
    this.cell = cell;
  }

  /** The coarsest response, if the cell has one. */
  Optional<Response> response() {
    if (response == null) {
      response = cell.response(0).orElse(null);
    }
    return Optional.ofNullable(response);
  }

  /** The field of a stack around this cell's bands. */
  Electrostatics.StackField field(DielectricStack stack) {
    if (fields.size() > KEPT_STACKS) {
      fields.clear();
    }
    return fields.computeIfAbsent(stack.layers(), layers -> stack.solve());
  }

  ConductionModes at(int detail) {
    return details.computeIfAbsent(detail, key -> new ConductionModes(cell, key));
  }
}
