package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.util.List;

/** The title of a scale: in smaller type, and then on more lines, where that keeps it whole. */
record AxisName(List<Label> lines) {
  private static final double LINE = 13;
  private static final int MOST_LINES = 4;

  static AxisName of(String text, double room) {
    double fitting = 0.99 * room / new Label(text, 1).width();
    float size = (float) Math.max(Label.SMALL, Math.min(Label.NORMAL, fitting));
    return new AxisName(Label.wrapped(text, size, room, MOST_LINES));
  }

  /** The room that the lines after the first take. */
  double furtherLines() {
    return LINE * Math.max(0, lines.size() - 1);
  }

  /** Draws it with its first line centred on a point. */
  void draw(Graphics2D g, double x, double y) {
    for (int i = 0; i < lines.size(); i++) {
      lines.get(i).draw(g, x, y + i * LINE, 0.5);
    }
  }

  /** The same, reading upwards. */
  void drawUpright(Graphics2D g, double x, double y) {
    for (int i = 0; i < lines.size(); i++) {
      lines.get(i).drawUpright(g, x + i * LINE, y);
    }
  }
}
