package org.idae.internal.figures;

import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;

/**
 * How large a figure is on paper. Its type shrinks with it down to 8 points; below that size, only
 * the panels shrink.
 *
 * @param width in millimetres; empty for the figure's own
 * @param height in millimetres; empty for the one that suits the width
 * @param dotsPerInch the resolution of a PNG
 */
public record PrintSize(OptionalDouble width, OptionalDouble height, int dotsPerInch) {
  /** The figure's own size, in which its type has about 10 points, at a printer's resolution. */
  public static final PrintSize USUAL =
      new PrintSize(OptionalDouble.empty(), OptionalDouble.empty(), 300);

  /** Millimetres to the inch. */
  public static final double INCH = 25.4;

  private static final double USUAL_UNIT = INCH / 96;
  private static final double SMALLEST_UNIT = 8 / Label.NORMAL * INCH / 72;

  /**
   * A figure's page.
   *
   * @param bounds in the figure's units
   * @param unit the millimetres in one of those
   */
  record Sheet(Rectangle2D bounds, double unit) {
    double width() {
      return bounds.getWidth() * unit;
    }

    double height() {
      return bounds.getHeight() * unit;
    }
  }

  /** The figure with its panels one below another, if they would be cramped side by side. */
  public Figure arrange(Figure figure) {
    return width.isEmpty()
        ? figure
        : figure.arrangedFor(new PrintSize(width, OptionalDouble.empty(), dotsPerInch));
  }

  /** Whether each panel of the figure keeps enough room to be read. */
  public boolean suits(Figure figure) {
    Figure arranged = arrange(figure);
    return arranged.isLegibleIn(sheet(arranged).bounds());
  }

  /** How many pixels a PNG of the figure has. */
  public long pixels(Figure figure) {
    Sheet sheet = sheet(figure);
    return (long) dots(sheet.width()) * dots(sheet.height());
  }

  int dots(double millimetres) {
    return (int) Math.round(millimetres / INCH * dotsPerInch);
  }

  Sheet sheet(Figure figure) {
    double across = width.orElse(USUAL_UNIT * figure.width());
    double fitting =
        Math.min(
            across / figure.width(),
            height.orElse(Double.POSITIVE_INFINITY) / figure.heightAt(figure.width()));
    double unit = Math.max(SMALLEST_UNIT, fitting);
    double up = height.isPresent() ? height.getAsDouble() / unit : figure.heightAt(across / unit);
    return new Sheet(new Rectangle2D.Double(0, 0, across / unit, up), unit);
  }
}
