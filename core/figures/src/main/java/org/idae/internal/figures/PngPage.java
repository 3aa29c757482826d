package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a figure as pixels, with their resolution, so that it is placed at its true size. */
final class PngPage {
  private static final String METADATA = "javax_imageio_png_1.0";

  private PngPage() {}

  static void write(Figure figure, PrintSize size, OutputStream out) throws IOException {
    PrintSize.Sheet sheet = size.sheet(figure);
    BufferedImage image =
        new BufferedImage(
            size.dots(sheet.width()), size.dots(sheet.height()), BufferedImage.TYPE_INT_RGB);
    double detail = image.getWidth() / sheet.bounds().getWidth();
    Graphics2D g = image.createGraphics();
    g.setColor(Theme.LIGHT.background());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(detail, detail);
    figure.draw(g, sheet.bounds(), Theme.LIGHT, detail);
    g.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream pixels = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(METADATA, resolution(size.dots(1000)));
      writer.setOutput(pixels);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode resolution(int dotsPerMetre) {
    IIOMetadataNode chunk = new IIOMetadataNode("pHYs");
    chunk.setAttribute("pixelsPerUnitXAxis", Integer.toString(dotsPerMetre));
    chunk.setAttribute("pixelsPerUnitYAxis", Integer.toString(dotsPerMetre));
    chunk.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(chunk);
    return root;
  }
}
