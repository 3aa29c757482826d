package org.idae.internal.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a figure as a PDF page of its own size. Text in other fonts becomes outlines. */
final class PdfPage {
  /** The pixels of a colour map to a unit of the figure. */
  private static final int DETAIL = 3;

  private PdfPage() {}

  static void write(Figure figure, PrintSize.Sheet sheet, OutputStream out) throws IOException {
    Rectangle2D bounds = sheet.bounds();
    float points = (float) (sheet.unit() * 72 / PrintSize.INCH);
    float width = (float) bounds.getWidth();
    float height = (float) bounds.getHeight();
    try (PDDocument document = new PDDocument();
        PdfBoxGraphics2DFontTextDrawer text = new PdfBoxGraphics2DFontTextDrawer();
        InputStream font = Label.fontFile()) {
      text.registerFont(Label.FONT.getFontName(), PDType0Font.load(document, font));
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
      g.setFontTextDrawer(text);
      figure.draw(g, bounds, Theme.LIGHT, DETAIL);
      g.dispose();
      PDPage page = new PDPage(new PDRectangle(points * width, points * height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(points, points));
        content.drawForm(g.getXFormObject());
      }
      document.save(out);
    }
  }
}
