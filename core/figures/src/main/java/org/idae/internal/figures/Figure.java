package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Panels that draw themselves at any size, on a screen or through a {@link FigureFormat}. */
public final class Figure {
  /**
   * A point of a panel, in the SI units of its axes.
   *
   * @param panel the panel's index, in the order given
   */
  public record Position(int panel, double x, double y, Axis across, Axis up) {}

  private static final int PADDING = 6;
  private static final double TITLE_LINE = 20;

  private final List<Panel> panels;
  private final int columns;
  private final List<Double> rowWeights;
  private final String title;
  private final int width;
  private final int height;

  private Figure(
      List<Panel> panels,
      int columns,
      List<Double> rowWeights,
      String title,
      int width,
      int height) {
    this.panels = panels;
    this.columns = columns;
    this.rowWeights = rowWeights;
    this.title = title;
    this.width = width;
    this.height = height;
  }

  /** Panels side by side. */
  public static Figure row(Plot... plots) {
    return grid(plots.length, List.of(plots));
  }

  /** Panels of equal size, row by row. */
  public static Figure grid(int columns, List<Plot> plots) {
    int rows = (plots.size() + columns - 1) / columns;
    List<Panel> panels =
        plots.stream().map(plot -> new Panel(plot, across(List.of(plot)), true)).toList();
    boolean single = plots.size() == 1;
    return new Figure(
        panels,
        columns,
        Collections.nCopies(rows, 1.0),
        "",
        single ? 560 : 430 * columns,
        single ? 400 : 340 * rows);
  }

  /** A panel over lower ones, such as its residuals. They all take the x axis of the last. */
  public static Figure stack(Plot main, Plot... below) {
    List<Plot> plots = new ArrayList<>(List.of(below));
    plots.add(0, main);
    Scale x = across(plots);
    List<Panel> panels =
        IntStream.range(0, plots.size())
            .mapToObj(i -> new Panel(plots.get(i), x, i == below.length))
            .toList();
    List<Double> weights =
        IntStream.range(0, plots.size()).mapToObj(i -> i == 0 ? 1 : 0.42).toList();
    return new Figure(panels, 1, weights, "", 560, 380 + 130 * below.length);
  }

  /** This figure with a text over all of it; an empty one takes no room. */
  public Figure titled(String text) {
    return new Figure(panels, columns, rowWeights, text, width, height);
  }

  /** This figure with another size in a file, in the units in which its type is 13 high. */
  public Figure sized(int newWidth, int newHeight) {
    return new Figure(panels, columns, rowWeights, title, newWidth, newHeight);
  }

  /** Fills the rectangle with the figure. The graphics are left as they were. */
  public void draw(Graphics2D graphics, Rectangle2D bounds, Theme theme) {
    // One image pixel to a unit is smooth enough on any screen, and keeps a live figure quick.
    draw(graphics, bounds, theme, 1);
  }

  /** The data under a point of the figure as drawn in the bounds; empty outside every panel. */
  public Optional<Position> locate(Rectangle2D bounds, Point2D point) {
    List<Room> rooms = rooms(bounds);
    for (int i = 0; i < rooms.size(); i++) {
      Viewport view = panels.get(i).fit(rooms.get(i).data);
      Rectangle2D area = view.area();
      double across = (point.getX() - area.getMinX()) / area.getWidth();
      double up = (area.getMaxY() - point.getY()) / area.getHeight();
      if (across >= 0 && across <= 1 && up >= 0 && up <= 1) {
        Plot plot = panels.get(i).plot();
        return Optional.of(new Position(i, view.x().at(across), view.y().at(up), plot.x, plot.y));
      }
    }
    return Optional.empty();
  }

  /** The page of a file, which grows by the title so that the panels keep their size. */
  Rectangle2D page() {
    return new Rectangle2D.Double(0, 0, width, height + TITLE_LINE * heading(width).size());
  }

