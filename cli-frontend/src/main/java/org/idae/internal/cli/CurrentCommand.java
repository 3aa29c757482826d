package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.current.CurrentReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "current",
    header = "The limiting current, and what follows from the geometry.",
    description =
        "A result that needs inputs not given is left out: widths, gap and height alone give the shape factor.",
    footer = {
      "  idae current examples/microchannel.toml --height 2um",
      "  idae current examples/microchannel.toml --gap 5um+-0.3um --sensitivities",
      "  idae current --width 5um --gap 5um --height open --digits 30"
    })
final class CurrentCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin private final CaseFlags caseFlags;
  @Mixin private final PrecisionFlags precisionFlags;
  @Mixin private final ToleranceFlags toleranceFlags;
  @Mixin private final OutputFlags output;

  @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "A case file.")
  private @Nullable Path caseFile;

  @Inject
  CurrentCommand(
      Terminal terminal,
      CaseFlags caseFlags,
      PrecisionFlags precisionFlags,
      ToleranceFlags toleranceFlags,
      OutputFlags output) {
    this.terminal = terminal;
    this.caseFlags = caseFlags;
    this.precisionFlags = precisionFlags;
    this.toleranceFlags = toleranceFlags;
    this.output = output;
  }

  @Override
  public Integer call() {
    CaseDocument document = caseFlags.read(caseFile);
    Precision precision = precisionFlags.precision();
    output.format();
    toleranceFlags.check();
    Report report =
        terminal.progress("Solving", -1).during(() -> CurrentReport.of(document, precision));
    toleranceFlags.addTo(report, document.input());
    output.write(report);
    return Cli.DONE;
  }
}
