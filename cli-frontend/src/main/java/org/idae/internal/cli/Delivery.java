package org.idae.internal.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.FigureOptions;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Kind;
import org.idae.internal.workbench.analysis.Settings;

/** Where an answer goes: its table, its figure, its warnings and its faults. */
final class Delivery {
  private final Terminal terminal;
  private final InputOrigins origins;
  private final Map<String, Path> files = new LinkedHashMap<>();
  private final Optional<Path> table;
  private final Optional<Path> plot;
  private final Format format;
  private final FigureOptions finish;

  /** Checks every file that is to be written, so that a command fails before its work. */
  Delivery(Terminal terminal, InputOrigins origins, List<Option> options, Settings settings) {
    this.terminal = terminal;
    this.origins = origins;
    options.stream()
        .filter(option -> option.kind() == Kind.OUTPUT_FILE)
        .forEach(
            option ->
                settings.file(option).ifPresent(file -> files.put("--" + option.key(), file)));
    files.values().forEach(file -> OutputFile.check(file, origins.inputs()));
    OutputFile.requireDistinct(files);
    boolean printed = options.stream().anyMatch(Syntax::isPrinted);
    if (printed
        && settings.text(Syntax.FORMAT).map(Format::named).equals(Optional.of(Format.XLSX))) {
      throw new InputException(Syntax.FORMAT.key(), "xlsx cannot be printed; use `csv`");
    }
    table = Optional.ofNullable(printed ? null : files.get("--" + Syntax.OUTPUT.key()));
    plot = Optional.ofNullable(files.get("--" + Syntax.PLOT.key()));
    format = Format.of(settings.text(Syntax.FORMAT), table);
    plot.ifPresent(FigureFormat::of);
    finish = new FigureOptions(settings);
    if (plot.isEmpty() && !finish.given().isEmpty()) {
      throw new InputException(
          finish.given().get(0).key(),
          "is for a figure; add --plot FILE, such as --plot figure.pdf");
    }
  }

  /** Whether a figure is wanted. */
  boolean draws() {
    return plot.isPresent();
  }

  /** Writes all of an answer, even if its reader stops early, and gives the exit status. */
  int deliver(Answer answer, TerminalProgress progress) {
    progress.close();
    answer.inputs().forEach(origins::addInput);
    files.values().forEach(file -> OutputFile.check(file, answer.inputs()));
    answer.checkFits(format);
    boolean followsRows = answer.isDrawnFromRows();
    try {
      if (answer.hasResult()) {
        // A reader of many rows may never get to their end.
        if (answer.rows() > 0 && !followsRows) {
          answer.warnings().forEach(terminal::warn);
        }
        plot.filter(file -> !followsRows).ifPresent(file -> draw(answer, file, progress));
        write(answer, progress);
        plot.filter(file -> followsRows).ifPresent(file -> draw(answer, file, progress));
      }
    } finally {
      progress.close();
      answer.warnings().forEach(terminal::warn);
      answer.faults().stream().map(origins::describe).distinct().forEach(terminal::error);
    }
    return answer.faults().isEmpty() ? Cli.DONE : Cli.BAD_INPUT;
  }

  private void draw(Answer answer, Path file, TerminalProgress progress) {
    progress.begin("Drawing", 0);
    List<String> idle =
        finish.write(answer.figure(List.of()).orElseThrow(), file, origins.inputs());
    progress.close();
    idle.forEach(terminal::warn);
  }

  private void write(Answer answer, TerminalProgress progress) {
    if (table.isPresent() || answer.isDrawnFromRows()) {
      progress.begin("Rows", answer.rows());
    }
    Result result = answer.result(progress::advance);
    try {
      table.ifPresentOrElse(
          file -> OutputFile.write(file, origins.inputs(), out -> result.write(format, out)),
          () -> terminal.write(result, format));
    } catch (UncheckedIOException e) {
      if (!OutputFile.isClosedPipe(Objects.requireNonNull(e.getCause()))) {
        throw e;
      }
    }
  }
}
