package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** A plot with its scales settled: it knows the margins that it needs, and draws itself. */
final class Panel {
  private static final double TITLE_LINE = 18;
  private static final double TICK_SPACING = 34;
  private static final int BAR_GAP = 10;
  private static final int BAR_WIDTH = 12;
  private static final int SHORTEST_BAR = 110;
  private static final int LARGEST_IMAGE = 1600;

  private final Plot plot;
  private final Scale x;
  private final Scale y;
  private final boolean xNamed;

  /** A panel whose x axis is not named leaves that to the one below it. */
  Panel(Plot plot, Scale x, boolean xNamed) {
    this.plot = plot;
    this.x = x;
    this.y = new Scale(plot.y, plot.yValues(), plot.map == null ? 0.05 : 0);
    this.xNamed = xNamed;
  }

  Plot plot() {
    return plot;
  }

  /** The room needed around data of about the given size. */
  Insets margins(double width, double height) {
    double right =
        xTicks(width).stream().mapToDouble(tick -> overhang(tick, width)).max().orElse(0);
    if (plot.map != null) {
      right = BAR_GAP + BAR_WIDTH + widest(barTicks(plot.map, height)) + 28;
    }
    double top = 8 + heading(width).size() * TITLE_LINE + new Legend(plot.series, width).height();
    double left = widest(y.ticks(height / TICK_SPACING)) + 31;
    return new Insets((int) top, (int) left, xNamed ? 48 : 6, (int) Math.max(10, right + 2));
  }

  /** The part of the room that the data take. JFreeChart draws on whole pixels. */
  Viewport fit(Rectangle2D room) {
    double width = room.getWidth();
    double height = room.getHeight();
    if (plot.trueProportions) {
      width = Math.min(width, height * x.span() / y.span());
      height = width * y.span() / x.span();
    }
    return new Viewport(
        new Rectangle(
            (int) Math.round(room.getCenterX() - width / 2),
            (int) Math.round(room.getCenterY() - height / 2),
            (int) Math.max(1, Math.round(width)),
            (int) Math.max(1, Math.round(height))),
        x,
        y);
  }

  /** Draws the panel, with its colour map at the given number of image pixels to a unit. */
  void draw(Graphics2D g, Rectangle2D room, int leftMargin, Theme theme, double detail) {
    Viewport view = fit(room);
    Rectangle2D area = view.area();
    double reach = Math.min(room.getHeight(), Math.max(SHORTEST_BAR, area.getHeight()));
    Plot.ColourMap map = plot.map;
    if (map != null) {
      int columns = (int) Math.min(LARGEST_IMAGE, Math.ceil(area.getWidth() * detail));
      int rows = (int) Math.min(LARGEST_IMAGE, Math.ceil(area.getHeight() * detail));
      stretch(g, map.surface().image(view, map.scale(), map.palette(), columns, rows), area);
      bar(
          g,
          map,
          new Rectangle2D.Double(
              area.getMaxX() + BAR_GAP, area.getCenterY() - reach / 2, BAR_WIDTH, reach),
          room,
          theme);
    }
    List<Scale.Tick> xTicks = xTicks(area.getWidth());
    List<Scale.Tick> yTicks = y.ticks(area.getHeight() / TICK_SPACING);
    Chart.draw(
        g, plot, view, new ScaleAxis(x, xTicks, theme), new ScaleAxis(y, yTicks, theme), theme);
    Overlay.draw(g, plot, view, theme);
    g.setColor(theme.ink());
    for (Scale.Tick tick : yTicks) {
      label(tick).draw(g, area.getMinX() - 7, view.down(tick.value()), 1);
    }
    double indent = Math.max(widest(yTicks) + 19, leftMargin - 12);
    name(y, room.getHeight() + 14).drawUpright(g, area.getMinX() - indent, area.getCenterY());
    if (xNamed) {
      xTicks.forEach(
          tick -> label(tick).draw(g, view.across(tick.value()), area.getMaxY() + 13, 0.5));
      name(x, room.getWidth() + 20).draw(g, area.getCenterX(), area.getMaxY() + 32, 0.5);
    }
    head(g, room, area, theme);
  }

  private void head(Graphics2D g, Rectangle2D room, Rectangle2D area, Theme theme) {
    Legend legend = new Legend(plot.series, room.getWidth());
    List<Label> heading = heading(room.getWidth());
    double top = area.getMinY() - 4 - legend.height();
    for (int line = 0; line < heading.size(); line++) {
      Label label = heading.get(line);
      double left = Math.min(area.getMinX(), area.getCenterX() - label.width() / 2);
      label.draw(g, left, top - (heading.size() - line - 0.5) * TITLE_LINE, 0);
    }
    legend.draw(g, room.getMinX(), top, theme);
  }

  private static void bar(
      Graphics2D g, Plot.ColourMap map, Rectangle2D bar, Rectangle2D room, Theme theme) {
    BufferedImage ramp = new BufferedImage(8, 256, BufferedImage.TYPE_INT_RGB);
    for (int pixel = 0; pixel < 8 * 256; pixel++) {
      int row = pixel / 8;
      ramp.setRGB(pixel % 8, row, map.palette().at(1 - row / 255.0));
    }
    stretch(g, ramp, bar);
    g.setColor(theme.ink());
    g.setStroke(new BasicStroke(0.8f));
    g.draw(bar);
    List<Scale.Tick> ticks = barTicks(map, bar.getHeight());
    for (Scale.Tick tick : ticks) {
      double level = bar.getMaxY() - map.scale().fraction(tick.value()) * bar.getHeight();
      g.draw(
          new Line2D.Double(
              bar.getMaxX(), level, bar.getMaxX() + (tick.text().isEmpty() ? 2 : 4), level));
      label(tick).draw(g, bar.getMaxX() + 6, level, 0);
    }
    name(map.scale(), room.getHeight() + 14)
        .drawUpright(g, bar.getMaxX() + widest(ticks) + 17, bar.getCenterY());
  }

  private static List<Scale.Tick> barTicks(Plot.ColourMap map, double height) {
    return map.scale().ticks(Math.max(5, height / TICK_SPACING));
  }

  private List<Scale.Tick> xTicks(double width) {
    return x.ticks(width / Math.max(44, widest(x.ticks(width / 44)) + 14));
  }

  private double overhang(Scale.Tick tick, double width) {
    return label(tick).width() / 2 - (1 - x.fraction(tick.value())) * width;
  }

  private List<Label> heading(double width) {
    return Label.wrapped(plot.title, Label.NORMAL, width);
  }

  /** The title of a scale, in smaller type where that keeps it whole. */
  private static Label name(Scale scale, double room) {
    double shrink = Math.min(1, 0.99 * room / new Label(scale.title(), Label.NORMAL).width());
    return Label.fitted(scale.title(), (float) Math.max(9, shrink * Label.NORMAL), room);
  }

  private static Label label(Scale.Tick tick) {
    return new Label(tick.text(), Label.SMALL);
  }

  private static double widest(List<Scale.Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> label(tick).width()).max().orElse(0);
  }

  private static void stretch(Graphics2D g, BufferedImage image, Rectangle2D area) {
    AffineTransform onto = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    onto.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
    g.drawImage(image, onto, null);
  }
}
