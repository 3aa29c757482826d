package org.idae.internal.cli;

import com.google.inject.Inject;
import org.idae.api.InputException;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Question;

/** The help of {@code gui}. The launcher starts the desktop program itself, without this jar. */
final class GuiHelp implements Analysis {
  @Inject
  GuiHelp() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The desktop program.")
        .withExamples("idae gui examples/microchannel.toml")
        .withOperand(Syntax.CASE_FILE)
        .without(Trait.values());
  }

  @Override
  public Answer answer(Question question) {
    throw new InputException("start the desktop program through the launcher: `idae gui`");
  }
}
