package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a result goes, and in what form. */
final class OutputFlags {
  private final Terminal terminal;
  private final InputOrigins places;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, csv, json or xlsx. The default is the extension of --output, or text.")
  private @Nullable String format;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the result to this file.")
  private @Nullable Path file;

  @Inject
  OutputFlags(Terminal terminal, InputOrigins places) {
    this.terminal = terminal;
    this.places = places;
  }

  /**
   * The format. It also checks the flags, so call it once the inputs are known, before long work.
   */
  Format format() {
    if (file != null) {
      OutputFile.check(file, places.inputs());
    }
    Format chosen =
        format != null ? Format.named(format) : file != null ? Format.of(file) : Format.TEXT;
    if (chosen == Format.XLSX && file == null) {
      throw new InputException("format", "xlsx is not text; add `--output FILE.xlsx`");
    }
    return chosen;
  }

  /** The file that {@code --output} names. */
  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Prints or saves a result, and then a report's warnings. */
  void write(Result result) {
    Format chosen = format();
    if (file == null) {
      result.write(chosen, terminal.out());
    } else {
      OutputFile.write(file, places.inputs(), out -> result.write(chosen, out));
    }
    if (result instanceof Report report) {
      report.warnings().forEach(terminal::warn);
    }
  }
}
