package org.idae.internal.workbench.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.api.model.Flow;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.ValueGrid;

/**
 * Draws a species in a flow: the array with its plume, as high as that reaches, over a close-up of
 * the first pairs if there are many.
 *
 * @param inflow the concentration far upstream
 */
record PlumeFigure(Section section, Flow.Field field, double inflow, Axis bar) {
  /** The plume ends where it falls below this share of its greatest strength. */
  private static final double FAINT = 0.01;

  private static final int MOST_WITHOUT_CLOSE_UP = 8;
  private static final int MOST_DRAWN = 150;
  private static final int CLOSE_UP_BANDS = 6;

  Figure figure(String caption, Optional<Double> top) {
    Window whole = window(0, section.width().toDouble(), top);
    Plot all = panel(whole, caption + ". Flow from the left. Not to scale");
    List<Section.Band> bands = section.bands();
    if (bands.size() <= MOST_WITHOUT_CLOSE_UP) {
      return all.contours().figure().sized(720, 320);
    }
    double first = bands.get(0).left();
    double pitch = bands.get(2).left() - first;
    Window near = window(first - pitch / 2, bands.get(CLOSE_UP_BANDS).left() - 1e-6 * pitch, top);
    return Figure.grid(1, List.of(all, panel(near, "The first three pairs").contours()))
        .sized(720, 500);
  }

  /** A stretch of the channel, up to the given height or else a little beyond the plume. */
  private Window window(double left, double right, Optional<Double> top) {
    if (top.isPresent()) {
      return new Window(section, left, right, top.get());
    }
    double roof = section.height().toDouble();
    double[] x =
        IntStream.rangeClosed(0, 40).mapToDouble(i -> left + (right - left) * i / 40).toArray();
    double[] z = IntStream.range(0, 80).mapToDouble(j -> roof * Math.pow(0.85, j)).toArray();
    double[] strengths =
        Arrays.stream(field.grid(x, z))
            .mapToDouble(
                row -> Arrays.stream(row).map(c -> Math.abs(c - inflow)).max().orElseThrow())
            .toArray();
    double faint = FAINT * Arrays.stream(strengths).max().orElseThrow();
    int edge =
        IntStream.range(0, z.length).filter(j -> strengths[j] >= faint).findFirst().orElse(0);
    return new Window(section, left, right, z[Math.max(0, edge - 2)]);
  }

  private Plot panel(Window window, String title) {
    double[] x = window.columns(160);
    double[] z = window.rows(90);
    double roof = section.height().toDouble();
    Plot plot =
        Plot.of(Axis.of("x", Dimension.LENGTH), Axis.of("z", Dimension.LENGTH))
            .title(
                window.top() < roof
                    ? title + ". Roof at " + Dimension.LENGTH.format(roof, 4)
                    : title)
            .colourMap(ValueGrid.of(x, z, field.grid(x, z)), bar);
    List<Section.Band> bands = window.bands();
    if (bands.size() > MOST_DRAWN) {
      return plot.block(bands.get(0).left(), bands.get(bands.size() - 1).right(), 0, 0, "Array");
    }
    return BandBlocks.addTo(plot, window);
  }
}
