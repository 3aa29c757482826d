package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** A JFreeChart axis from 0 to 1 that carries the tick marks of a {@link Scale}. */
final class ScaleAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;

  private final transient List<NumberTick> marks;

  ScaleAxis(Scale scale, List<Scale.Tick> ticks, Theme theme) {
    marks = ticks.stream().map(tick -> mark(scale, tick)).toList();
    setRange(0, 1);
    setAxisLineVisible(false);
    setTickLabelsVisible(false);
    setTickMarkPaint(theme.ink());
    setTickMarkStroke(new BasicStroke(0.8f));
    setTickMarkOutsideLength(4);
    setMinorTickMarksVisible(true);
    setMinorTickMarkOutsideLength(2);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return marks;
  }

  // JFreeChart keys the ticks of its grid lines by axis, and would take the two axes for one.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScaleAxis axis && marks.equals(axis.marks);
  }

  @Override
  public int hashCode() {
    return marks.size();
  }

  private static NumberTick mark(Scale scale, Scale.Tick tick) {
    return new NumberTick(
        tick.text().isEmpty() ? TickType.MINOR : TickType.MAJOR,
        Math.max(0, Math.min(1, scale.fraction(tick.value()))),
        "",
        TextAnchor.CENTER,
        TextAnchor.CENTER,
        0);
  }
}
