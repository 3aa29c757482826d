package org.idae.internal.workbench.sweep;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.units.Quantity;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.figures.Figure;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/** The results of {@code current} over a grid of cases, or a table of them. */
public final class SweepAnalysis implements Analysis {
  /** The ranges. */
  public static final Option VARY =
      Option.text(
              "vary",
              "KEY=FROM:TO:POINTS[:log]",
              "A range, such as gap=1um:20um:100. Repeat it for a grid; the last is fastest")
          .taking(Count.REPEATED);

  private static final Option CASES =
      Option.input(
          "cases",
          "TABLE",
          "A text table or workbook with one case a row, and headers like `gap (um)`");

  private static final Option WITHIN = Option.of(TimeLimits.WITHIN);

  @Inject
  SweepAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The results of current for many cases: a grid, or a table.")
        .describedAs(
            "Rows come in order. A bad case is reported and left out; the others are computed, and the exit status is 2.")
        .withExamples(
            "idae sweep examples/microchannel.toml --vary height=1um:100um:30:log --plot height.png",
            "idae sweep examples/microchannel.toml --cases examples/chips.csv --output chips.xlsx")
        .withOptions(VARY, CASES, WITHIN)
        .serving(Goal.PREDICT, Goal.DESIGN)
        .withTab("Sweep", 50);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    if (settings.has(VARY) == settings.has(CASES)) {
      throw new InputException(
          "a sweep takes either ranges, as in `--vary gap=1um:20um:100`, or `--cases TABLE`");
    }
    OptionalDouble within =
        settings.quantity(WITHIN).stream().mapToDouble(Quantity::value).findFirst();
    Sweep sweep =
        settings
            .file(CASES)
            .map(table -> Sweep.ofTable(question.input(), table, question.precision(), within))
            .orElseGet(
                () ->
                    Sweep.ofRanges(
                        question.input(), settings.all(VARY), question.precision(), within));
    if (question.caller().draws()) {
      sweep.plotted();
    }
    List<String> inDoubles = within.isPresent() ? question.doubleOnly("The settling") : List.of();
    return Answer.of(sweep.size(), sweep::table)
        .withFigureOfRows(() -> figure(sweep, question))
        .withLimits(sweep::checkFits)
        .withWarnings(() -> Stream.concat(inDoubles.stream(), sweep.warnings().stream()).toList())
        .withFaults(() -> sweep.faults().stream().map(InputException::new).toList());
  }

  /** The table may not have been wanted, or its reader may have stopped half-way. */
  private static Figure figure(Sweep sweep, Question question) {
    if (!sweep.hasRun()) {
      question.progress().begin("Sweeping", sweep.size());
      sweep.plotted().run(question.progress()::advance);
    }
    return sweep.figure(Optional.of(question.input()).filter(c -> question.caller().showsCase()));
  }
}
