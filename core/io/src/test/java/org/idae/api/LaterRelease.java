package org.idae.api;

import java.util.List;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SharedTable;

/** The tables of a release that has added a key and a table. It is here to reach into Case. */
public final class LaterRelease {
  public static final List<SharedTable> TABLES =
      List.of(
          new SharedTable(
              "solution",
              SharedTable.SOLUTION.reserved(),
              List.of(
                  Parameter.of("conductivity", Dimension.CONDUCTIVITY, "Of the electrolyte")
                      .optional())),
          SharedTable.EXPERIMENT,
          new SharedTable(
              "coating",
              List.of(),
              List.of(Parameter.of("coat", Dimension.LENGTH, "Its thickness").optional())));

  private LaterRelease() {}

  public static Case blank(CellModel model) {
    return Case.of(model, TABLES);
  }
}
