package org.idae.internal.gui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;

/**
 * The result of a view.
 *
 * @param figure what it draws
 * @param report what it lists
 * @param table makes what "Export table" writes; it may take long
 * @param warnings why the result may be wrong
 * @param probe the words for a point of the figure
 * @param action what the view's button does with this result
 */
public record Display(
    Optional<Figure> figure,
    Optional<Report> report,
    Function<WorkProgress, Result> table,
    List<String> warnings,
    Function<Figure.Position, String> probe,
    Runnable action) {

  /** A figure, with the table of its values. */
  static Display of(Figure figure, Function<WorkProgress, Result> table, List<String> warnings) {
    return new Display(Optional.of(figure), Optional.empty(), table, warnings, at -> "", () -> {});
  }

  /** A report, which is its own table. */
  static Display of(Report report, Optional<Figure> figure) {
    return new Display(
        figure, Optional.of(report), progress -> report, report.warnings(), at -> "", () -> {});
  }

  Display withTable(Result exported) {
    return new Display(figure, report, progress -> exported, warnings, probe, action);
  }

  Display withProbe(Function<Figure.Position, String> words) {
    return new Display(figure, report, table, warnings, words, action);
  }

  Display withAction(Runnable onResult) {
    return new Display(figure, report, table, warnings, probe, onResult);
  }

  /** A value for a probe: "x = 2.5 µm", with a space after it. */
  static String reading(String name, Dimension dimension, double value) {
    return name + " = " + dimension.format(value, 4) + "     ";
  }
}
