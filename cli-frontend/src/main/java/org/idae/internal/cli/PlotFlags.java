package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.idae.api.InputException;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.workbench.FigureFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that saves a command's figure. */
final class PlotFlags {
  private final InputOrigins places;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the result, as .png, .svg or .pdf.")
  private @Nullable Path file;

  @Inject
  PlotFlags(InputOrigins places) {
    this.places = places;
  }

  /** Whether a figure is wanted. It also checks the flag, so call it before long work. */
  boolean isWanted(OutputFlags output) {
    if (file == null) {
      return false;
    }
    FigureFormat.of(file);
    OutputFile.check(file, places.inputs());
    Path absolute = file.toAbsolutePath().normalize();
    if (output
        .file()
        .filter(other -> other.toAbsolutePath().normalize().equals(absolute))
        .isPresent()) {
      throw new InputException("plot", "names the same file as --output; choose another name");
    }
    return true;
  }

  /** Makes and saves the figure, if one is wanted. */
  void write(Supplier<Figure> figure) {
    if (file != null) {
      FigureFile.write(figure.get(), file, places.inputs());
    }
  }
}
