package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.idae.api.InputException;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.workbench.fit.FitBatch;
import org.idae.internal.workbench.fit.FitService;
import org.idae.internal.workbench.fit.FitService.Fits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    header = "The plateau and half-wave potential of measured waves, and what they imply.",
    description =
        "It needs no starting values and no geometry. Several files or curves give one table.",
    footer = {
      "  idae fit examples/aoki1988_generator.csv --collector examples/aoki1988_collector.csv",
      "  idae fit examples/microchannel.toml examples/microchannel_wave.csv --solve-for diffusion"
    })
final class FitCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final InputOrigins places;
  private final FitService service;
  @Mixin private final FitFlags fitFlags;

  @Option(
      names = "--collector",
      paramLabel = "FILE",
      description = "The collector's current against the generator's potential.")
  private @Nullable Path collectorFile;

  @Mixin private final ReadFlags readFlags;
  @Mixin private final CaseFlags caseFlags;
  @Mixin private final PrecisionFlags precisionFlags;
  @Mixin private final OutputFlags output;
  @Mixin private final PlotFlags plot;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Instrument files, and perhaps one case file, whose name ends in .toml.")
  private List<Path> paths = new ArrayList<>();

  @Inject
  FitCommand(
      Terminal terminal,
      InputOrigins places,
      FitService service,
      FitFlags fitFlags,
      ReadFlags readFlags,
      CaseFlags caseFlags,
      PrecisionFlags precisionFlags,
      OutputFlags output,
      PlotFlags plot) {
    this.terminal = terminal;
    this.places = places;
    this.service = service;
    this.fitFlags = fitFlags;
    this.readFlags = readFlags;
    this.caseFlags = caseFlags;
    this.precisionFlags = precisionFlags;
    this.output = output;
    this.plot = plot;
  }

  @Override
  public Integer call() {
    List<Path> cases = paths.stream().filter(FitCommand::isCase).toList();
    List<Path> files = paths.stream().filter(path -> !isCase(path)).toList();
    if (files.isEmpty() || cases.size() > 1) {
      throw new InputException("fit takes one or more instrument files, and at most one case file");
    }
    files.forEach(places::addInput);
    Fits fits =
        service.prepare(
            caseFlags.read(cases.isEmpty() ? null : cases.get(0)).input(),
            fitFlags.options(),
            fitFlags.selection(),
            precisionFlags.precision().backend());
    ReadOptions reading = readFlags.options();
    Optional<Recording> collector = Optional.empty();
    if (collectorFile != null) {
      if (files.size() > 1) {
        throw new InputException("collector", "belongs to one generator file; fit each pair apart");
      }
      places.addInput(collectorFile);
      collector = Optional.of(Recording.read(collectorFile, reading));
    }
    output.format();
    boolean drawn = plot.isWanted(output);

    FitBatch batch = new FitBatch(fits, reading, readFlags.curve(), drawn);
    try (TerminalProgress progress =
        terminal.progress("Fitting", files.size() > 1 ? files.size() : -1)) {
      for (Path file : files) {
        batch.add(file, collector);
        progress.advance(1);
      }
    }
    batch
        .result()
        .ifPresent(
            result -> {
              plot.write(batch::figure);
              output.write(result);
            });
    batch.warnings().forEach(terminal::warn);
    batch.faults().stream().map(places::describe).distinct().forEach(terminal::error);
    return batch.faults().isEmpty() ? Cli.DONE : Cli.BAD_INPUT;
  }

  private static boolean isCase(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
  }
}
