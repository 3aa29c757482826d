package org.idae.internal.workbench.field;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Spelling;

/** A point of a cell as a user typed it. */
public record Location(Quantity x, Quantity z) {
  private static final String MEND =
      "write for example `2.5um,1um`, or `2,5um;1um` with decimal commas";

  /**
   * Reads {@code X,Z} or {@code X;Z}. Decimal commas may stand in either, if only one of the commas
   * can part two lengths.
   *
   * @throws InputException if the text is no point, or could be two different ones
   */
  public static Location parse(String text) {
    char separator = text.contains(";") ? ';' : ',';
    List<Location> readings = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (int cut = text.indexOf(separator); cut >= 0; cut = text.indexOf(separator, cut + 1)) {
      try {
        readings.add(
            new Location(
                Quantity.parse(text.substring(0, cut), Dimension.LENGTH),
                Quantity.parse(text.substring(cut + 1), Dimension.LENGTH)));
      } catch (InputException e) {
        faults.add(e.reason());
      }
    }
    if (readings.stream().distinct().count() == 1) {
      return readings.get(0);
    }
    String quoted = Spelling.quote(text);
    if (readings.isEmpty()) {
      throw new InputException(
          "at",
          faults.size() == 1
              ? "in the point " + quoted + ", " + faults.get(0)
              : quoted + " is not two lengths X,Z; " + MEND);
    }
    throw new InputException(
        "at", quoted + " is ambiguous, since a comma can also be a decimal mark; " + MEND);
  }
}
