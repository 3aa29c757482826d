package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The panels of a figure in rows and columns, with their frames in line. */
final class PanelGrid {
  static final int PADDING = 6;

  /** The height of a panel below another, against that one's. */
  private static final double LOWER = 0.42;

  private static final double CRAMPED = 110;
  private static final double LEAST_WIDTH = 70;
  private static final double LEAST_HEIGHT = 36;

  private record Room(Rectangle2D data, int leftMargin) {}

  private final List<Plot> plots;
  private final int columns;
  private final boolean stacked;
  private final String reference;
  private final List<Panel> panels = new ArrayList<>();
  private final Optional<ColourBar> sharedBar;

  /** Stacked panels share the x axis of the last. The reference electrode may be empty. */
  PanelGrid(List<Plot> plots, int columns, boolean stacked, String reference) {
    this.plots = List.copyOf(plots);
    this.columns = columns;
    this.stacked = stacked;
    this.reference = reference;
    sharedBar = ColourBar.sharedBy(plots);
    Optional<Scale> sharedX = stacked ? Optional.of(across(plots)) : Optional.empty();
    for (Plot plot : plots) {
      Scale x = sharedX.orElseGet(() -> across(List.of(plot)));
      boolean xNamed = !stacked || panels.size() == plots.size() - 1;
      Optional<ColourBar> bar =
          Optional.ofNullable(plot.map)
              .filter(map -> sharedBar.isEmpty())
              .map(map -> new ColourBar(List.of(map)));
      panels.add(new Panel(plot, x, bar, new Panel.Setting(xNamed, columns > 1, reference)));
    }
  }

  List<Plot> plots() {
    return plots;
  }

  PanelGrid withoutResiduals() {
    List<Plot> kept = plots.stream().filter(plot -> !plot.residuals).toList();
    return new PanelGrid(kept, Math.min(columns, kept.size()), stacked, reference);
  }

  PanelGrid against(String electrode) {
    return new PanelGrid(plots, columns, stacked, electrode);
  }

  /** The same panels in fewer columns. */
  PanelGrid narrower() {
    return new PanelGrid(plots, columns % 2 == 0 ? columns / 2 : columns - 1, stacked, reference);
  }

  /** Whether its panels would be better off in fewer columns. */
  boolean isCrampedIn(Rectangle2D bounds) {
    List<Room> rooms = rooms(bounds);
    return columns > 1 && (rooms.isEmpty() || rooms.get(0).data.getWidth() < CRAMPED);
  }

  int columns() {
    return columns;
  }

  int rows() {
    return (plots.size() + columns - 1) / columns;
  }

  /** The height of all rows, against that of the first. */
  double weight() {
    return IntStream.range(0, rows()).mapToDouble(this::weight).sum();
  }

  /** About how much of the height goes to labels and legends, however small the panels are. */
  double marginHeight() {
    return 85.0 * (stacked ? 1 : rows());
  }

  boolean isLegibleIn(Rectangle2D bounds) {
    List<Room> rooms = rooms(bounds);
    return !rooms.isEmpty()
        && rooms.stream()
            .allMatch(r -> r.data.getWidth() >= LEAST_WIDTH && r.data.getHeight() >= LEAST_HEIGHT);
  }

  void draw(Graphics2D g, Rectangle2D bounds, Theme theme, double detail) {
    List<Room> rooms = rooms(bounds);
    for (int i = 0; i < rooms.size(); i++) {
      panels.get(i).draw(g, rooms.get(i).data, rooms.get(i).leftMargin, theme, detail);
    }
    if (sharedBar.isPresent() && !rooms.isEmpty()) {
      Rectangle2D all = panels.get(0).fit(rooms.get(0).data).area();
      for (int i = 1; i < rooms.size(); i++) {
        all = all.createUnion(panels.get(i).fit(rooms.get(i).data).area());
      }
      sharedBar.get().draw(g, all, all.getHeight(), theme);
    }
  }

  Optional<Figure.Position> locate(Rectangle2D bounds, Point2D point) {
    List<Room> rooms = rooms(bounds);
    for (int i = 0; i < rooms.size(); i++) {
      Viewport view = panels.get(i).fit(rooms.get(i).data);
      Rectangle2D area = view.area();
      double across = (point.getX() - area.getMinX()) / area.getWidth();
      double up = (area.getMaxY() - point.getY()) / area.getHeight();
      if (across >= 0 && across <= 1 && up >= 0 && up <= 1) {
        Plot plot = plots.get(i);
        return Optional.of(
            new Figure.Position(i, view.x().at(across), view.y().at(up), plot.x, plot.y));
      }
    }
    return Optional.empty();
  }

  private double weight(int row) {
    return stacked && row > 0 ? LOWER : 1;
  }

  /** The room for each panel's data; none if the bounds are too small to draw in. */
  private List<Room> rooms(Rectangle2D bounds) {
    double width = bounds.getWidth() - sharedBar.map(b -> b.width(bounds.getHeight())).orElse(0.0);
    double dataWidth = width / columns - 70;
    double dataHeight = bounds.getHeight() - 60.0 * rows();
    Insets[] ofColumn = new Insets[columns];
    Insets[] ofRow = new Insets[rows()];
    // Margins depend on the size of the data and the reverse. They only grow, so this settles.
    for (int pass = 0; pass < 3; pass++) {
      for (int i = 0; i < panels.size(); i++) {
        double height = dataHeight * weight(i / columns) / weight();
        Insets needed = panels.get(i).margins(Math.max(1, dataWidth), Math.max(1, height));
        ofColumn[i % columns] = wider(ofColumn[i % columns], needed);
        ofRow[i / columns] = wider(ofRow[i / columns], needed);
      }
      dataWidth = width - PADDING * (columns + 1);
      dataHeight = bounds.getHeight() - 2 * PADDING;
      for (Insets margins : ofColumn) {
        dataWidth -= margins.left + margins.right;
      }
      for (Insets margins : ofRow) {
        dataHeight -= margins.top + margins.bottom;
      }
      dataWidth /= columns;
    }
    List<Room> rooms = new ArrayList<>();
    double top = bounds.getY() + PADDING;
    for (int row = 0; row < ofRow.length && dataWidth >= 20 && dataHeight >= 20; row++) {
      double rowHeight = dataHeight * weight(row) / weight();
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
