package org.idae.internal.workbench.impedance;

import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.Impedance;
import org.idae.api.units.Dimension;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;

/** Says between which frequencies the modulus gives the conductivity. */
public final class ReadingRange {
  private ReadingRange() {}

  /** The sentence for a case's range, or for its lack of one. */
  public static String sentence(Case input, Optional<Impedance.Span> range) {
    if (range.isEmpty()) {
      return "At no frequency does |Z| give the conductivity to 2 %. Fit a whole spectrum, or use a wider gap.";
    }
    String from = "From " + Dimension.FREQUENCY.format(range.get().from(), 2);
    String rule = " the conductivity is the cell constant over |Z|, to 2 %.";
    return SharedTable.quantity(input, DielectricKeys.PERMITTIVITY).isPresent()
        ? from + " to " + Dimension.FREQUENCY.format(range.get().to(), 2) + rule
        : from
            + rule
            + " The solution's own capacitance may end that range, or leave none; give its `permittivity`.";
  }

  /** Whether no film covers the bands. */
  public static boolean isBare(Case input) {
    return SharedTable.quantity(input, DielectricKeys.FILM_THICKNESS)
        .filter(film -> film.value() > 0)
        .isEmpty();
  }

  /** Whether the double layer is a capacitor only because the case does not say otherwise. */
  static boolean assumesIdealLayer(Case input) {
    return isBare(input) && !input.given().containsKey(Electrolyte.CPE_EXPONENT.key());
  }
}
