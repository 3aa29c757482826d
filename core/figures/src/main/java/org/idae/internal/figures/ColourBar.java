package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The scale of colour maps, at their right. A pointed end says that some values lie beyond it. */
final class ColourBar {
  private static final int GAP = 10;
  private static final int WIDTH = 12;
  private static final int POINT = 10;
  private static final int SHORTEST = 110;

  private final Scale scale;
  private final Palette palette;
  private final boolean exceededBelow;
  private final boolean exceededAbove;

  /** The bar of maps that have one scale. */
  ColourBar(List<Plot.ColourMap> maps) {
    scale = maps.get(0).scale();
    palette = maps.get(0).palette();
    DoubleSummaryStatistics reached =
        maps.stream()
            .flatMapToDouble(map -> map.surface().values())
            .map(scale::fraction)
            .filter(Double::isFinite)
            .summaryStatistics();
    exceededBelow = reached.getMin() < -1e-6;
    exceededAbove = reached.getMax() > 1 + 1e-6;
  }

  /** One bar for several panels, if each has a map on the same scale with fixed ends. */
  static Optional<ColourBar> sharedBy(List<Plot> plots) {
    List<Plot.ColourMap> maps =
        plots.stream().flatMap(plot -> Stream.ofNullable(plot.map)).toList();
    if (maps.size() < 2 || maps.size() < plots.size()) {
      return Optional.empty();
    }
    Axis axis = maps.get(0).scale().axis();
    boolean same =
        maps.stream()
            .allMatch(
                m -> m.scale().axis().equals(axis) && m.palette().equals(maps.get(0).palette()));
    return same && axis.shows(axis.from()) && axis.shows(axis.to())
        ? Optional.of(new ColourBar(maps))
        : Optional.empty();
  }

  /** The room that it takes with its labels, beside a panel that may be so high. */
  double width(double room) {
    return GAP + WIDTH + Panel.widest(ticks(room)) + 28 + name(room).furtherLines();
  }

  /** Draws it beside an area, and no longer than the room. */
  void draw(Graphics2D g, Rectangle2D area, double room, Theme theme) {
    double reach = Math.min(room, Math.max(SHORTEST, area.getHeight()));
    double left = area.getMaxX() + GAP;
    double top = area.getCenterY() - reach / 2 + (exceededAbove ? POINT : 0);
    double bottom = area.getCenterY() + reach / 2 - (exceededBelow ? POINT : 0);
    Rectangle2D bar = new Rectangle2D.Double(left, top, WIDTH, Math.max(1, bottom - top));
    BufferedImage ramp = new BufferedImage(8, 256, BufferedImage.TYPE_INT_RGB);
    for (int pixel = 0; pixel < 8 * 256; pixel++) {
      int row = pixel / 8;
      ramp.setRGB(pixel % 8, row, palette.at(1 - row / 255.0));
    }
    Panel.stretch(g, ramp, bar);
    g.setStroke(new BasicStroke(0.8f));
    if (exceededAbove) {
      point(g, left, top, -POINT, theme);
    }
    if (exceededBelow) {
      point(g, left, bottom, POINT, theme);
    }
    g.setColor(theme.ink());
    g.draw(bar);
    List<Scale.Tick> ticks = ticks(reach);
    for (Scale.Tick tick : ticks) {
      double level = bar.getMaxY() - scale.fraction(tick.value()) * bar.getHeight();
      g.draw(
          new Line2D.Double(
              bar.getMaxX(), level, bar.getMaxX() + (tick.text().isEmpty() ? 2 : 4), level));
      Panel.label(tick).draw(g, bar.getMaxX() + 6, level, 0);
    }
    name(room).drawUpright(g, bar.getMaxX() + Panel.widest(ticks) + 17, area.getCenterY());
  }

  private void point(Graphics2D g, double left, double base, double down, Theme theme) {
    Path2D point = new Path2D.Double();
    point.moveTo(left, base);
    point.lineTo(left + WIDTH / 2.0, base + down);
    point.lineTo(left + WIDTH, base);
    g.setColor(new Color(palette.at(down < 0 ? 1 : 0)));
    g.fill(point);
    g.setColor(theme.ink());
    g.draw(point);
  }

  private List<Scale.Tick> ticks(double length) {
    return scale.ticks(Math.max(Math.min(5, length / 14), length / Panel.TICK_SPACING));
  }

  private AxisName name(double room) {
    return AxisName.of(scale.title(""), room + 14);
  }
}
