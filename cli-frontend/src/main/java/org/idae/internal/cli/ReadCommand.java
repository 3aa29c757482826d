package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.workbench.read.TidyTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    header = "An instrument file as a tidy table.",
    description =
        "The format is recognised by content; `idae list` names those known. Currents keep the sign that was stored.",
    footer = "  idae read examples/aoki1988_generator.csv --format csv")
final class ReadCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final InputOrigins places;
  @Mixin private final ReadFlags readFlags;
  @Mixin private final OutputFlags output;
  @Mixin private final PlotFlags plot;

  @Parameters(paramLabel = "FILE", description = "What the potentiostat saved or exported.")
  private Path file = Path.of("");

  @Inject
  ReadCommand(
      Terminal terminal,
      InputOrigins places,
      ReadFlags readFlags,
      OutputFlags output,
      PlotFlags plot) {
    this.terminal = terminal;
    this.places = places;
    this.readFlags = readFlags;
    this.output = output;
    this.plot = plot;
  }

  @Override
  public Integer call() {
    places.addInput(file);
    output.format();
    plot.isWanted(output);
    Recording recording =
        terminal.progress("Reading", -1).during(() -> Recording.read(file, readFlags.options()));
    List<Curve> curves =
        readFlags.curve().map(recording::curve).map(List::of).orElse(recording.curves());
    recording.warnings().forEach(terminal::warn);
    plot.write(() -> TidyTable.figure(curves));
    output.write(TidyTable.of(curves));
    return Cli.DONE;
  }
}
