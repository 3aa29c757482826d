package org.idae.internal.workbench.read;

import com.google.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/** An instrument file as a tidy table. */
public final class ReadAnalysis implements Analysis {
  private static final Option FILE =
      Option.input(Settings.OPERAND, "FILE", "What the potentiostat saved or exported");

  @Inject
  ReadAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("An instrument file as a tidy table.")
        .describedAs(
            "The format and the technique are recognised by content; `idae list` names the formats. Currents keep the sign that was stored.")
        .withExamples("idae read examples/aoki1988_generator.csv --format csv")
        .withOperand(FILE)
        .withOptions(Recordings.options())
        .without(Trait.CASE, Trait.PRECISION);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    Recording file = Recording.read(settings.file(FILE).orElseThrow(), Recordings.chosen(settings));
    List<Curve> curves =
        settings.index(Recordings.CURVE).map(file::curve).map(List::of).orElse(file.curves());
    long rows =
        curves.stream()
            .flatMap(
                curve -> Stream.concat(Stream.of(curve.generator()), curve.collector().stream()))
            .mapToLong(channel -> channel.measurement().size())
            .sum();
    return Answer.of(rows, progress -> TidyTable.of(curves))
        .withFigure(() -> CurveFigure.of(curves))
        .withWarnings(file.warnings());
  }
}
