package org.idae.internal.figures;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A builder of one panel, in SI units. Do not change it once it is in a {@link Figure}. */
public final class Plot {
  record ColourMap(ValueGrid surface, Scale scale, Palette palette) {}

  record Contours(
      ValueGrid surface, List<Double> levels, DoubleFunction<String> text, boolean flow) {}

  record Mark(double x, double y, String text, boolean dot) {}

  record Arrow(double x, double y, double nextX, double nextY, int colour) {}

  record Block(double left, double right, double bottom, double top, String text, Color fill) {}

  private static final Color METAL = new Color(0xC8C8C8);

  final Axis x;
  final Axis y;
  final List<Series> series = new ArrayList<>();
  final List<Contours> contours = new ArrayList<>();
  final List<Mark> marks = new ArrayList<>();
  final List<Arrow> arrows = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();
  final List<Double> horizontals = new ArrayList<>();
  final List<Double> verticals = new ArrayList<>();
  @Nullable ColourMap map;
  String title = "";
  boolean trueProportions;
  boolean residuals;

  private Plot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** An empty panel. */
  public static Plot of(Axis x, Axis y) {
    return new Plot(x, y);
  }

  /** An empty panel for the residuals of a fit, with zero in its middle. It can be left out. */
  public static Plot residuals(Axis x, Axis y) {
    Plot plot = of(x, y).horizontalRule(0);
    plot.residuals = true;
    return plot;
  }

  /** Sets the text above the panel. */
  public Plot title(String text) {
    title = text;
    return this;
  }

  /** Adds a line or markers, over those added before. */
  public Plot add(Series added) {
    series.add(added);
    return this;
  }

  /** Fills the panel with a perceptually uniform colour map, whose bar is the given axis. */
  public Plot colourMap(ValueGrid surface, Axis bar) {
    map = new ColourMap(surface, new Scale(bar, surface.values(), 0), Palette.VIRIDIS);
    return this;
  }

  /** Fills the panel with signed values: blue below zero, white at zero and red above. */
  public Plot divergingMap(ValueGrid surface, Axis bar) {
    DoubleStream bothSigns = surface.values().flatMap(value -> DoubleStream.of(value, -value));
    map = new ColourMap(surface, new Scale(bar, bothSigns, 0), Palette.BLUE_RED);
    return this;
  }

  /** Adds labelled contours of the colour map, at the round values of its bar. */
  public Plot contours() {
    Scale bar = requireMap().scale;
    return contours(
        bar.ticks(10.5).stream()
            .filter(
                tick ->
                    !tick.text().isEmpty() && Math.abs(bar.fraction(tick.value()) - 0.5) < 0.499)
            .mapToDouble(Scale.Tick::value)
            .toArray());
  }

  /** Adds contours of the colour map, labelled in the unit of its bar. */
  public Plot contours(double... levels) {
    ColourMap shown = requireMap();
    return contours(shown.surface, shown.scale::text, levels);
  }

  /** Adds contours of any surface. A level whose text is empty has no label. */
  public Plot contours(ValueGrid surface, DoubleFunction<String> text, double... levels) {
    contours.add(new Contours(surface, Arrays.stream(levels).boxed().toList(), text, false));
    return this;
  }

  /** Adds the contours of a stream function, as white lines over the colour map. */
  public Plot streamlines(ValueGrid stream, double... levels) {
    contours.add(new Contours(stream, Arrays.stream(levels).boxed().toList(), level -> "", true));
    return this;
  }

  /** Marks a point with a ring, and with a text beside it unless that is empty. */
  public Plot mark(double atX, double atY, String text) {
    marks.add(new Mark(atX, atY, text, true));
    return this;
  }

  /** Puts a text at a point, or as near to it as keeps the text in the panel. */
  public Plot note(double atX, double atY, String text) {
    marks.add(new Mark(atX, atY, text, false));
    return this;
  }

  /** Puts an arrowhead at a point of a line, in the colour of a series, facing the next point. */
  public Plot arrow(double atX, double atY, double nextX, double nextY, int colour) {
    arrows.add(new Arrow(atX, atY, nextX, nextY, colour));
    return this;
  }

  /** Adds a solid block, such as an electrode. It stays visible however thin it is. */
  public Plot block(double left, double right, double bottom, double top, String text) {
    blocks.add(new Block(left, right, bottom, top, text, METAL));
    return this;
  }

  /** Adds a black or a white block, which the legend names, so that no label covers it. */
  public Plot band(
      double left, double right, double bottom, double top, String name, boolean black) {
    Color fill = black ? Color.BLACK : Color.WHITE;
    if (blocks.stream().noneMatch(block -> block.fill.equals(fill))) {
      series.add(black ? 0 : series.size(), Series.swatch(name, fill));
    }
    blocks.add(new Block(left, right, bottom, top, "", fill));
    return this;
  }

  /** Adds a thin line across the panel, which the y axis then covers. */
  public Plot horizontalRule(double atY) {
    horizontals.add(atY);
    return this;
  }

  /** Adds a thin line up the panel, which the x axis then covers. */
  public Plot verticalRule(double atX) {
    verticals.add(atX);
    return this;
  }

  /** Gives both axes the same scale. */
  public Plot trueProportions() {
    trueProportions = true;
    return this;
  }

  /** A figure of this panel alone. */
  public Figure figure() {
    return Figure.grid(1, List.of(this));
  }

  DoubleStream xValues() {
    return DoubleStream.concat(
        series.stream().flatMapToDouble(s -> Arrays.stream(s.x)),
        extent(
            map == null ? new double[0] : map.surface.x,
            verticals,
            marks.stream().filter(Mark::dot).mapToDouble(Mark::x)));
  }

  DoubleStream yValues() {
    return DoubleStream.concat(
        series.stream()
            .flatMapToDouble(s -> Arrays.stream(s.y))
            .flatMap(value -> residuals ? DoubleStream.of(value, -value) : DoubleStream.of(value)),
        extent(
            map == null ? new double[0] : map.surface.y,
            horizontals,
            marks.stream().filter(Mark::dot).mapToDouble(Mark::y)));
  }

  private static DoubleStream extent(double[] grid, List<Double> rules, DoubleStream marked) {
    return grid.length > 0
        ? Arrays.stream(grid)
        : DoubleStream.concat(rules.stream().mapToDouble(rule -> rule), marked);
  }

  private ColourMap requireMap() {
    if (map == null) {
      throw new IllegalStateException("add the colour map before its contours");
    }
    return map;
  }
}
