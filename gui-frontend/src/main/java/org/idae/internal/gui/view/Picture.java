package org.idae.internal.gui.view;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Theme;

/**
 * A figure drawn into pixels, which any thread can do.
 *
 * @param figure what was drawn
 * @param format for what
 * @param image the pixels
 */
record Picture(Figure figure, Picture.Frame format, BufferedImage image) {
  /**
   * The room for a picture.
   *
   * @param width in Swing's units
   * @param height in Swing's units
   * @param density the screen's pixels to one of Swing's units
   * @param zoom Swing's units to one of the figure's, which follows the size of the font
   * @param theme its colours
   */
  record Frame(int width, int height, double density, double zoom, Theme theme) {
    Rectangle2D bounds() {
      return new Rectangle2D.Double(0, 0, width / zoom, height / zoom);
    }
  }

  static Picture of(Figure figure, Frame format) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.ceil(format.width * format.density)),
            (int) Math.max(1, Math.ceil(format.height * format.density)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(format.theme.background());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(format.density * format.zoom, format.density * format.zoom);
    figure.draw(g, format.bounds(), format.theme);
    g.dispose();
    return new Picture(figure, format, image);
  }

  /** The data under a point of the component. */
  Optional<Figure.Position> locate(Point point) {
    return figure.locate(
        format.bounds(), new Point2D.Double(point.x / format.zoom, point.y / format.zoom));
  }
}
