package org.idae.internal.workbench.voltammogram;

import java.util.Locale;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;

/**
 * What the two combs are called in a figure and in a table for people. They are a generator and a
 * collector only where the counter electrode is outside the cell.
 */
public record CombNames(Mode mode) {
  /** The name of A's curve. */
  public String first() {
    return switch (mode) {
      case BIPOTENTIOSTAT, COLLECTOR_OFF -> "Generator";
      case INTERNAL_COUNTER -> "Working electrode A";
      case TWO_ELECTRODE -> "Electrode A";
    };
  }

  /** The name of B's curve. */
  public String second() {
    return switch (mode) {
      case BIPOTENTIOSTAT -> "Collector";
      case COLLECTOR_OFF -> "Collector (off)";
      case INTERNAL_COUNTER -> "Counter electrode B";
      case TWO_ELECTRODE -> "Electrode B";
    };
  }

  /** The label of a quantity of A, such as its "Current". */
  public String ofFirst(String quantity) {
    return label(quantity, "Generator", "A");
  }

  /** The label of a quantity of B. */
  public String ofSecond(String quantity) {
    return label(quantity, "Collector", "B");
  }

  /** The label of the potential or voltage that is set. */
  String setting() {
    return switch (mode) {
      case BIPOTENTIOSTAT, COLLECTOR_OFF -> ofFirst("Potential");
      case INTERNAL_COUNTER -> "Set potential";
      case TWO_ELECTRODE -> "Voltage of A against B";
    };
  }

  /** The axis of that. */
  Axis settingAxis() {
    return Axis.of(setting(), Dimension.POTENTIAL).againstReference(mode != Mode.TWO_ELECTRODE);
  }

  private String label(String quantity, String role, String letter) {
    return mode.hasExternalCounter()
        ? role + " " + quantity.toLowerCase(Locale.ROOT)
        : quantity + " of " + letter;
  }
}
