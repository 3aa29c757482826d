package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Panels that draw themselves at any size, on a screen or through a {@link FigureFormat}. */
public final class Figure {
  /**
   * A point of a panel, in the SI units of its axes.
   *
   * @param panel the panel's index, in the order given
   */
  public record Position(int panel, double x, double y, Axis across, Axis up) {}

  private static final int PADDING = PanelGrid.PADDING;
  private static final double TITLE_LINE = 20;
  private static final int MOST_TITLE_LINES = 12;

  private final PanelGrid panels;
  // Assigned only on a fresh copy, before a modifier returns it.
  private String title = "";
  private List<String> results = List.of();
  private String referenceCaution = "";
  private boolean resultsShown;
  private int width;
  private int height;

  private Figure(PanelGrid panels, int width, int height) {
    this.panels = panels;
    this.width = width;
    this.height = height;
  }

  /** Panels side by side. */
  public static Figure row(Plot... plots) {
    return grid(plots.length, List.of(plots));
  }

  /** Panels of equal size, row by row. Colour maps with the same fixed scale share one bar. */
  public static Figure grid(int columns, List<Plot> plots) {
    PanelGrid panels = new PanelGrid(plots, columns, false, "");
    boolean single = plots.size() == 1;
    return new Figure(panels, single ? 560 : 430 * columns, single ? 400 : 340 * panels.rows());
  }

  /** A panel over lower ones, such as its residuals. They all take the x axis of the last. */
  public static Figure stack(Plot main, Plot... below) {
    List<Plot> plots = Stream.concat(Stream.of(main), Stream.of(below)).toList();
    return new Figure(new PanelGrid(plots, 1, true, ""), 560, 380 + 130 * below.length);
  }

  /** This figure with a text over all of it; an empty one takes no room. */
  public Figure titled(String text) {
    return copy(panels, figure -> figure.title = text);
  }

  /** This figure with another size in a file, in the units in which its type is 13 high. */
  public Figure sized(int newWidth, int newHeight) {
    return copy(
        panels,
        figure -> {
          figure.width = newWidth;
          figure.height = newHeight;
        });
  }

  /** This figure with the results that it can show, a short text for each. */
  public Figure withResults(List<String> lines) {
    return copy(panels, figure -> figure.results = List.copyOf(lines));
  }

  /** This figure with its results written below the panels. */
  public Figure showingResults() {
    return copy(panels, figure -> figure.resultsShown = true);
  }

  /** This figure without the panels that were made by {@link Plot#residuals}. */
  public Figure withoutResiduals() {
    PanelGrid kept = panels.withoutResiduals();
    return copy(kept, figure -> figure.height = (int) (height * kept.weight() / panels.weight()));
  }

  /** This figure with a reference electrode named on each {@link Axis#againstReference} axis. */
  public Figure against(String reference) {
    return copy(panels.against(reference), figure -> {});
  }

  /** This figure with what a user must check before naming a reference electrode on it. */
  public Figure withReferenceCaution(String sentence) {
    return copy(panels, figure -> figure.referenceCaution = sentence);
  }

  /** That sentence, if there is one. */
  public Optional<String> referenceCaution() {
    return Optional.of(referenceCaution).filter(text -> !text.isEmpty() && hasReference());
  }

  /** The text over all of it, which may be empty. */
  public String title() {
    return title;
  }

  /** Whether {@link #showingResults} adds anything. */
  public boolean hasResults() {
    return !results.isEmpty();
  }

  /** Whether {@link #withoutResiduals} takes anything away. */
  public boolean hasResiduals() {
    return panels.plots().stream().anyMatch(plot -> plot.residuals);
  }

  /** Whether {@link #against} changes a label. */
  public boolean hasReference() {
    return panels.plots().stream().anyMatch(plot -> plot.x.referenced() || plot.y.referenced());
  }

  /** Fills the rectangle with the figure. The graphics are left as they were. */
  public void draw(Graphics2D graphics, Rectangle2D bounds, Theme theme) {
    // One image pixel to a unit is smooth enough on any screen, and keeps a live figure quick.
    draw(graphics, bounds, theme, 1);
  }

  /** The data under a point of the figure as drawn in the bounds; empty outside every panel. */
  public Optional<Position> locate(Rectangle2D bounds, Point2D point) {
    return panels.locate(forPanels(bounds), point);
  }

  /** The width that suits it best. */
  int width() {
    return width;
  }

  /** The height that suits a width. It grows by the texts, so that the panels keep their size. */
  double heightAt(double room) {
    double margins = Math.min(height, panels.marginHeight());
    double scaled =
        room < width ? margins + (height - margins) * room / width : height * room / width;
    return scaled + TITLE_LINE * heading(room).size() + resultBlock(room).height();
  }

  /** This figure in as many of its columns as suit a size. */
  Figure arrangedFor(PrintSize size) {
    if (!panels.isCrampedIn(forPanels(size.sheet(this).bounds()))) {
      return this;
    }
    PanelGrid fewer = panels.narrower();
    return copy(fewer, figure -> {})
        .sized(width * fewer.columns() / panels.columns(), height * fewer.rows() / panels.rows())
        .arrangedFor(size);
  }

  /** Whether each panel keeps enough room to be read. */
  boolean isLegibleIn(Rectangle2D bounds) {
    return panels.isLegibleIn(forPanels(bounds));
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
    Rectangle2D middle = forPanels(bounds);
    resultBlock(bounds.getWidth()).draw(g, bounds.getCenterX(), middle.getMaxY());
    panels.draw(g, middle, theme, detail);
    g.dispose();
  }

  private Rectangle2D forPanels(Rectangle2D bounds) {
    double above = TITLE_LINE * heading(bounds.getWidth()).size();
    double below = resultBlock(bounds.getWidth()).height();
    return new Rectangle2D.Double(
        bounds.getX(),
        bounds.getY() + above,
        bounds.getWidth(),
        bounds.getHeight() - above - below);
  }

  private List<Label> heading(double room) {
    return Label.wrapped(title, Label.TITLE, room - 2 * PADDING, MOST_TITLE_LINES);
  }

  private ResultBlock resultBlock(double room) {
    return new ResultBlock(resultsShown ? results : List.of(), room - 2 * PADDING);
  }

  private Figure copy(PanelGrid newPanels, Consumer<Figure> change) {
    Figure copy = new Figure(newPanels, width, height);
    copy.title = title;
    copy.results = results;
    copy.referenceCaution = referenceCaution;
    copy.resultsShown = resultsShown;
    change.accept(copy);
    return copy;
  }
}