  void draw(Graphics2D graphics, Rectangle2D bounds, Theme theme, double detail) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(theme.background());
    g.fill(bounds);
    g.clip(bounds);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(theme.ink());
    List<Label> heading = heading(bounds.getWidth());
    for (int line = 0; line < heading.size(); line++) {
      heading
          .get(line)
          .draw(g, bounds.getCenterX(), bounds.getY() + PADDING + TITLE_LINE * (line + 0.5), 0.5);
    }
    List<Room> rooms = rooms(bounds);
    for (int i = 0; i < rooms.size(); i++) {
      panels.get(i).draw(g, rooms.get(i).data, rooms.get(i).leftMargin, theme, detail);
    }
    g.dispose();
  }

  private record Room(Rectangle2D data, int leftMargin) {}

  /** The room for each panel's data; none if the bounds are too small to draw in. */
  private List<Room> rooms(Rectangle2D bounds) {
    double weight = rowWeights.stream().mapToDouble(w -> w).sum();
    double top = bounds.getY() + PADDING + TITLE_LINE * heading(bounds.getWidth()).size();
    double dataWidth = bounds.getWidth() / columns - 70;
    double dataHeight = bounds.getHeight() - 60.0 * rowWeights.size();
    Insets[] ofColumn = new Insets[columns];
    Insets[] ofRow = new Insets[rowWeights.size()];
    // Margins depend on the size of the data and the reverse. They only grow, so this settles.
    for (int pass = 0; pass < 3; pass++) {
      for (int i = 0; i < panels.size(); i++) {
        Insets needed =
            panels
                .get(i)
                .margins(Math.max(1, dataWidth), dataHeight * rowWeights.get(i / columns) / weight);
        ofColumn[i % columns] = wider(ofColumn[i % columns], needed);
        ofRow[i / columns] = wider(ofRow[i / columns], needed);
      }
      dataWidth = bounds.getWidth() - PADDING * (columns + 1);
      dataHeight = bounds.getMaxY() - PADDING - top;
      for (Insets margins : ofColumn) {
        dataWidth -= margins.left + margins.right;
      }
      for (Insets margins : ofRow) {
        dataHeight -= margins.top + margins.bottom;
      }
      dataWidth /= columns;
    }
    List<Room> rooms = new ArrayList<>();
    for (int row = 0; row < ofRow.length && dataWidth >= 20 && dataHeight >= 20; row++) {
      double rowHeight = dataHeight * rowWeights.get(row) / weight;
      double left = bounds.getX() + PADDING;
      top += ofRow[row].top;
      for (int column = 0; column < columns && rooms.size() < panels.size(); column++) {
        Insets margins = ofColumn[column];
        rooms.add(
            new Room(
                new Rectangle2D.Double(left + margins.left, top, dataWidth, rowHeight),
                margins.left));
        left += margins.left + dataWidth + margins.right + PADDING;
      }
      top += rowHeight + ofRow[row].bottom;
    }
    return rooms;
  }

  private List<Label> heading(double room) {
    return Label.wrapped(title, Label.TITLE, room - 2 * PADDING);
  }

  private static Insets wider(@Nullable Insets a, Insets b) {
    return a == null
        ? b
        : new Insets(
            Math.max(a.top, b.top),
            Math.max(a.left, b.left),
            Math.max(a.bottom, b.bottom),
            Math.max(a.right, b.right));
  }

  /** The x scale that some panels share. Markers need a margin; lines and maps reach the frame. */
  private static Scale across(List<Plot> plots) {
    boolean markers =
        plots.stream()
            .filter(plot -> plot.map == null)
            .anyMatch(
                plot ->
                    !plot.marks.isEmpty() || plot.series.stream().anyMatch(s -> s.shape() != null));
    return new Scale(
        plots.get(plots.size() - 1).x,
        plots.stream().flatMapToDouble(Plot::xValues),
        markers ? 0.03 : 0);
  }
}
