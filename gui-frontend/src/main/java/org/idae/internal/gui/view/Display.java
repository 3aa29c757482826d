package org.idae.internal.gui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Series;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.analysis.Answer;

/**
 * The result of a view.
 *
 * @param answer what its analysis gave
 * @param figure what it draws
 * @param warnings why the result may be wrong, and what was left out
 * @param values the values of the case and of the view's options, by key
 */
public record Display(
    Answer answer, Optional<Figure> figure, List<String> warnings, Map<String, String> values) {
  /** Draws an answer over the kept curves. One with no result is an {@link InputException}. */
  static Display of(Answer answer, List<Series> kept, Map<String, String> values) {
    if (!answer.hasResult()) {
      throw answer.faults().get(0);
    }
    Optional<Figure> figure = answer.figure(kept);
    Stream<String> leftOut =
        answer.faults().stream().map(fault -> "Left out, " + fault.getMessage());
    return new Display(
        answer, figure, Stream.concat(leftOut, answer.warnings().stream()).toList(), values);
  }

  /** What "Export table" writes. It may take long. */
  public Result table(WorkProgress progress) {
    progress.begin("Exporting", answer.rows());
    return answer.result(progress::advance);
  }

  /** The words for a point of the figure: its coordinates, and what the analysis knows there. */
  String probe(Figure.Position at) {
    StringBuilder words = new StringBuilder();
    words.append(reading(at.across().name(), at.across().dimension(), at.x()));
    words.append(reading(at.up().name(), at.up().dimension(), at.y()));
    for (Reading value : answer.probe(at)) {
      words.append(reading(value.label(), value.dimension(), value.value().toDouble()));
    }
    return words.toString();
  }

  private static String reading(String name, Dimension dimension, double value) {
    return name.replaceFirst(",.*", "") + " = " + dimension.format(value, 4) + "     ";
  }
}
