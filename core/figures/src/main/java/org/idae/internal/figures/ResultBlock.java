package org.idae.internal.figures;

import java.awt.Graphics2D;
import java.util.List;

/** Results below the panels, where they hide no data, in as many columns as fit. */
final class ResultBlock {
  private static final double LINE = 15;
  private static final double SPACE = 20;
  private static final int MOST_COLUMNS = 3;

  private final List<Label> lines;
  private final double pitch;
  private final int rows;

  ResultBlock(List<String> results, double room) {
    lines =
        results.stream()
            .flatMap(text -> Label.wrapped(text, Label.SMALL, room, 4).stream())
            .toList();
    pitch = lines.stream().mapToDouble(Label::width).max().orElse(0) + SPACE;
    int fitting = (int) Math.max(1, Math.min(MOST_COLUMNS, (room + SPACE) / pitch));
    int columns = lines.size() > results.size() ? 1 : fitting;
    rows = (lines.size() + columns - 1) / columns;
  }

  double height() {
    return rows == 0 ? 0 : LINE * rows + PanelGrid.PADDING;
  }

  void draw(Graphics2D g, double centre, double top) {
    for (int i = 0; i < lines.size(); i++) {
      int columns = (lines.size() + rows - 1) / rows;
      int column = i / rows;
      double left = centre - (columns * pitch - SPACE) / 2;
      lines.get(i).draw(g, left + column * pitch, top + LINE * (i % rows + 0.5), 0);
    }
  }
}
