package org.idae.internal.workbench.field;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.idae.api.InputException;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Figure;
import org.idae.internal.io.cases.Quantities;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/** The concentration in the cross-section of a cell. */
public final class FieldAnalysis implements Analysis {
  static final Option POTENTIAL =
      Option.quantity(
              "potential", Dimension.POTENTIAL, "Hold A here, and not at the limiting current")
          .hinting("on the plateau");

  private static final String USUAL_GRID = "21x11";
  private static final Option GRID =
      Option.text(
              "grid", "NXxNZ", "Points along x and z, walls included. The default is " + USUAL_GRID)
          .shown(Control.FIXED, "101x51");
  private static final Option AT =
      Option.text("at", "X,Z", "A point, such as 2.5um,1um. May be repeated")
          .taking(Count.REPEATED);
  private static final Option TOP =
      Option.text("top", "LENGTH", "End the grid and the figure at this height")
          .hinting("automatic");

  @Inject
  FieldAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The concentration in the cell, on a grid or at points.")
        .describedAs(
            "It gives ξ, which is 0 on A and 1 on B, and with a solution both concentrations. In a flow it gives only the concentrations. In a periodic array x runs from the middle of a band A; z runs from the floor.")
        .withExamples(
            "idae field examples/microchannel.toml --grid 400x200 --output field.csv --plot field.png",
            "idae field examples/microchannel.toml --at 5um,2um --potential 20mV")
        .withOptions(GRID, AT, POTENTIAL, TOP)
        .serving(Goal.PREDICT)
        .ignoring(KeyGroup.DOUBLE_LAYER, KeyGroup.DIELECTRIC)
        .withTab("Field", 10);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    settings.requireAlone(AT, GRID);
    GridSize size = GridSize.parse(settings.text(GRID).orElse(USUAL_GRID));
    List<Location> points = settings.all(AT).stream().map(Location::parse).toList();
    Optional<Quantity> top =
        settings.text(TOP).map(text -> Quantities.parse(TOP.key(), text, Dimension.LENGTH));
    Optional<Quantity> potential = settings.quantity(POTENTIAL);
    FieldTable table = new FieldTable(question.input(), question.guarded(), potential);
    Supplier<Concentrations> drawn =
        Suppliers.memoize(() -> Concentrations.of(question.roughly(table.prediction()), potential));
    Answer rows =
        points.isEmpty()
            ? Answer.of(size.points(), progress -> table.grid(size, top, progress))
            : Answer.of(points.size(), progress -> table.at(points, progress));
    return rows.withWarnings(table.warnings())
        .withFigure(() -> drawn.get().figure(top).titled(question.title()))
        .withProbe(at -> valuesAt(drawn.get(), at));
  }

  private static List<Reading> valuesAt(Concentrations field, Figure.Position at) {
    try {
      return field.at(at.x(), at.y());
    } catch (InputException outside) {
      return List.of();
    }
  }
}
