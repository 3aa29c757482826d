package org.idae.internal.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.figures.PrintSize;
import org.idae.internal.io.output.OutputFile;

/** Saves a figure in the format that the file's extension names. */
public final class FigureFile {
  private FigureFile() {}

  /** Writes the file whole or not at all, and never over an input. */
  public static void write(Figure figure, Path target, Collection<Path> inputs) {
    write(figure, PrintSize.USUAL, target, inputs);
  }

  /** The same, at a given size. */
  static void write(Figure figure, PrintSize size, Path target, Collection<Path> inputs) {
    FigureFormat format = FigureFormat.of(target);
    OutputFile.write(
        target,
        inputs,
        out -> {
          try {
            format.write(figure, size, out);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
