package org.idae.internal.gui.view;

import static org.idae.api.units.Dimension.LENGTH;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.field.Concentrations;
import org.idae.internal.workbench.field.FieldTable;
import org.idae.internal.workbench.field.GridSize;

/** The cross-section with its concentration field. */
final class FieldView extends View {
  static final Parameter HELD =
      Parameter.of("potential", POTENTIAL, "Potential of A; if left out, the limiting current")
          .optional()
          .withExample("20 mV");
  private static final Parameter TOP =
      Parameter.of("top", LENGTH, "Height at which the figure and the table end")
          .optional()
          .withExample("5 µm");
  private static final String GRID = "101x51";

  private final Options options = options(List.of(HELD, TOP));

  FieldView() {
    super("Field");
    options.field(HELD.key()).suggest("on the plateau");
    options.field(TOP.key()).suggest("automatic");
    options.addTo(controls, 140);
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    Optional<Quantity> potential = options.values().quantity(HELD);
    Optional<Quantity> top = options.values().quantity(TOP);
    Precision precision = request.precision().forInputs(options.given().values());
    return progress -> {
      Concentrations field = Concentrations.of(request.inDoubles(), potential);
      Function<WorkProgress, Result> table =
          rows -> {
            GridSize size = GridSize.parse(GRID);
            rows.begin("Exporting", size.points());
            return new FieldTable(request.input(), precision, potential)
                .grid(size, top, rows::advance);
          };
      return Display.of(field.figure(top), table, field.warnings())
          .withProbe(at -> describe(field, at));
    };
  }

  @Override
  Command command(Request request) {
    return Command.of("field", request.flags()).with(options.given()).with("grid", GRID);
  }

  private static String describe(Concentrations field, Figure.Position at) {
    StringBuilder words = new StringBuilder();
    words.append(Display.reading("x", LENGTH, at.x())).append(Display.reading("z", LENGTH, at.y()));
    try {
      for (Reading value : field.at(at.x(), at.y())) {
        words.append(Display.reading(value.label(), value.dimension(), value.value().toDouble()));
      }
      return words.toString();
    } catch (InputException outside) {
      return "";
    }
  }
}
