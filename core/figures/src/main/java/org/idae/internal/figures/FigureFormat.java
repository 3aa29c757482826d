package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.idae.api.InputException;

/** A kind of file that holds a figure. None needs a display. */
public enum FigureFormat {
  /** Pixels, enough for 300 to the inch at the width of a journal's column. */
  PNG,
  /** Vectors, with text that can be edited. */
  SVG,
  /** Vectors, with the font embedded. */
  PDF;

  /** Image pixels to a unit of the figure. */
  static final int DETAIL = 3;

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
  public void write(Figure figure, OutputStream out) throws IOException {
    switch (this) {
      case PNG -> png(figure, out);
      case SVG -> SvgPage.write(figure, out);
      case PDF -> PdfPage.write(figure, out);
    }
  }

  private static void png(Figure figure, OutputStream out) throws IOException {
    Rectangle2D page = figure.page();
    BufferedImage image =
        new BufferedImage(
            DETAIL * (int) page.getWidth(),
            DETAIL * (int) page.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(DETAIL, DETAIL);
    figure.draw(g, page, Theme.LIGHT, DETAIL);
    g.dispose();
    encode(image, out);
  }

  static void encode(RenderedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream pixels = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", pixels);
    }
  }
}
