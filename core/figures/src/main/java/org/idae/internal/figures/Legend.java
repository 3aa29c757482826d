package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The names of a panel's series, in rows above it, where they hide no data. */
final class Legend {
  private static final double ROW = 16;
  private static final double SAMPLE = 22;
  private static final double SPACE = 14;
  private static final int MOST_ROWS = 5;
  private static final int MOST_LINES = 2;

  /** An entry whose position is −1 continues a name, or counts the series that found no room. */
  private record Entry(int position, Label label, double left, int row) {}

  private final List<Series> series;
  private final List<Entry> entries = new ArrayList<>();

  Legend(List<Series> series, double room) {
    this.series = series;
    int[] named =
        IntStream.range(0, series.size()).filter(i -> !series.get(i).name.isBlank()).toArray();
    double left = 0;
    int row = 0;
    for (int n = 0; n < named.length; n++) {
      List<Label> lines =
          Label.wrapped(series.get(named[n]).name, Label.SMALL, room - SAMPLE - 5, MOST_LINES);
      Label label = lines.get(0);
      double width = SAMPLE + 5 + label.width();
      if (left > 0 && (left + width > room || lines.size() > 1)) {
        left = 0;
        row++;
      }
      if (row >= MOST_ROWS) {
        entries.add(
            new Entry(-1, new Label("and " + (named.length - n) + " more", Label.SMALL), 0, row));
        break;
      }
      entries.add(new Entry(named[n], label, left, row));
      for (Label further : lines.subList(1, lines.size())) {
        entries.add(new Entry(-1, further, 0, ++row));
      }
      left += lines.size() > 1 ? room : width + SPACE;
    }
  }

  double height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row + 1);
  }

  void draw(Graphics2D g, double left, double top, Theme theme) {
    for (Entry entry : entries) {
      double x = left + entry.left;
      double y = top + ROW * (entry.row + 0.5);
      if (entry.position >= 0) {
        sample(g, entry.position, x, y, theme);
      }
      g.setColor(theme.ink());
      entry.label.draw(g, x + SAMPLE + 5, y, 0);
    }
  }

  private void sample(Graphics2D g, int position, double x, double y, Theme theme) {
    Series shown = series.get(position);
    g.setColor(shown.paint(theme, position));
    if (shown.swatch) {
      Shape block = new Rectangle2D.Double(x, y - 3.5, SAMPLE, 7);
      g.fill(block);
      g.setColor(theme.ink());
      g.setStroke(new BasicStroke(0.7f));
      g.draw(block);
    }
    if (shown.joined) {
      g.setStroke(shown.stroke(position));
      g.draw(new Line2D.Double(x, y, x + SAMPLE, y));
    }
    Shape marker = shown.shape();
    if (marker != null) {
      g.fill(
          AffineTransform.getTranslateInstance(x + SAMPLE / 2, y).createTransformedShape(marker));
    }
  }
}
