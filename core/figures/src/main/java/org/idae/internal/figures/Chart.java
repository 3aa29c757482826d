package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Has JFreeChart draw a panel's frame, grid, rules and series, on axes that run from 0 to 1. */
final class Chart {
  /** Points closer than this on the page, in pixels, cannot be told apart. */
  private static final double RESOLUTION = 0.25;

  /** Dashing a line takes time in proportion to its length, so far-off points are drawn nearer. */
  private static final double FARTHEST = 100;

  private Chart() {}

  static void draw(Graphics2D g, Plot plot, Viewport view, ScaleAxis x, ScaleAxis y, Theme theme) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    for (int i = 0; i < plot.series.size(); i++) {
      Series series = plot.series.get(i);
      Shape marker = series.shape();
      data.addSeries(i, thinned(series, view));
      renderer.setSeriesPaint(i, series.paint(theme, i));
      renderer.setSeriesStroke(i, series.stroke(i));
      renderer.setSeriesLinesVisible(i, series.joined);
      renderer.setSeriesShapesVisible(i, marker != null);
      renderer.setSeriesShape(i, marker);
    }
    XYPlot chart = new XYPlot(data, x, y, renderer);
    style(chart, plot.map == null && !plot.trueProportions, theme);
    for (ValueMarker rule : rules(plot.horizontals, view.y(), theme)) {
      chart.addRangeMarker(rule, Layer.BACKGROUND);
    }
    for (ValueMarker rule : rules(plot.verticals, view.x(), theme)) {
      chart.addDomainMarker(rule, Layer.BACKGROUND);
    }
    Graphics2D own = (Graphics2D) g.create();
    chart.draw(own, (Rectangle2D) view.area().clone(), null, null, null);
    own.dispose();
  }

  private static void style(XYPlot chart, boolean grid, Theme theme) {
    chart.setInsets(RectangleInsets.ZERO_INSETS);
    chart.setAxisOffset(RectangleInsets.ZERO_INSETS);
    chart.setFixedDomainAxisSpace(new AxisSpace());
    chart.setFixedRangeAxisSpace(new AxisSpace());
    chart.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    chart.setBackgroundPaint(null);
    chart.setOutlinePaint(theme.ink());
    chart.setOutlineStroke(new BasicStroke(0.8f));
    chart.setDomainGridlinesVisible(grid);
    chart.setRangeGridlinesVisible(grid);
    chart.setDomainGridlinePaint(theme.grid());
    chart.setRangeGridlinePaint(theme.grid());
    chart.setDomainGridlineStroke(new BasicStroke(0.6f));
    chart.setRangeGridlineStroke(new BasicStroke(0.6f));
  }

  private static List<ValueMarker> rules(List<Double> values, Scale scale, Theme theme) {
    return values.stream()
        .map(
            value ->
                new ValueMarker(
                    scale.fraction(value), theme.ink(), new BasicStroke(0.7f), null, null, 0.55f))
        .toList();
  }

  /** The points that make a visible difference, as fractions of the axes. */
  private static double[][] thinned(Series series, Viewport view) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    double columns = view.area().getWidth() / (series.joined ? RESOLUTION : 1);
    double rows = view.area().getHeight() / (series.joined ? RESOLUTION : 1);
    BitSet marked = new BitSet();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < series.x.length; i++) {
      double x = Math.max(-FARTHEST, Math.min(FARTHEST, view.x().fraction(series.x[i])));
      double y = Math.max(-FARTHEST, Math.min(FARTHEST, view.y().fraction(series.y[i])));
      if (series.joined) {
        if (Math.abs(x - lastX) * columns < 1 && Math.abs(y - lastY) * rows < 1) {
          continue;
        }
      } else {
        int cell = ((int) (y * rows)) * (int) (columns + 1) + (int) (x * columns);
        if (!(x >= 0 && x <= 1 && y >= 0 && y <= 1) || marked.get(cell)) {
          continue;
        }
        marked.set(cell);
      }
      xs.add(x);
      ys.add(y);
      lastX = x;
      lastY = y;
    }
    return new double[][] {xs.build().toArray(), ys.build().toArray()};
  }
}
