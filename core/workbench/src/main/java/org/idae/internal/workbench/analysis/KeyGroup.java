package org.idae.internal.workbench.analysis;

import java.util.Set;
import org.idae.api.Case;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;

/** Keys of a case that an analysis either reads or has no use for. */
public enum KeyGroup {
  /** The combs as they are drawn. */
  COMBS,
  /** Every other key of the model. */
  CELL,
  /** The redox couple, and how it is driven. */
  REDOX,
  CONDUCTIVITY,
  DOUBLE_LAYER,
  DIELECTRIC;

  private static final Set<String> DRAWN =
      Set.of("width", "width-a", "width-b", "gap", "length", "pairs", "etch-bias");

  /** The group of one of a case's keys. */
  public static KeyGroup of(Case input, String key) {
    if (input.cell().declares(key)) {
      return DRAWN.contains(key) ? COMBS : CELL;
    }
    if (SharedTable.DIELECTRIC.declares(key)) {
      return DIELECTRIC;
    }
    if (key.equals(Electrolyte.CONDUCTIVITY.key())) {
      return CONDUCTIVITY;
    }
    return key.equals(Electrolyte.DOUBLE_LAYER.key()) || key.equals(Electrolyte.CPE_EXPONENT.key())
        ? DOUBLE_LAYER
        : REDOX;
  }
}
