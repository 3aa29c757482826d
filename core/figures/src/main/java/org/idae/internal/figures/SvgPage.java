package org.idae.internal.figures;

import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a figure as one self-contained SVG file. */
final class SvgPage {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  /** These have the same widths, so the layout holds with whichever one the reader has. */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private SvgPage() {}

  static void write(Figure figure, PrintSize.Sheet sheet, OutputStream out) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(6);
    context.setImageHandler(new EmbeddedPng());
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    Rectangle2D page = sheet.bounds();
    g.setSVGCanvasSize(page.getBounds().getSize());
    figure.draw(g, page, Theme.LIGHT, 2);
    Element root = g.getRoot();
    root.setAttribute("viewBox", "0 0 " + page.getWidth() + " " + page.getHeight());
    root.setAttribute("width", String.format(Locale.ROOT, "%.2fmm", sheet.width()));
    root.setAttribute("height", String.format(Locale.ROOT, "%.2fmm", sheet.height()));
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      ((Element) texts.item(i)).setAttribute("font-family", FONTS);
    }
    // Batik's own writer adds a DOCTYPE, which sends XML readers to the network for its DTD.
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument(NAMESPACE, "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Batik's own encoder needs a further library; the JDK's does not. */
  private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
      try (ImageOutputStream pixels = new MemoryCacheImageOutputStream(out)) {
        ImageIO.write(image, "png", pixels);
      } catch (IOException e) {
        throw new SVGGraphics2DIOException(e);
      }
    }
  }
}
