package org.idae.internal.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.idae.api.InputException;

/** A kind of file that holds a figure. None needs a display. */
public enum FigureFormat {
  /** Pixels, with their resolution. */
  PNG,
  /** Vectors, with text that can be edited. */
  SVG,
  /** Vectors, with the font embedded. */
  PDF;

  /**
   * The format that a file's extension names.
   *
   * @throws InputException if it names none
   */
  public static FigureFormat of(Path file) {
    for (FigureFormat format : values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InputException(
        "cannot tell the figure's format from " + file + "; end the name in .png, .svg or .pdf");
  }

  /** Writes a figure in the light theme, and leaves the stream open. */
  public void write(Figure figure, PrintSize size, OutputStream out) throws IOException {
    switch (this) {
      case PNG -> PngPage.write(figure, size, out);
      case SVG -> SvgPage.write(figure, size.sheet(figure), out);
      case PDF -> PdfPage.write(figure, size.sheet(figure), out);
    }
  }
}
