package org.idae.internal.gui.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.analysis.Monitor;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/**
 * A form without faults, ready to be computed on any thread.
 *
 * @param document the case and its title
 * @param precision the chosen backend and digits
 * @param idae the installed models and backends
 * @param flags the flags that give the command line this case and precision, by key
 */
public record Request(
    CaseDocument document, Precision precision, Idae idae, Map<String, String> flags) {
  /** The case. */
  public Case input() {
    return document.input();
  }

  /** The question for an analysis whose answer is shown beside the form. */
  public Question question(Settings settings, Monitor progress) {
    Question.Caller window = new Question.Caller(progress, true, true, List.of(), List.of());
    return new Question(idae, Optional.of(document), Optional.of(precision), settings, window);
  }
}
