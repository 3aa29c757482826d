package org.idae.internal.io.mask;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.io.output.FileKind;
import org.idae.internal.io.output.OutputFile;

/** A kind of file that holds a mask. */
public enum MaskFormat {
  GDS("GDSII layout"),
  DXF("DXF drawing"),
  SVG("SVG drawing with dimensions");

  /** The characters of a title that are kept. */
  private static final int LONGEST_TITLE = 200;

  private final String description;

  MaskFormat(String description) {
    this.description = description;
  }

  /**
   * The format that a file's extension names.
   *
   * @throws InputException if it names none
   */
  public static MaskFormat of(Path file) {
    return Stream.of(values())
        .filter(format -> format.extension().equals(FileKind.extension(file)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file + " is not the name of a mask; end it in .gds, .dxf or .svg"));
  }

  /** The end of its files' names, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for people. */
  public String description() {
    return description;
  }

  /** Writes the file whole or not at all, and never over an input. */
  public static void write(MaskLayout layout, String title, Path file, Collection<Path> inputs) {
    MaskFormat format = of(file);
    String line = oneLine(title);
    OutputFile.write(
        file,
        inputs,
        out -> {
          try {
            out.write(
                switch (format) {
                  case GDS -> GdsStream.of(layout, line);
                  case DXF -> DxfDrawing.of(layout, line);
                  case SVG -> DimensionedDrawing.of(layout, line);
                });
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** A line break would end a DXF value, and XML forbids most control characters. */
  private static String oneLine(String title) {
    String line =
        title.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+", " ").strip();
    return line.codePointCount(0, line.length()) <= LONGEST_TITLE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TITLE - 3)) + "...";
  }
}
