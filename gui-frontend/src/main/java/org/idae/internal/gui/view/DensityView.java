package org.idae.internal.gui.view;

import static org.idae.api.units.Dimension.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.api.units.Quantity;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.field.DensityTable;
import org.idae.internal.workbench.field.FloorDensity;

/** The current density along the floor. */
final class DensityView extends View {
  private static final int POINTS = 200;

  private final Options options = options(List.of(FieldView.HELD));

  DensityView() {
    super("Current density");
    options.field(FieldView.HELD.key()).suggest("on the plateau");
    options.addTo(controls, 140);
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    Optional<Quantity> potential = options.values().quantity(FieldView.HELD);
    Precision precision = request.precision().forInputs(options.given().values());
    return progress -> {
      FloorDensity density = FloorDensity.of(request.inDoubles(), potential);
      Function<WorkProgress, Result> table =
          rows -> {
            rows.begin("Exporting", POINTS);
            return new DensityTable(request.input(), precision, potential)
                .sampled(POINTS, rows::advance);
          };
      return Display.of(density.figure(), table, density.warnings())
          .withProbe(at -> Display.reading("x", LENGTH, at.x()));
    };
  }

  @Override
  Command command(Request request) {
    return Command.of("density", request.flags())
        .with(options.given())
        .with("points", Integer.toString(POINTS));
  }
}
