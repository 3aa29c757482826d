package org.idae.internal.workbench.paper;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;

/** The paper's figures and tables, recomputed. */
public final class PaperAnalysis implements Analysis {
  private static final Option FOLDER =
      Option.text("output", "DIR", "The folder to write in; it is made if need be");
  private static final Option ALSO =
      Option.text("also", "FORMAT", "Also save each figure as svg or pdf").taking(Count.LISTED);

  @Inject
  PaperAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The figures and tables of the paper behind idae, recomputed.")
        .describedAs(
            "It writes each figure of arXiv:1903.02727 as PNG with its CSV, and index.html, which sets the printed values beside the recomputed ones.")
        .withExamples("idae paper --output paper --also pdf")
        .withOptions(FOLDER, ALSO)
        .without(Trait.values());
  }

  @Override
  public Answer answer(Question question) {
    Path folder =
        question
            .settings()
            .file(FOLDER)
            .orElseThrow(
                () ->
                    new InputException(
                        FOLDER.key(),
                        "is missing; name a folder to write in, for example `paper`"));
    List<FigureFormat> also =
        question.settings().all(ALSO).stream().map(PaperAnalysis::format).toList();
    question.progress().begin("Figures", Paper.FIGURES);
    List<String> differences =
        new Paper(question.idae()).write(folder, also, question.progress()::advance);
    String done = "Wrote " + Paper.FIGURES + " figures. Open " + folder.resolve(Paper.PAGE) + "\n";
    return Answer.of(Result.text(done)).withWarnings(differences);
  }

  private static FigureFormat format(String word) {
    return Stream.of(FigureFormat.values())
        .filter(format -> format.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    ALSO.key(), "unknown format " + Spelling.quote(word) + "; choose svg or pdf"));
  }
}
