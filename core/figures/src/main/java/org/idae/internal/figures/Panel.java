package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/** A plot with its scales settled: it knows the margins that it needs, and draws itself. */
final class Panel {
  static final double TICK_SPACING = 34;

  private static final double TITLE_LINE = 18;
  private static final int LARGEST_IMAGE = 1600;

  /**
   * What a panel takes from its figure.
   *
   * @param xNamed false if it leaves its x axis to the panel below
   * @param inRow whether it has neighbours, with whose x axes its own must be level
   * @param reference the reference electrode, or empty
   */
  record Setting(boolean xNamed, boolean inRow, String reference) {}

  private final Plot plot;
  private final Scale x;
  private final Scale y;
  private final Optional<ColourBar> bar;
  private final Setting setting;

  Panel(Plot plot, Scale x, Optional<ColourBar> bar, Setting setting) {
    this.plot = plot;
    this.x = x;
    this.y = new Scale(plot.y, plot.yValues(), plot.map == null ? 0.05 : 0);
    this.bar = bar;
    this.setting = setting;
  }

  /** The room needed around data of about the given size. */
  Insets margins(double width, double height) {
    double right =
        bar.map(own -> own.width(height))
            .orElseGet(
                () ->
                    xTicks(width).stream()
                        .mapToDouble(tick -> overhang(tick, width))
                        .max()
                        .orElse(0));
    double top = 8 + heading(width).size() * TITLE_LINE + new Legend(plot.series, width).height();
    double left = widest(y.ticks(height / TICK_SPACING)) + 31 + yName(height).furtherLines();
    double bottom = setting.xNamed ? 48 + xName(width).furtherLines() : 6;
    return new Insets((int) top, (int) left, (int) bottom, (int) Math.max(10, right + 2));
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
            (int)
                Math.round(
                    setting.inRow ? room.getMaxY() - height : room.getCenterY() - height / 2),
            (int) Math.max(1, Math.round(width)),
            (int) Math.max(1, Math.round(height))),
        x,
        y);
  }

  /** Draws the panel, with its colour map at the given number of image pixels to a unit. */
  void draw(Graphics2D g, Rectangle2D room, int leftMargin, Theme theme, double detail) {
    Viewport view = fit(room);
    Rectangle2D area = view.area();
    Plot.ColourMap map = plot.map;
    if (map != null) {
      int columns = (int) Math.min(LARGEST_IMAGE, Math.ceil(area.getWidth() * detail));
      int rows = (int) Math.min(LARGEST_IMAGE, Math.ceil(area.getHeight() * detail));
      stretch(g, map.surface().image(view, map.scale(), map.palette(), columns, rows), area);
    }
    bar.ifPresent(own -> own.draw(g, area, room.getHeight(), theme));
    List<Scale.Tick> xTicks = xTicks(area.getWidth());
    List<Scale.Tick> yTicks = y.ticks(area.getHeight() / TICK_SPACING);
    Chart.draw(
        g, plot, view, new ScaleAxis(x, xTicks, theme), new ScaleAxis(y, yTicks, theme), theme);
    Overlay.draw(g, plot, view, theme);
    g.setColor(theme.ink());
    for (Scale.Tick tick : yTicks) {
      label(tick).draw(g, area.getMinX() - 7, view.down(tick.value()), 1);
    }
    AxisName up = yName(room.getHeight());
    double indent = Math.max(widest(yTicks) + 19 + up.furtherLines(), leftMargin - 12);
    up.drawUpright(g, area.getMinX() - indent, area.getCenterY());
    if (setting.xNamed) {
      xTicks.forEach(
          tick -> label(tick).draw(g, view.across(tick.value()), area.getMaxY() + 13, 0.5));
      xName(room.getWidth()).draw(g, area.getCenterX(), area.getMaxY() + 32);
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

  private List<Scale.Tick> xTicks(double width) {
    return x.ticks(width / Math.max(44, widest(x.ticks(width / 44)) + 14));
  }

  private double overhang(Scale.Tick tick, double width) {
    return label(tick).width() / 2 - (1 - x.fraction(tick.value())) * width;
  }

  private List<Label> heading(double width) {
    return Label.wrapped(plot.title, Label.NORMAL, width, 4);
  }

  private AxisName xName(double width) {
    return AxisName.of(x.title(setting.reference), width + 20);
  }

  private AxisName yName(double height) {
    return AxisName.of(y.title(setting.reference), height + 14);
  }

  static Label label(Scale.Tick tick) {
    return new Label(tick.text(), Label.SMALL);
  }

  static double widest(List<Scale.Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> label(tick).width()).max().orElse(0);
  }

  static void stretch(Graphics2D g, BufferedImage image, Rectangle2D area) {
    AffineTransform onto = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    onto.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
    g.drawImage(image, onto, null);
  }
}
