package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.internal.figures.Figure;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that evaluates one case at many points, and may draw it. */
abstract class PointsCommand implements Callable<Integer> {
  /**
   * What a command makes of a case.
   *
   * @param rows how many rows the table has
   * @param table the table, given what counts its rows as they are done
   * @param figure the figure, which is made only if it is asked for
   */
  record Outcome(
      long rows,
      Function<LongConsumer, Table> table,
      List<String> warnings,
      Supplier<Figure> figure) {}

  /** The shared flags and services, which Guice makes for each subclass. */
  record Parts(
      Idae idae,
      Terminal terminal,
      CaseFlags caseFlags,
      PrecisionFlags precision,
      OutputFlags output,
      PlotFlags plot) {
    @Inject
    Parts {}
  }

  private final Idae idae;
  private final Terminal terminal;
  @Mixin private final CaseFlags caseFlags;
  @Mixin private final PrecisionFlags precisionFlags;
  @Mixin private final OutputFlags output;
  @Mixin private final PlotFlags plot;

  @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "A case file.")
  private @Nullable Path caseFile;

  PointsCommand(Parts parts) {
    idae = parts.idae;
    terminal = parts.terminal;
    caseFlags = parts.caseFlags;
    precisionFlags = parts.precision;
    output = parts.output;
    plot = parts.plot;
  }

  /** Checks the command's own flags, and then solves the case. */
  abstract Outcome solve(Case input, Precision precision);

  /** The case in double precision, which is enough for a figure, unless that is already at hand. */
  final Prediction roughly(Prediction solved) {
    return solved.backend().withPrecision(1, 0).isPresent() ? idae.predict(solved.input()) : solved;
  }

  @Override
  public final Integer call() {
    CaseDocument document = caseFlags.read(caseFile);
    Precision precision = precisionFlags.precision();
    output.format();
    plot.isWanted(output);
    Outcome outcome =
        terminal.progress("Solving", -1).during(() -> solve(document.input(), precision));
    // These come before the rows, whose reader may close the pipe.
    outcome.warnings.forEach(terminal::warn);
    plot.write(() -> outcome.figure.get().titled(document.title()));
    try (TerminalProgress progress =
        output.file().isPresent()
            ? terminal.progress("Points", outcome.rows)
            : new TerminalProgress("", 0, null)) {
      output.write(outcome.table.apply(progress::advance));
    }
    return Cli.DONE;
  }

  /** Refuses {@code --at} beside a flag that spaces the points. */
  static void requireOneOf(List<String> at, String other, @Nullable Object otherValue) {
    if (!at.isEmpty() && otherValue != null) {
      throw new InputException("at", "names the points itself; leave out --" + other + " or --at");
    }
  }
}
