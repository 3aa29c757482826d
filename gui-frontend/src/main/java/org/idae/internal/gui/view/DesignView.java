package org.idae.internal.gui.view;

import static org.idae.api.units.Dimension.LENGTH;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.swing.JButton;
import org.idae.api.model.Parameter;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.design.Design;
import org.idae.internal.studies.design.Designer;
import org.idae.internal.studies.design.Limits;
import org.idae.internal.workbench.design.DesignMap;
import org.idae.internal.workbench.design.DesignReport;

/** The best chip under fabrication limits, on a map with the present one. */
final class DesignView extends View {
  /** What the search finds. The command warns if it is given them. */
  private static final Set<String> FOUND = Set.of("width", "width-a", "width-b", "gap", "pairs");

  private final OpenCase open;
  private final Options options = options(Limits.parameters());

  DesignView(OpenCase open) {
    super("Design");
    this.open = open;
    int column = 0;
    for (Parameter limit : Limits.parameters()) {
      // With no floor on the width, the best bands are too narrow to make.
      if (limit.isRequired() || limit.key().equals("min-width")) {
        options.set(limit.key(), Draft.typeset(limit.example().orElse("")));
      }
      controls.add(options.field(limit.key()).label(), "cell " + column + " 0");
      controls.add(options.field(limit.key()).editor(), "cell " + column++ + " 1, w 70:116:116");
    }
    JButton adopt = actionButton("adopt", "Adopt this design", "Put these sizes into the case");
    controls.add(Plain.styled(adopt, "primary"), "cell " + column + " 1, pushx, right");
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    Limits limits = Limits.from(options.values());
    return progress -> {
      progress.begin("Searching", 0);
      Design design = Designer.design(request.input(), limits, request.doubles());
      Report report = DesignReport.of(design, request.precision());
      progress.begin("Mapping", 0);
      return Display.of(report, Optional.of(DesignMap.of(design, Optional.of(request.input()))))
          .withProbe(at -> describe(design, at))
          .withAction(() -> open.edit(draft -> draft.withValuesOf(design.prediction().input())));
    };
  }

  @Override
  Command command(Request request) {
    Map<String, String> flags = new LinkedHashMap<>(request.flags());
    flags.keySet().removeAll(FOUND);
    if (options.given().containsKey("max-height")) {
      flags.remove("height");
    }
    return Command.of("design", flags).with(options.given());
  }

  private static String describe(Design design, Figure.Position at) {
    boolean equal = design.widthA() == design.widthB();
    return Display.reading(equal ? "Width" : "Width of A", LENGTH, at.x())
        + Display.reading(equal ? "Gap" : "Width of B", LENGTH, at.y());
  }
}
