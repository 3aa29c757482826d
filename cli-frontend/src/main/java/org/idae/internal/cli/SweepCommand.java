package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    header = "The results of current for many cases: a grid, or a table.",
    description =
        "Rows come in order. A bad case is reported and left out; the others are computed, and the exit status is 2.",
    footer = {
      "  idae sweep examples/microchannel.toml --vary height=1um:100um:30:log --plot height.png",
      "  idae sweep examples/microchannel.toml --cases examples/chips.csv --output chips.xlsx"
    })
final class SweepCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final InputOrigins places;

  @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "A case file.")
  private @Nullable Path caseFile;

  @Option(
      names = "--vary",
      paramLabel = "KEY=FROM:TO:POINTS[:log]",
      description = "A range, such as gap=1um:20um:100. Repeat it for a grid; the last is fastest.")
  private List<String> ranges = new ArrayList<>();

  @Option(
      names = "--cases",
      paramLabel = "TABLE",
      description = "A text table or workbook with one case a row, and headers like `gap (um)`.")
  private @Nullable Path table;

  @Mixin private final CaseFlags caseFlags;
  @Mixin private final PrecisionFlags precisionFlags;
  @Mixin private final OutputFlags output;
  @Mixin private final PlotFlags plot;

  @Inject
  SweepCommand(
      Terminal terminal,
      InputOrigins places,
      CaseFlags caseFlags,
      PrecisionFlags precisionFlags,
      OutputFlags output,
      PlotFlags plot) {
    this.terminal = terminal;
    this.places = places;
    this.caseFlags = caseFlags;
    this.precisionFlags = precisionFlags;
    this.output = output;
    this.plot = plot;
  }

  @Override
  public Integer call() {
    if (ranges.isEmpty() == (table == null)) {
      throw new InputException(
          "a sweep takes either ranges, as in `--vary gap=1um:20um:100`, or `--cases TABLE`");
    }
    Case base = caseFlags.read(caseFile).input();
    Precision precision = precisionFlags.precision();
    Optional<Path> cases = Optional.ofNullable(table);
    cases.ifPresent(places::addInput);
    output.format();
    boolean plotted = plot.isWanted(output);
    Sweep sweep =
        terminal
            .progress("Preparing", -1)
            .during(
                () ->
                    cases.isPresent()
                        ? Sweep.ofTable(base, cases.get(), precision)
                        : Sweep.ofRanges(base, ranges, precision));
    sweep.checkFits(output.format());
    if (plotted) {
      sweep.plotted();
    }
    try (TerminalProgress progress = terminal.progress("Sweeping", sweep.size())) {
      output.write(sweep.table(progress::advance));
    } finally {
      // Also when a pipe closes early, the rows that went through it keep their warnings.
      sweep.warnings().forEach(terminal::warn);
      sweep.faults().forEach(terminal::error);
    }
    plot.write(() -> sweep.figure(Optional.empty()));
    return sweep.faults().isEmpty() ? Cli.DONE : Cli.BAD_INPUT;
  }
}
