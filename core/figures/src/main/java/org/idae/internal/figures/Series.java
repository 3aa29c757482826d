package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * A line or a set of markers, in SI units. A value that is not finite leaves a break. A series with
 * an empty name stays out of the legend. It shares its arrays, which must not change afterwards.
 */
public final class Series {
  /** The shape of a marker. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE
  }

  String name;
  final double[] x;
  final double[] y;
  final boolean joined;
  boolean swatch;
  private @Nullable Marker marker;
  private @Nullable Function<Theme, Color> colour;
  private float width = 1.8f;
  private float @Nullable [] dashes;

  private Series(String name, double[] x, double[] y, boolean joined) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("a series needs as many y as x");
    }
    this.name = name;
    this.x = x;
    this.y = y;
    this.joined = joined;
  }

  /** A line through the points, in their order. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, x, y, true);
  }

  /** A circle at each point. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, x, y, false).marker(Marker.CIRCLE);
  }

  /** Only an entry of the legend, for the blocks of a colour. */
  static Series swatch(String name, Color fill) {
    Series entry = new Series(name, new double[0], new double[0], false);
    entry.swatch = true;
    entry.colour = theme -> fill;
    return entry;
  }

  /** Adds to its name in the legend what sets it apart from another series of that name. */
  public Series qualified(String text) {
    return named(name.isEmpty() ? text : name + ", " + text);
  }

  /** Gives it another name in the legend. */
  public Series named(String text) {
    name = text;
    return this;
  }

  /** Puts this marker at each point. */
  public Series marker(Marker shape) {
    marker = shape;
    return this;
  }

  /** Dashes the line. */
  public Series dashed() {
    dashes = new float[] {6, 4};
    return this;
  }

  /** Dots the line. */
  public Series dotted() {
    dashes = new float[] {1.8f, 2.6f};
    return this;
  }

  /** Makes the line thin and the markers small. */
  public Series thin() {
    width = 0.8f;
    return this;
  }

  /** Takes the theme's colour of this index. By default each series takes the next one. */
  public Series colour(int index) {
    colour = theme -> theme.series(index);
    return this;
  }

  /** Takes the colour of the text. */
  public Series ink() {
    colour = Theme::ink;
    return this;
  }

  Color paint(Theme theme, int position) {
    return colour == null ? theme.series(position) : colour.apply(theme);
  }

  Stroke stroke(int position) {
    // Once the colours repeat, the pattern tells the lines apart.
    int round = colour == null ? position / Theme.COLOURS : 0;
    float[] pattern = dashes == null && round > 0 ? new float[] {12f / round, 2, 2, 2} : dashes;
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  @Nullable Shape shape() {
    if (marker == null) {
      return null;
    }
    float r = width < 1 || x.length > 300 ? 1.6f : 3;
    return switch (marker) {
      case CIRCLE -> new Ellipse2D.Float(-r, -r, 2 * r, 2 * r);
      case SQUARE -> new Rectangle2D.Float(-0.9f * r, -0.9f * r, 1.8f * r, 1.8f * r);
      case TRIANGLE -> ShapeUtils.createUpTriangle(1.1f * r);
    };
  }
}
